/* What updates cost on the line, worked out by hand from docs/protocol.md, and that they are exact.
 */
#include "tests/support/check.h"
#include "tests/support/sim_device.h"

enum { FRAMING = 6, SEEK = 3, ESCAPES = 2 /* that a CRC may need */ };

static const char *const graphic_displays[] = {"wg24064a", "wg12864e"};

/* A T6963 that shows a blank picture, and whose stub's address is past the plane. */
static Bitmap start_blank(SimDevice *sim)
{
    sim_device_start(sim, "wg24064a");
    Bitmap dots = bitmap_new(240, 64);
    sim_device_show_dots(sim, &dots);
    return dots;
}

static void set_bytes(Bitmap *dots, int offset, const char *bytes, int count)
{
    for (int i = 0; i < count * 8; i++)
        dots->dots[offset * 8 + i] = (uint8_t)bytes[i / 8] >> (7 - i % 8) & 1;
}

static void expect_cost(SimDevice *sim, const Bitmap *dots, long operations)
{
    assert_in_range(sim_device_show_dots(sim, dots), FRAMING + operations,
                    FRAMING + operations + ESCAPES);
    check_same_dots(&sim->last_update, dots);
}

TEST(each_kind_of_change_gets_its_cheapest_operation)
{
    SimDevice sim;
    Bitmap dots = start_blank(&sim);
    expect_cost(&sim, &dots, 0);

    for (int row = 40; row < 60; row++) /* a byte a row: one patch each */
        set_bytes(&dots, row * 30, "\x21", 1);
    expect_cost(&sim, &dots, SEEK + 20 * 2);

    for (int i = 0; i < 200; i++) /* a fill with a long count */
        set_bytes(&dots, 900 + i, "\x5A", 1);
    expect_cost(&sim, &dots, SEEK + 3);

    set_bytes(&dots, 800, "\x01\x03\x07\x0F\x1F\x3F\x7F\xFF\xFE\xFC\xF8\xF0\xE0\xC0", 14);
    expect_cost(&sim, &dots, SEEK + 1 + 7);

    set_bytes(&dots, 700, "a dozen text", 12);
    expect_cost(&sim, &dots, SEEK + 1 + 12);
    set_bytes(&dots, 600, "a dozen text", 12); /* now a copy */
    expect_cost(&sim, &dots, SEEK + 2);

    for (int i = 0; i < 32; i++) /* every third byte: 12 masks */
        set_bytes(&dots, 300 + 3 * i, (const char[]){(char)(0x82 + i)}, 1);
    expect_cost(&sim, &dots, SEEK + 1 + 12 + 32);
    bitmap_free(&dots);
    sim_device_finish(&sim);
}

TEST(noise_costs_little_more_than_its_bytes)
{
    enum { FRAMES = 60, PEER_HEADER = 9 };
    Random random = {1};
    for (size_t i = 0; i < COUNT_OF(graphic_displays); i++) {
        SimDevice sim;
        sim_device_start(&sim, graphic_displays[i]);
        const Display *display = &sim.config.display;
        for (int frame = 0; frame < FRAMES; frame++) {
            Screen screen = sim_device_random_screen(&random, display);
            sim_device_show(&sim, &screen);
            screen_free(&screen);
        }
        size_t raw = packing_size(display->packing, display->width, display->height);
        assert_true(device_stats(sim.device).bytes_sent * 100 <=
                    105 * (raw + PEER_HEADER) * FRAMES);
        sim_device_finish(&sim);
    }
}

/* Long enough to reach the end of a T6963's 8 KB more than once, in both directions. */
TEST(the_controller_scrolls_and_later_commands_follow)
{
    static const int steps[] = {1, -1, 8, -3};
    enum { FRAMES = 300 };
    Random random = {2};
    for (size_t i = 0; i < COUNT_OF(graphic_displays) * COUNT_OF(steps); i++) {
        int step = steps[i / 2], rows = step < 0 ? -step : step, frames = FRAMES / rows;
        SimDevice sim;
        sim_device_start(&sim, graphic_displays[i % 2]);
        int width = sim.config.display.width;
        Bitmap roll = check_random_bitmap(&random, width, FRAMES + 64), dots = {0};
        long bytes = 0;
        for (int frame = 0; frame < frames; frame++) {
            bitmap_free(&dots);
            dots = bitmap_crop(&roll, (Rect){0, (step < 0 ? FRAMES : 0) + frame * step, width, 64});
            bytes += sim_device_show_dots(&sim, &dots);
            check_same_dots(&sim.last_update, &dots);
        }
        assert_true(bytes * 100 < (rows == 1 ? 15L : 30L) * frames * width * 8);

        sim_device_connect(&sim);
        sim_device_expect(&sim, &dots);
        sim_device_connect(&sim);
        Screen part = {.dots = check_random_bitmap(&random, 40, 64)};
        SIM_DEVICE_OK(&sim, device_show_at(sim.device, &part, 45, 0, &sim.err) &&
                                device_flush(sim.device, &sim.err));
        bitmap_paste(&dots, &part.dots, 45, 0);
        sim_device_expect(&sim, &dots);
        screen_free(&part);
        bitmap_free(&dots);
        bitmap_free(&roll);
        sim_device_finish(&sim);
    }
}

/* Lets the stub work in small steps, and counts those at which the glass is neither picture. */
static int count_torn_glimpses(SimDevice *sim, const Screen *screen)
{
    Bitmap before = sim_device_glass(sim), after = sim_device_draw(screen, &sim->config.display);
    int torn = 0, updates = sim->updates;
    SIM_DEVICE_OK(sim, device_show(sim->device, screen, &sim->err));
    while (sim->updates == updates) {
        Bitmap glass = sim_device_glass(sim);
        torn += !bitmap_equal(&glass, &before) && !bitmap_equal(&glass, &after);
        bitmap_free(&glass);
        SIM_DEVICE_OK(sim, device_idle(sim->device, port_now(&sim->cable.port) + 500, &sim->err));
    }
    check_same_dots(&sim->last_update, &after);
    bitmap_free(&before);
    bitmap_free(&after);
    return torn;
}

TEST(page_flipping_never_shows_half_a_picture)
{
    for (int flip = 0; flip <= 1; flip++) {
        Random random = {3};
        SimDevice sim;
        sim_device_prepare(&sim, "wg24064a");
        sim.config.page_flip = flip;
        sim_device_power(&sim);
        sim_device_connect(&sim);
        int torn = 0;
        for (int frame = 0; frame < 5; frame++) {
            Screen screen = sim_device_random_screen(&random, &sim.config.display);
            if (frame == 0)
                sim_device_show(&sim, &screen);
            else
                torn += count_torn_glimpses(&sim, &screen);
            screen_free(&screen);
        }
        assert_int_equal(torn == 0, flip);
        sim.config.page_flip = false;
        sim_device_connect(&sim);
        sim_device_expect(&sim, &sim.last_update);
        sim_device_finish(&sim);
    }
}

/* Moves, repeats, inverts and scribbles, so that every operation and packet boundary comes up. */
static void mutate(Random *random, Bitmap *dots)
{
    Rect area = {random_between(random, -20, dots->width), random_between(random, -20, 60),
                 random_between(random, 1, dots->width), random_between(random, 1, 64)};
    int kind = random_between(random, 0, 5);
    if (kind == 0)
        area = (Rect){0, random_between(random, -9, 9), dots->width, dots->height};
    Bitmap part =
        kind == 1 ? check_random_bitmap(random, area.width, area.height) : bitmap_crop(dots, area);
    for (size_t i = 0; i < bitmap_area(&part); i++) {
        if (kind == 2 || kind == 3)
            part.dots[i] = (uint8_t)(kind - 2);
        else if (kind == 4 && random_between(random, 0, 15) == 0)
            part.dots[i] ^= 1;
    }
    bitmap_paste(dots, &part, kind == 5 ? area.x % 8 : area.x, kind == 0 ? 0 : area.y);
    bitmap_free(&part);
}

TEST(any_run_of_frames_is_exact_on_any_line)
{
    static const char *const displays[] = {"wg24064a", "wg12864e", "wg128128a", "ks0108:150x40"};
    for (int run = 0; run < 16; run++) {
        Random random = {(uint64_t)run};
        SimDevice sim;
        sim_device_prepare(&sim, displays[run % 4]);
        display_set_fs(&sim.config.display, run & 4 ? 6 : 8);
        sim.config.page_flip = run == 8 || run == 10;
        sim.cable.fault_one_in = run & 8 ? 150 : 0;
        sim_device_power(&sim);
        sim_device_connect(&sim);
        Bitmap dots = bitmap_new(sim.config.display.width, sim.config.display.height);
        for (int frame = 0; frame < 80; frame++) {
            for (int count = random_between(&random, 1, 3); count > 0; count--)
                mutate(&random, &dots);
            sim_device_show_dots(&sim, &dots);
            check_same_dots(&sim.last_update, &dots);
        }
        bitmap_free(&dots);
        sim_device_finish(&sim);
    }
}

TEST(character_modules_get_changed_patterns_and_codes_only)
{
    Random random = {4};
    SimDevice sim;
    sim_device_start(&sim, "wh1604a");
    Screen screen = sim_device_random_screen(&random, &sim.config.display);
    Cells *cells = &screen.cells;
    sim_device_show(&sim, &screen);

    /* The same picture with its patterns numbered backwards. */
    for (int i = 0; i < 4; i++) {
        Pattern swap = cells->patterns[i];
        cells->patterns[i] = cells->patterns[7 - i];
        cells->patterns[7 - i] = swap;
    }
    for (int i = 0; i < 64; i++) {
        int index = cells_pattern_index(cells, cells->map[i]);
        if (index >= 0)
            cells->map[i] = cells_code(cells, 7 - index);
    }
    assert_in_range(sim_device_show(&sim, &screen), FRAMING, FRAMING + ESCAPES);

    cells->patterns[3].rows[2] ^= 1;
    assert_in_range(sim_device_show(&sim, &screen), FRAMING + 2, FRAMING + SEEK + 2 + ESCAPES);
    Bitmap expected = sim_device_draw(&screen, &sim.config.display);
    sim_device_expect(&sim, &expected);
    bitmap_free(&expected);
    screen_free(&screen);
    sim_device_finish(&sim);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_change_gets_its_cheapest_operation),
        cmocka_unit_test(noise_costs_little_more_than_its_bytes),
        cmocka_unit_test(the_controller_scrolls_and_later_commands_follow),
        cmocka_unit_test(page_flipping_never_shows_half_a_picture),
        cmocka_unit_test(any_run_of_frames_is_exact_on_any_line),
        cmocka_unit_test(character_modules_get_changed_patterns_and_codes_only),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
