/* The T6963C and RA6963 model against the instruction tables of the WG128128A datasheet. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

#include "tests/support/pin_driver.h"

enum { TEXT = 0x0000, GRAPHIC = 0x0200, AREA = 32, SECOND = 1000000000 };

static void await(Probe *probe, uint8_t bits)
{
    for (int tries = 0; (probe_read(probe, true) & bits) != bits; tries++)
        assert_true(tries < 1000);
}

static void put(Probe *probe, uint8_t ready, bool command, int byte)
{
    await(probe, ready);
    probe_write(probe, command, (uint8_t)byte);
}

static void command(Probe *probe, int code)
{
    put(probe, 3, true, code);
}

static void command_with(Probe *probe, int code, int word)
{
    put(probe, 3, false, word & 0xFF);
    put(probe, 3, false, word >> 8);
    command(probe, code);
}

static void poke(Probe *probe, int address, int byte)
{
    command_with(probe, 0x24, address);
    put(probe, 3, false, byte);
    command(probe, 0xC4);
}

static uint8_t fetch(Probe *probe, int code)
{
    command(probe, code);
    await(probe, 3);
    return probe_read(probe, false);
}

/* 128x64 with both layers on, and code 0Fh over graphic byte 3Ch in the top left corner. */
static Probe *start(ModuleConfig config)
{
    config.width = 128;
    config.height = 64;
    Probe *probe = probe_new(config);
    command_with(probe, 0x40, TEXT);
    command_with(probe, 0x41, AREA);
    command_with(probe, 0x42, GRAPHIC);
    command_with(probe, 0x43, AREA);
    command_with(probe, 0x22, 2);
    command(probe, 0x80);
    command(probe, 0x9C);
    poke(probe, TEXT, 0x0F);
    poke(probe, GRAPHIC, 0x3C);
    return probe;
}

static const ModuleConfig TOSHIBA = {.chip = MODULE_T6963C}, RAIO = {.chip = MODULE_RA6963};

static unsigned corner(Probe *probe)
{
    return probe_dots(probe, 0, 0, 8);
}

static void layers_combine_by_mode(void **state)
{
    (void)state;
    static const uint8_t steps[][2] = {{0x80, 0x3F}, {0x81, 0x33}, {0x83, 0x0C},
                                       {0x94, 0x0F}, {0x98, 0x3C}, {0x90, 0x00}};
    Probe *probe = start(TOSHIBA);
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++) {
        command(probe, steps[i][0]);
        assert_int_equal(corner(probe), steps[i][1]);
    }
    probe_finish_clean(probe);
}

static void home_area_and_fs_place_the_bytes(void **state)
{
    (void)state;
    Probe *probe = start((ModuleConfig){.chip = MODULE_T6963C, .fs = 6});
    command(probe, 0x98);
    command_with(probe, 0x43, 22);
    poke(probe, GRAPHIC + 22 * 63 + 20, 0xE1);
    poke(probe, GRAPHIC + 22 * 63 + 21, 0x10);
    assert_int_equal(probe_dots(probe, 120, 63, 8), 0x85); /* 100001, then 01 */
    command_with(probe, 0x42, GRAPHIC + 22);
    assert_int_equal(probe_dots(probe, 120, 62, 8), 0x85);
    probe_finish_clean(probe);
}

static void glyphs_come_from_rom_or_from_the_offset_register(void **state)
{
    (void)state;
    Probe *probe = start(TOSHIBA);
    command(probe, 0x94);
    poke(probe, 0x1401, 0x1F); /* the datasheet's example: offset 02h, code 80h */
    poke(probe, TEXT + AREA + 1, 0x80);
    assert_int_equal(probe_dots(probe, 8, 9, 8), 0x1F);
    poke(probe, 0x1000 + 0x0F * 8, 0xA5);
    assert_int_equal(corner(probe), 0x0F);
    command(probe, 0x88);
    assert_int_equal(corner(probe), 0xA5);
    probe_finish_clean(probe);
}

static void attributes_follow_the_table(void **state)
{
    (void)state;
    /* attribute, dots, dots half a second later */
    static const uint8_t cases[][3] = {{0x0, 0x0C, 0x0C}, {0x5, 0xF3, 0xF3}, {0x3, 0x00, 0x00},
                                       {0x8, 0x0C, 0x00}, {0xD, 0xF3, 0xFF}, {0xB, 0x00, 0x00},
                                       {0x7, 0x0E, 0x0E}, {0xF, 0x0E, 0x00}};
    Probe *probe = start(RAIO);
    poke(probe, TEXT, 0x0C);
    command(probe, 0x84);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        poke(probe, GRAPHIC, cases[i][0]);
        for (int phase = 1; phase <= 2; phase++, probe->now += SECOND / 2)
            assert_int_equal(corner(probe), cases[i][phase]);
    }
    probe_finish_clean(probe);

    probe = start(TOSHIBA);
    poke(probe, TEXT, 0x0C);
    command(probe, 0x84);
    poke(probe, GRAPHIC, 0x7);
    assert_int_equal(corner(probe), 0x0C);
    probe_finish_clean(probe);
}

static void the_cursor_grows_upwards_and_blinks(void **state)
{
    (void)state;
    Probe *probe = start(TOSHIBA);
    poke(probe, TEXT + 2 * AREA + 3, 0);
    command_with(probe, 0x21, 0x0203);
    command(probe, 0xA1);
    command(probe, 0x96);
    for (int y = 18; y < 24; y++)
        assert_int_equal(probe_dots(probe, 24, y, 8), y >= 22 ? 0xFF : 0);
    probe->now += SECOND / 2;
    assert_int_equal(probe_dots(probe, 24, 23, 8), 0xFF);
    command(probe, 0x97);
    assert_int_equal(probe_dots(probe, 24, 23, 8), 0);
    assert_int_equal(probe_read(probe, true) & 0x80, 0);
    probe_finish_clean(probe);
}

static void single_transfers_move_the_pointer(void **state)
{
    (void)state;
    Probe *probe = start(TOSHIBA);
    command_with(probe, 0x24, 0x1000);
    static const uint8_t codes[] = {0xC0, 0xC0, 0xC2, 0xC4};
    for (int i = 0; i < 4; i++) {
        put(probe, 3, false, 0x11 * (i + 1));
        command(probe, codes[i]);
    }
    assert_int_equal(fetch(probe, 0xC5), 0x44);
    assert_int_equal(fetch(probe, 0xC1), 0x44);
    assert_int_equal(fetch(probe, 0xC3), 0x33);
    assert_int_equal(fetch(probe, 0xC3), 0x44);
    command(probe, 0xFF);
    command(probe, 0xF0);
    assert_int_equal(fetch(probe, 0xC5), 0x90);
    put(probe, 3, false, 0xEE); /* of three data, the last two count */
    command_with(probe, 0x24, 0x1002);
    assert_int_equal(fetch(probe, 0xC5), 0x33);
    probe_finish_clean(probe);
}

static void auto_mode_has_its_own_status_bits(void **state)
{
    (void)state;
    Probe *probe = start(TOSHIBA);
    command_with(probe, 0x24, 0x1FFF);
    command(probe, 0xB0);
    put(probe, 8, false, 0x12);
    put(probe, 8, false, 0x34);
    await(probe, 8);
    assert_int_equal(probe_read(probe, true) & 0x0F, 8);
    assert_false(module_at_rest(probe->module));
    put(probe, 8, true, 0xB2);
    assert_int_equal(module_peek(probe->module, 0), 0x34); /* 8 KB mirror */

    command_with(probe, 0x24, 0x1FFF);
    command(probe, 0xB1);
    for (int expected = 0x12; expected <= 0x34; expected += 0x22) {
        await(probe, 4);
        assert_int_equal(probe_read(probe, false), expected);
    }
    put(probe, 4, true, 0xB2);
    assert_true(module_at_rest(probe->module));
    probe_finish_clean(probe);
}

static void screen_peek_and_copy_see_both_layers(void **state)
{
    (void)state;
    Probe *probe = start(TOSHIBA);
    command(probe, 0x81);
    command_with(probe, 0x24, GRAPHIC);
    assert_int_equal(fetch(probe, 0xE0), 0x33);
    assert_int_equal(probe_read(probe, true) & 0x40, 0);
    command(probe, 0xE8);
    assert_int_equal(module_peek(probe->module, GRAPHIC), 0x33);
    command_with(probe, 0x24, GRAPHIC + 64 * AREA);
    command(probe, 0xE0);
    assert_int_equal(probe_read(probe, true) & 0x40, 0x40);
    command_with(probe, 0x43, 16);
    command(probe, 0xE0);
    probe_finish(probe, MODULE_BREACH_COMMAND, 1);
}

static void dual_scan_takes_the_lower_half_from_8000h(void **state)
{
    (void)state;
    Probe *probe = start((ModuleConfig){.chip = MODULE_T6963C, .dual_scan = true});
    command(probe, 0x98);
    poke(probe, 0x8000 + GRAPHIC, 0x99);
    assert_int_equal(probe_dots(probe, 0, 32, 8), 0x99);
    assert_int_equal(corner(probe), 0x3C);
    probe_finish_clean(probe);
}

static void the_ra6963_has_four_more_commands(void **state)
{
    (void)state;
    Probe *probe = start(RAIO);
    command(probe, 0x94);
    command_with(probe, 0xD0, 1);
    assert_int_equal(corner(probe), 0xF0);
    command_with(probe, 0xD0, 0);

    assert_int_equal(probe_dots(probe, 0, 1, 8), MODULE_ROM_6963_0101 + 1);
    command_with(probe, 0x70, 3);
    assert_int_equal(probe_dots(probe, 0, 1, 8), MODULE_ROM_6963_0201 + 1);

    command_with(probe, 0x21, 0);
    command(probe, 0xA0);
    command(probe, 0x97);
    command_with(probe, 0x60, 1);
    command_with(probe, 0x24, TEXT + 1);
    put(probe, 3, false, 0);
    command(probe, 0xC0);
    assert_int_equal(probe_dots(probe, 0, 7, 16), 0x00FF);

    command_with(probe, 0x50, 7);
    probe->now = SECOND / 10 * 19ULL;
    assert_int_equal(probe_dots(probe, 0, 7, 16), 0x00FF);
    probe->now = SECOND / 10 * 21ULL;
    assert_int_equal(probe_dots(probe, 0, 7, 16), 0);
    probe_finish_clean(probe);
}

static void unknown_commands_and_missing_operands_are_reported(void **state)
{
    (void)state;
    Probe *probe = start(TOSHIBA);
    for (int code = 0x50; code <= 0x70; code += 0x10)
        command_with(probe, code, 1);
    command_with(probe, 0xD0, 1);
    command_with(probe, 0x23, 0);
    command(probe, 0x82);
    command(probe, 0xC0);
    put(probe, 3, false, 0);
    command(probe, 0x24);
    await(probe, 3);
    probe_read(probe, false);
    assert_int_equal(corner(probe), 0x3F);
    probe_finish(probe, MODULE_BREACH_COMMAND, 9);
}

static void a_write_while_busy_is_lost(void **state)
{
    (void)state;
    Probe *probe = start((ModuleConfig){.chip = MODULE_T6963C, .busy_ns = 3000});
    probe_write(probe, true, 0x90);
    assert_int_equal(corner(probe), 0x3F);
    probe_finish(probe, MODULE_BREACH_BUSY, 1);
}

static void a_delay_does_not_replace_the_status_read(void **state)
{
    (void)state;
    Probe *probe = start((ModuleConfig){.chip = MODULE_T6963C, .busy_ns = 3000});
    assert_int_equal(probe_read(probe, true) & 3, 0);
    probe->now += SECOND;
    probe_write(probe, true, 0x90);
    probe_finish(probe, MODULE_BREACH_NO_STATUS, 1);
}

static void auto_mode_refuses_commands(void **state)
{
    (void)state;
    Probe *probe = start(TOSHIBA);
    command(probe, 0xB0);
    put(probe, 8, true, 0x90);
    assert_int_equal(corner(probe), 0x3F);
    probe_finish(probe, MODULE_BREACH_AUTO_MODE, 1);
}

static void the_end_of_a_line_stalls_the_chip(void **state)
{
    (void)state;
    Probe *probe = start((ModuleConfig){.chip = MODULE_T6963C, .stall_ns = 50000});
    int stalls = 0;
    for (int i = 0; i < 2000; i++) {
        probe->now += (uint64_t)i; /* so as not to beat with the scan */
        uint64_t before = probe->now;
        command(probe, 0x80);
        stalls += probe->now - before > 50000;
    }
    assert_in_range(stalls, 1, 60);
    probe_finish_clean(probe);
}

static void reset_blanks_the_glass_and_keeps_the_ram(void **state)
{
    (void)state;
    Probe *probe = start(TOSHIBA);
    command(probe, 0xB0);
    probe_set(probe, MODULE_PIN_RESET, 0);
    assert_int_equal(probe_read(probe, true), 0);
    probe_set(probe, MODULE_PIN_RESET, MODULE_PIN_RESET);
    await(probe, 3);
    assert_int_equal(corner(probe), 0);
    assert_int_equal(module_peek(probe->module, GRAPHIC), 0x3C);
    probe_finish_clean(probe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(layers_combine_by_mode),
        cmocka_unit_test(home_area_and_fs_place_the_bytes),
        cmocka_unit_test(glyphs_come_from_rom_or_from_the_offset_register),
        cmocka_unit_test(attributes_follow_the_table),
        cmocka_unit_test(the_cursor_grows_upwards_and_blinks),
        cmocka_unit_test(single_transfers_move_the_pointer),
        cmocka_unit_test(auto_mode_has_its_own_status_bits),
        cmocka_unit_test(screen_peek_and_copy_see_both_layers),
        cmocka_unit_test(dual_scan_takes_the_lower_half_from_8000h),
        cmocka_unit_test(the_ra6963_has_four_more_commands),
        cmocka_unit_test(unknown_commands_and_missing_operands_are_reported),
        cmocka_unit_test(a_write_while_busy_is_lost),
        cmocka_unit_test(a_delay_does_not_replace_the_status_read),
        cmocka_unit_test(auto_mode_refuses_commands),
        cmocka_unit_test(the_end_of_a_line_stalls_the_chip),
        cmocka_unit_test(reset_blanks_the_glass_and_keeps_the_ram),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
