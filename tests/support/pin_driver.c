#include "tests/support/pin_driver.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

static void draw_glyph(void *context, ModuleRom rom, uint8_t code, uint8_t rows[MODULE_GLYPH_ROWS])
{
    (void)context;
    rows[0] = code & 0x1F;
    rows[1] = (uint8_t)(rom + 1);
}

Probe *probe_new(ModuleConfig config)
{
    Probe *probe = calloc(1, sizeof *probe);
    assert_non_null(probe);
    config.glyph = draw_glyph;
    probe->module = module_new(&config);
    assert_non_null(probe->module);
    probe->bus_8080 = config.chip == MODULE_T6963C || config.chip == MODULE_RA6963;
    probe->timing = (ProbeTiming){.address_setup = 200,
                                  .pulse = 600,
                                  .data_setup = 300,
                                  .address_hold = 100,
                                  .data_hold = 100,
                                  .access = 400,
                                  .gap = 600};
    probe->levels = MODULE_PIN_WR | MODULE_PIN_RD | MODULE_PIN_RESET | MODULE_PIN_CS1;
    probe->outputs = MODULE_PIN_ALL & ~MODULE_PIN_DATA;
    probe_set(probe, 0, 0);
    probe->now = 50000000;
    return probe;
}

void probe_free(Probe *probe)
{
    module_free(probe->module);
    free(probe);
}

void probe_finish(Probe *probe, ModuleBreach kind, unsigned long count)
{
    if (module_breach_total(probe->module) != count)
        print_error("first breach: %s\n", module_first_breach(probe->module));
    assert_int_equal(module_breach_total(probe->module), count);
    assert_int_equal(module_breach_count(probe->module, kind), count);
    assert_int_equal(module_breach_message(probe->module, kind)[0] != '\0', count > 0);
    probe_free(probe);
}

void probe_finish_clean(Probe *probe)
{
    probe_finish(probe, MODULE_BREACH_BUSY, 0);
}

void probe_set(Probe *probe, uint32_t lines, uint32_t levels)
{
    probe->levels = (probe->levels & ~lines) | (levels & lines);
    module_set_pins(probe->module, probe->now, probe->levels, probe->outputs);
}

void probe_drive_data(Probe *probe, bool drive)
{
    probe->outputs = drive ? MODULE_PIN_ALL : MODULE_PIN_ALL & ~MODULE_PIN_DATA;
    probe_set(probe, drive ? 0 : MODULE_PIN_DATA, MODULE_PIN_DATA);
}

static void strobe(Probe *probe, uint32_t line_8080, bool active)
{
    if (probe->bus_8080)
        probe_set(probe, line_8080, active ? 0 : line_8080);
    else
        probe_set(probe, MODULE_PIN_E, active ? MODULE_PIN_E : 0);
}

/* Turns C/D over first, so that each cycle has a set-up and a hold time whatever came before. */
static void present_address(Probe *probe, bool cd, uint32_t rw)
{
    probe_set(probe, MODULE_PIN_CD, cd ? 0 : MODULE_PIN_CD);
    probe_set(probe, MODULE_PIN_CD | MODULE_PIN_RW, (cd ? MODULE_PIN_CD : 0) | rw);
    probe->now += (uint64_t)probe->timing.address_setup;
}

void probe_write(Probe *probe, bool cd, uint8_t data)
{
    const ProbeTiming *timing = &probe->timing;
    probe_drive_data(probe, true);
    bool data_first = timing->data_setup > timing->pulse;
    probe_set(probe, MODULE_PIN_DATA, data_first ? data : (uint8_t)~data);
    present_address(probe, cd, 0);
    strobe(probe, MODULE_PIN_WR, true);
    uint64_t end = probe->now + (uint64_t)timing->pulse;
    if (!data_first) {
        probe->now = end - (uint64_t)timing->data_setup;
        probe_set(probe, MODULE_PIN_DATA, data);
    }
    probe->now = end;
    strobe(probe, MODULE_PIN_WR, false);
    for (int after = 0; after <= timing->address_hold || after <= timing->data_hold; after++) {
        probe->now = end + (uint64_t)after;
        if (after == timing->address_hold)
            probe_set(probe, MODULE_PIN_CD, cd ? 0 : MODULE_PIN_CD);
        if (after == timing->data_hold)
            probe_drive_data(probe, false);
    }
    probe->now = end + (uint64_t)timing->gap;
}

uint8_t probe_read(Probe *probe, bool cd)
{
    const ProbeTiming *timing = &probe->timing;
    present_address(probe, cd, MODULE_PIN_RW);
    strobe(probe, MODULE_PIN_RD, true);
    uint8_t data = module_sample(probe->module, probe->now + (uint64_t)timing->access);
    probe->now += (uint64_t)(timing->pulse > timing->access ? timing->pulse : timing->access);
    strobe(probe, MODULE_PIN_RD, false);
    probe->now += (uint64_t)timing->gap;
    return data;
}

unsigned probe_dots(Probe *probe, int x, int y, int count)
{
    module_glass(probe->module, probe->now, probe->dots);
    unsigned bits = 0;
    for (int i = 0; i < count; i++)
        bits = bits << 1 | probe->dots[y * module_glass_width(probe->module) + x + i];
    return bits;
}
