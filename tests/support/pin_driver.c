#include "tests/support/pin_driver.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

static void draw_glyph(const void *context, ModuleRom rom, uint8_t code,
                       uint8_t rows[MODULE_GLYPH_ROWS])
{
    (void)context;
    rows[0] = code & 0x1F;
    rows[1] = (uint8_t)(rom + 1);
}

PinDriver *pin_driver_new(ModuleConfig config)
{
    PinDriver *pins = calloc(1, sizeof *pins);
    assert_non_null(pins);
    config.glyph = draw_glyph;
    pins->module = module_new(&config);
    assert_non_null(pins->module);
    pins->bus_8080 = config.chip == MODULE_T6963C || config.chip == MODULE_RA6963;
    pins->timing = (PinTiming){.address_setup = 200,
                               .pulse = 600,
                               .data_setup = 300,
                               .address_hold = 100,
                               .data_hold = 100,
                               .access = 400,
                               .gap = 600};
    pins->levels = MODULE_PIN_WR | MODULE_PIN_RD | MODULE_PIN_RESET | MODULE_PIN_CS1;
    pins->outputs = MODULE_PIN_ALL & ~MODULE_PIN_DATA;
    pin_driver_set(pins, 0, 0);
    pins->now = 50000000;
    return pins;
}

void pin_driver_free(PinDriver *pins)
{
    module_free(pins->module);
    free(pins);
}

void pin_driver_finish(PinDriver *pins, ModuleBreach kind, unsigned long count)
{
    if (module_breach_total(pins->module) != count)
        print_error("first breach: %s\n", module_first_breach(pins->module));
    assert_int_equal(module_breach_total(pins->module), count);
    assert_int_equal(module_breach_count(pins->module, kind), count);
    assert_int_equal(module_breach_message(pins->module, kind)[0] != '\0', count > 0);
    pin_driver_free(pins);
}

void pin_driver_finish_clean(PinDriver *pins)
{
    pin_driver_finish(pins, MODULE_BREACH_BUSY, 0);
}

void pin_driver_set(PinDriver *pins, uint32_t lines, uint32_t levels)
{
    pins->levels = (pins->levels & ~lines) | (levels & lines);
    module_set_pins(pins->module, pins->now, pins->levels, pins->outputs);
}

void pin_driver_drive_data(PinDriver *pins, bool drive)
{
    pins->outputs = drive ? MODULE_PIN_ALL : MODULE_PIN_ALL & ~MODULE_PIN_DATA;
    pin_driver_set(pins, drive ? 0 : MODULE_PIN_DATA, MODULE_PIN_DATA);
}

static void strobe(PinDriver *pins, uint32_t line_8080, bool active)
{
    if (pins->bus_8080)
        pin_driver_set(pins, line_8080, active ? 0 : line_8080);
    else
        pin_driver_set(pins, MODULE_PIN_E, active ? MODULE_PIN_E : 0);
}

/* Turns C/D over first, so that each cycle has a set-up and a hold time whatever came before. */
static void present_address(PinDriver *pins, bool cd, uint32_t rw)
{
    pin_driver_set(pins, MODULE_PIN_CD, cd ? 0 : MODULE_PIN_CD);
    pin_driver_set(pins, MODULE_PIN_CD | MODULE_PIN_RW, (cd ? MODULE_PIN_CD : 0) | rw);
    pins->now += (uint64_t)pins->timing.address_setup;
}

void pin_driver_write(PinDriver *pins, bool cd, uint8_t data)
{
    const PinTiming *timing = &pins->timing;
    pin_driver_drive_data(pins, true);
    bool data_first = timing->data_setup > timing->pulse;
    pin_driver_set(pins, MODULE_PIN_DATA, data_first ? data : (uint8_t)~data);
    present_address(pins, cd, 0);
    strobe(pins, MODULE_PIN_WR, true);
    uint64_t end = pins->now + (uint64_t)timing->pulse;
    if (!data_first) {
        pins->now = end - (uint64_t)timing->data_setup;
        pin_driver_set(pins, MODULE_PIN_DATA, data);
    }
    pins->now = end;
    strobe(pins, MODULE_PIN_WR, false);
    for (int after = 0; after <= timing->address_hold || after <= timing->data_hold; after++) {
        pins->now = end + (uint64_t)after;
        if (after == timing->address_hold)
            pin_driver_set(pins, MODULE_PIN_CD, cd ? 0 : MODULE_PIN_CD);
        if (after == timing->data_hold)
            pin_driver_drive_data(pins, false);
    }
    pins->now = end + (uint64_t)timing->gap;
}

uint8_t pin_driver_read(PinDriver *pins, bool cd)
{
    const PinTiming *timing = &pins->timing;
    present_address(pins, cd, MODULE_PIN_RW);
    strobe(pins, MODULE_PIN_RD, true);
    uint8_t data = module_sample(pins->module, pins->now + (uint64_t)timing->access);
    pins->now += (uint64_t)(timing->pulse > timing->access ? timing->pulse : timing->access);
    strobe(pins, MODULE_PIN_RD, false);
    pins->now += (uint64_t)timing->gap;
    return data;
}

unsigned pin_driver_dots(PinDriver *pins, int x, int y, int count)
{
    module_glass(pins->module, pins->now, pins->dots);
    unsigned bits = 0;
    for (int i = 0; i < count; i++)
        bits = bits << 1 | pins->dots[y * module_glass_width(pins->module) + x + i];
    return bits;
}
