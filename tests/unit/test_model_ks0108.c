/* The KS0108 model against the instruction table of the WG12864E datasheet. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

#include "tests/support/pin_driver.h"

static const ModuleConfig WG12864E = {.chip = MODULE_KS0108, .width = 128, .height = 64};

static void select_lines(Probe *probe, uint32_t lines)
{
    probe_set(probe, 7U << MODULE_PIN_CS_SHIFT, lines << MODULE_PIN_CS_SHIFT);
}

static void put(Probe *probe, bool data, int byte)
{
    probe_write(probe, data, (uint8_t)byte);
    probe->now += 8000;
}

static uint8_t get(Probe *probe)
{
    uint8_t byte = probe_read(probe, true);
    probe->now += 8000;
    return byte;
}

static void go_to(Probe *probe, int page, int column)
{
    put(probe, false, 0xB8 + page);
    put(probe, false, 0x40 + column);
}

static unsigned column_at(Probe *probe, int x, int top)
{
    unsigned byte = 0;
    for (int bit = 0; bit < 8; bit++)
        byte |= probe_dots(probe, x, (top + bit) % 64, 1) << bit;
    return byte;
}

static void bytes_are_columns_with_bit_0_on_top(void **state)
{
    (void)state;
    Probe *probe = probe_new(WG12864E);
    select_lines(probe, 2);
    put(probe, false, 0xC0);
    go_to(probe, 0, 62);
    put(probe, true, 0x13);
    put(probe, true, 0x80);
    assert_int_equal(column_at(probe, 126, 0), 0);
    put(probe, false, 0x3F);
    assert_int_equal(column_at(probe, 126, 0), 0x13);
    assert_int_equal(column_at(probe, 127, 0), 0x80);
    put(probe, false, 0xC3);
    assert_int_equal(column_at(probe, 126, 61), 0x13);
    put(probe, false, 0x3E);
    assert_int_equal(column_at(probe, 126, 61), 0);
    probe_finish_clean(probe);
}

static void status_shows_busy_off_and_reset(void **state)
{
    (void)state;
    Probe *probe = probe_new(WG12864E);
    assert_int_equal(probe_read(probe, false), 0x20);
    probe_write(probe, false, 0x3F);
    assert_int_equal(probe_read(probe, false), 0x80);
    probe->now += 8000;
    assert_int_equal(probe_read(probe, false), 0x00);
    probe_set(probe, MODULE_PIN_RESET, 0);
    assert_int_equal(probe_read(probe, false), 0xB0);
    put(probe, false, 0x3F);
    probe_set(probe, MODULE_PIN_RESET, MODULE_PIN_RESET);
    assert_int_equal(probe_read(probe, false), 0x20);
    probe_finish(probe, MODULE_BREACH_BUSY, 1);
}

static void a_read_is_one_behind(void **state)
{
    (void)state;
    Probe *probe = probe_new(WG12864E);
    go_to(probe, 5, 0);
    for (int i = 0; i < 64; i++)
        put(probe, true, i + 100);
    go_to(probe, 5, 0);
    get(probe);
    for (int i = 0; i < 64; i++)
        assert_int_equal(get(probe), i + 100);
    go_to(probe, 5, 7);
    assert_int_equal(get(probe), 163);
    assert_int_equal(get(probe), 107);
    probe_finish_clean(probe);
}

static void running_off_the_end_is_reported(void **state)
{
    (void)state;
    Probe *probe = probe_new(WG12864E);
    go_to(probe, 0, 63);
    put(probe, true, 1);
    put(probe, true, 2);
    go_to(probe, 0, 63);
    for (int i = 0; i < 3; i++)
        get(probe);
    put(probe, false, 0x01);
    probe_finish(probe, MODULE_BREACH_COMMAND, 3);
}

static void each_chip_is_busy_on_its_own(void **state)
{
    (void)state;
    Probe *probe = probe_new(WG12864E);
    probe_write(probe, false, 0x3F);
    select_lines(probe, 2);
    probe_write(probe, false, 0x3F);
    probe_write(probe, false, 0x3E);
    probe->now += 8000;
    assert_int_equal(probe_read(probe, false), 0);
    probe_finish(probe, MODULE_BREACH_BUSY, 1);
}

static void two_chips_may_listen_but_not_speak(void **state)
{
    (void)state;
    Probe *probe = probe_new(WG12864E);
    select_lines(probe, 3);
    go_to(probe, 1, 2);
    put(probe, true, 0x77);
    assert_int_equal(module_peek(probe->module, 64 + 2), 0x77);
    assert_int_equal(module_peek(probe->module, 512 + 64 + 2), 0x77);
    probe_read(probe, false);
    probe_finish(probe, MODULE_BREACH_CONTENTION, 1);
}

static void selects_may_be_encoded(void **state)
{
    (void)state;
    Probe *probe = probe_new((ModuleConfig){
        .chip = MODULE_KS0108, .width = 192, .height = 64, .selects = {{3, 0}, {3, 2}, {3, 1}}});
    static const uint8_t lines[] = {0, 2, 1, 3};
    for (int i = 0; i < 4; i++) {
        select_lines(probe, lines[i]);
        go_to(probe, 0, 0);
        put(probe, true, i + 1);
    }
    for (uint32_t chip = 0; chip < 3; chip++)
        assert_int_equal(module_peek(probe->module, chip * 512), chip + 1);
    probe_finish_clean(probe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bytes_are_columns_with_bit_0_on_top),
        cmocka_unit_test(status_shows_busy_off_and_reset),
        cmocka_unit_test(a_read_is_one_behind),
        cmocka_unit_test(running_off_the_end_is_reported),
        cmocka_unit_test(each_chip_is_busy_on_its_own),
        cmocka_unit_test(two_chips_may_listen_but_not_speak),
        cmocka_unit_test(selects_may_be_encoded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
