/* The transport against the real stub, on a line that misbehaves, in virtual time. */
#include "tests/support/check.h"
#include "tests/support/sim_device.h"

#include <stdlib.h>

enum { SECOND = 1000000, FAULT_RUNS = 1000 };

static const char *const displays[] = {"wg24064a", "wg12864e", "wh1604a", "wg128128a"};

static uint64_t now(Desk *desk)
{
    return port_now(&desk->cable.port);
}

/* A failure is allowed; a success with a wrong picture is not. */
static bool try_noise(Desk *desk, Random *random)
{
    Screen screen = desk_random_screen(random, &desk->config.display);
    bool ok =
        device_show(desk->device, &screen, &desk->err) && device_flush(desk->device, &desk->err);
    if (ok) {
        Bitmap expected = desk_draw(&screen, &desk->config.display);
        check_same_dots(&desk->last_update, &expected);
        bitmap_free(&expected);
    }
    screen_free(&screen);
    return ok;
}

static int by_value(const void *a, const void *b)
{
    uint64_t x = *(const uint64_t *)a, y = *(const uint64_t *)b;
    return (x > y) - (x < y);
}

TEST(a_push_ends_exact_with_one_byte_in_500_damaged)
{
    static uint64_t times[FAULT_RUNS];
    uint64_t retries = 0;
    for (int run = 0; run < FAULT_RUNS; run++) {
        Random random = {(uint64_t)run};
        Desk desk;
        desk_lay(&desk, displays[run % COUNT_OF(displays)]);
        desk.cable.fault_one_in = 500;
        desk.cable.random.state = (uint64_t)run * 7919;
        desk_power(&desk);
        desk_connect(&desk);
        DESK_OK(&desk, try_noise(&desk, &random));
        assert_int_equal(desk.updates, 1);
        times[run] = now(&desk);
        retries += device_stats(desk.device).retries;
        desk_clear(&desk);
    }
    qsort(times, FAULT_RUNS, sizeof *times, by_value);
    uint64_t median = times[FAULT_RUNS / 2];
    print_message("simulated seconds: median %.2f, worst %.2f\n", (double)median / 1e6,
                  (double)times[FAULT_RUNS - 1] / 1e6);
    assert_true(median < UINT64_C(2) * SECOND);
    assert_true(retries > FAULT_RUNS);
}

TEST(worse_lines_end_exact_or_in_an_error)
{
    int successes = 0, failures = 0;
    for (int run = 0; run < 120; run++) {
        Random random = {(uint64_t)run};
        Desk desk;
        desk_start(&desk, displays[run % COUNT_OF(displays)]);
        desk.cable.fault_one_in = (uint32_t)(5 + run * 2);
        desk.cable.random.state = (uint64_t)run;
        bool ok = try_noise(&desk, &random);
        successes += ok;
        failures += !ok;
        assert_true(ok || desk.err.kind == ERROR_DEVICE);
        desk_clear(&desk);
    }
    assert_true(successes > 80 && failures > 0);
}

TEST(reading_back_survives_a_faulty_line)
{
    for (int run = 0; run < 40; run++) {
        Random random = {(uint64_t)run};
        Desk desk;
        desk_start(&desk, displays[run % COUNT_OF(displays)]);
        DESK_OK(&desk, try_noise(&desk, &random));
        desk.cable.fault_one_in = 300;
        desk.cable.random.state = (uint64_t)run;
        desk_expect(&desk, &desk.last_update);
        desk_clear(&desk);
    }
}

TEST(pipelined_updates_each_happen_once)
{
    enum { FRAMES = 300 };
    Random random = {1};
    Desk desk;
    desk_start(&desk, "wg12864e");
    desk.cable.fault_one_in = 400;
    Screen screen = {.dots = bitmap_new(128, 64)};
    uint64_t most_in_flight = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
        bitmap_set(&screen.dots, random_between(&random, 0, 127), frame % 64, true);
        DESK_OK(&desk, device_show(desk.device, &screen, &desk.err));
        LinkStats stats = device_stats(desk.device);
        if (most_in_flight < stats.updates_sent - stats.updates_done)
            most_in_flight = stats.updates_sent - stats.updates_done;
    }
    DESK_OK(&desk, device_throttle(desk.device, 0, &desk.err));
    assert_true(most_in_flight > 10);
    assert_int_equal(desk.updates, FRAMES);
    desk_expect(&desk, &screen.dots);
    screen_free(&screen);
    desk_clear(&desk);
}

TEST(the_rate_settles_on_the_best_that_works)
{
    static const struct {
        uint32_t asked, reliable, highest, expected;
    } cases[] = {
        {0, 0, 0, 500000},
        {1000000, 0, 0, 1000000},
        {9600, 0, 0, 9600},
        {1000000, 500000, 0, 500000},
        {1000000, 115200, 0, 115200},
        {1000000, 0, 921600, 500000},
        {500000, 0, 230400, 115200},
    };
    for (size_t i = 0; i < COUNT_OF(cases) * 12; i++) {
        size_t k = i % COUNT_OF(cases);
        Random random = {i};
        Desk desk;
        desk_lay(&desk, "wg24064a");
        desk.config.baud = cases[k].asked;
        desk.cable.reliable_baud = cases[k].reliable;
        desk.cable.highest_baud = cases[k].highest;
        desk.cable.random.state = i;
        desk_power(&desk);
        desk_connect(&desk);
        DESK_OK(&desk, try_noise(&desk, &random));
        assert_int_equal(device_stats(desk.device).baud, cases[k].expected);
        device_close(desk.device);
        desk.device = NULL;
        assert_int_equal(host_board_baud(sim_port_board(desk.cable.inner)), 115200);
        desk_clear(&desk);
    }
}

TEST(the_next_host_takes_over_wherever_the_last_was_killed)
{
    for (long budget = 1; budget < 2400; budget += budget < 200 ? 3 : 97) {
        Random random = {(uint64_t)budget};
        Desk desk;
        desk_start(&desk, displays[budget % 3]);
        desk.cable.write_budget = budget;
        while (try_noise(&desk, &random))
            continue;
        assert_int_equal(host_board_baud(sim_port_board(desk.cable.inner)), 500000);
        uint64_t killed = now(&desk);
        desk_connect(&desk);
        assert_true(now(&desk) - killed < SECOND);
        assert_true(module_at_rest(desk.module));
        DESK_OK(&desk, try_noise(&desk, &random));
        desk_clear(&desk);
    }
}

TEST(silence_ends_in_an_error_within_ten_seconds)
{
    Random random = {1};
    Desk desk;
    desk_start(&desk, "wg24064a");
    desk.cable.silent = true;
    assert_false(try_noise(&desk, &random));
    check_contains(desk.err.message, "has stopped answering; check its cable");
    assert_true(now(&desk) < UINT64_C(7) * SECOND);

    uint64_t started = now(&desk);
    assert_false(desk_try_connect(&desk));
    check_contains(desk.err.message, "no lcdcast stub answers (the port is silent)");
    assert_true(now(&desk) - started < UINT64_C(8) * SECOND);
    desk_clear(&desk);
}

TEST(a_line_that_works_one_way_only_ends_in_an_error)
{
    Random random = {1};
    for (uint32_t baud = 115200; baud <= 500000; baud += 500000 - 115200) {
        Desk desk;
        desk_lay(&desk, "wg12864e");
        desk.config.baud = baud;
        desk_power(&desk);
        desk_connect(&desk);
        desk.cable.garbles_packets = true;
        assert_false(try_noise(&desk, &random));
        assert_int_equal(desk.err.kind, ERROR_DEVICE);
        assert_true(now(&desk) < UINT64_C(10) * SECOND);
        desk_clear(&desk);
    }
}

TEST(a_reset_is_noticed_even_when_idle_and_reconnecting_repaints)
{
    for (size_t i = 0; i < 2 * COUNT_OF(displays); i++) {
        Random random = {i};
        Desk desk;
        desk_lay(&desk, displays[i / 2]);
        desk.config.baud = i < 4 ? 500000 : 115200;
        desk_power(&desk);
        desk_connect(&desk);
        DESK_OK(&desk, try_noise(&desk, &random));
        host_board_reset(sim_port_board(desk.cable.inner));
        assert_false(i % 2
                         ? try_noise(&desk, &random)
                         : device_idle(desk.device, now(&desk) + UINT64_C(5) * SECOND, &desk.err));
        check_contains(desk.err.message, "the board was reset");
        assert_int_equal(device_state(desk.device), LINK_LOST);

        desk.cable.unplugged = true;
        assert_false(device_reconnect(desk.device, now(&desk) + SECOND, &desk.err));
        desk.cable.unplugged = false;
        DESK_OK(&desk, device_reconnect(desk.device, now(&desk) + SECOND, &desk.err));
        DESK_OK(&desk, try_noise(&desk, &random));
        desk_clear(&desk);
    }
}

TEST(a_stray_byte_on_an_idle_line_costs_only_a_pause)
{
    Random random = {1};
    Desk desk;
    desk_start(&desk, "wg12864e");
    Port *port = &desk.cable.port;
    DESK_OK(&desk, port->methods->write(port, (const uint8_t[]){0x00}, 1, &desk.err));
    port->methods->sleep(port, now(&desk) + SECOND);
    DESK_OK(&desk, try_noise(&desk, &random));
    assert_int_equal(device_stats(desk.device).baud, 500000);
    desk_clear(&desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_push_ends_exact_with_one_byte_in_500_damaged),
        cmocka_unit_test(worse_lines_end_exact_or_in_an_error),
        cmocka_unit_test(reading_back_survives_a_faulty_line),
        cmocka_unit_test(pipelined_updates_each_happen_once),
        cmocka_unit_test(the_rate_settles_on_the_best_that_works),
        cmocka_unit_test(the_next_host_takes_over_wherever_the_last_was_killed),
        cmocka_unit_test(silence_ends_in_an_error_within_ten_seconds),
        cmocka_unit_test(a_line_that_works_one_way_only_ends_in_an_error),
        cmocka_unit_test(a_reset_is_noticed_even_when_idle_and_reconnecting_repaints),
        cmocka_unit_test(a_stray_byte_on_an_idle_line_costs_only_a_pause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
