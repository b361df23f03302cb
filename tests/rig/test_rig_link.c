/* The host's link against the real AVR binaries, their bootloaders and a faithful UART. */
#include "cli/hardware/sim_module.h"
#include "tests/rig/rig_port.h"
#include "tests/support/check.h"
#include "tests/support/sim_device.h"

#include <stdio.h>

#define SECOND (1000 * RIG_MS)
#define RIG_BOOTLOADERS "/usr/share/arduino/hardware/arduino/avr/bootloaders"

/* As a RigConfig's module.busy_ns, asks power_on() for the chip's longest busy times. */
enum { SLOWEST = 1 };

typedef struct {
    DeviceConfig config;
    Rig *rig;
    Port *port;
    Device *device;
    Random random;
    Error err;
} Stand;

static void open_device(Stand *stand)
{
    stand->device = device_open(stand->port, &stand->config, &stand->err);
    SIM_DEVICE_OK(stand, stand->device);
}

static Stand power_on(const char *display, uint32_t baud, RigConfig config)
{
    Stand stand = {.config = {.display = check_display(display), .baud = baud},
                   .random = {config.seed}};
    bool slowest = config.module.busy_ns == SLOWEST;
    assert_true(
        sim_module_config(&stand.config.display, &stand.config.bus, &config.module, &stand.err));
    if (slowest)
        module_config_slowest(&config.module);
    config.firmware = config.firmware ? config.firmware : RIG_FIRMWARE_DIR "/uno.elf";
    config.reply_delay_us = config.reply_delay_us ? config.reply_delay_us : 4000;
    stand.rig = rig_new(&config, &stand.err);
    SIM_DEVICE_OK(&stand, stand.rig);
    stand.port = rig_port_new(stand.rig);
    return stand;
}

static void push_noise(Stand *stand)
{
    Screen screen = sim_device_random_screen(&stand->random, &stand->config.display);
    SIM_DEVICE_OK(stand, device_show(stand->device, &screen, &stand->err) &&
                             device_flush(stand->device, &stand->err));
    Bitmap glass = rig_glass(stand->rig),
           expected = sim_device_draw(&screen, &stand->config.display);
    check_same_dots(&glass, &expected);
    bitmap_free(&glass);
    bitmap_free(&expected);
    screen_free(&screen);
}

static void power_off(Stand *stand)
{
    device_close(stand->device);
    assert_string_equal(module_first_breach(rig_module(stand->rig)), "");
    port_close(stand->port);
    rig_free(stand->rig);
}

TEST(connecting_waits_out_each_bootloader)
{
    static const RigConfig boards[] = {
        {.bootloader = RIG_BOOTLOADERS "/optiboot/optiboot_atmega328.hex"},
        {.bootloader = RIG_BOOTLOADERS "/atmega/ATmegaBOOT_168_atmega328.hex"},
        {.board = RIG_MEGA,
         .firmware = RIG_FIRMWARE_DIR "/mega.elf",
         .bootloader = RIG_BOOTLOADERS "/stk500v2/stk500boot_v2_mega2560.hex"},
    };
    for (size_t i = 0; i < 2 * COUNT_OF(boards); i++) {
        FILE *image = fopen(boards[i / 2].bootloader, "r");
        if (!image)
            skip();
        fclose(image);
        Stand stand = power_on("wg12864e", 0, boards[i / 2]);
        rig_reset(stand.rig);
        rig_run(stand.rig,
                i % 2 * 400 * RIG_MS); /* the host greets it at once, or a little later */
        open_device(&stand);
        print_message("connected after %.2f s\n", (double)rig_now(stand.rig) / (double)SECOND);
        assert_true(rig_now(stand.rig) < (boards[i / 2].board == RIG_MEGA ? 6 : 2) * SECOND);
        push_noise(&stand);
        power_off(&stand);
    }
}

TEST(a_push_ends_exact_with_one_byte_in_500_damaged)
{
    enum { RUNS = 21 };
    int slow = 0;
    for (uint64_t seed = 0; seed < RUNS; seed++) {
        Stand stand = power_on(seed % 3 ? "wg24064a" : "wg12864e", 0,
                               (RigConfig){.fault_one_in = 500, .seed = seed});
        open_device(&stand);
        push_noise(&stand);
        slow += rig_now(stand.rig) >= 2 * SECOND;
        power_off(&stand);
    }
    assert_true(slow <= RUNS / 2);
}

TEST(a_stub_left_in_mid_packet_at_another_rate_is_found)
{
    static const uint32_t rates[] = {9600, 250000, 500000, 1000000};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        Stand stand = power_on("wh1604a", rates[i], (RigConfig){0});
        open_device(&stand);
        push_noise(&stand);
        assert_int_equal(device_stats(stand.device).baud, rates[i]);
        Device *killed = stand.device;
        rig_send(stand.rig, (const uint8_t[]){0x05, 0x8F, 0x01}, i % 2 * 3);

        uint64_t started = rig_now(stand.rig);
        stand.config.baud = 115200;
        open_device(&stand);
        assert_true(rig_now(stand.rig) - started < SECOND);
        push_noise(&stand);
        device_close(killed);
        power_off(&stand);
    }
}

TEST(a_rate_that_the_board_or_the_line_cannot_keep_is_given_up)
{
    static const struct {
        uint32_t asked, reliable, expected;
    } cases[] = {{921600, 0, 500000}, {460800, 0, 115200}, {1000000, 500000, 500000}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Stand stand =
            power_on("wg24064a", cases[i].asked, (RigConfig){.reliable_baud = cases[i].reliable});
        open_device(&stand);
        push_noise(&stand);
        assert_int_equal(device_stats(stand.device).baud, cases[i].expected);
        power_off(&stand);
    }
}

/* The bare-metal boards poll their USART, so any long path through the stub would lose bytes. */
TEST(no_byte_is_lost_on_a_clean_line)
{
    static const char *const displays[] = {"wg24064a", "wg12864e", "wh1604a"};
    static const RigConfig boards[] = {
        {.reply_delay_us = 16000},
        {.reply_delay_us = 100},
        {.module.busy_ns = SLOWEST},
        {.board = RIG_MEGA, .firmware = RIG_FIRMWARE_DIR "/mega.elf", .module.busy_ns = SLOWEST},
        {.board = RIG_MEGA, .firmware = RIG_FIRMWARE_DIR "/mega.elf"},
        {.firmware = RIG_FIRMWARE_DIR "/sketch.elf"},
    };
    for (size_t i = 0; i < COUNT_OF(displays) * COUNT_OF(boards); i++) {
        FILE *image = fopen(RIG_FIRMWARE_DIR "/sketch.elf", "r");
        if (!image)
            skip();
        fclose(image);
        Stand stand = power_on(displays[i % 3], 0, boards[i / 3]);
        open_device(&stand);
        Screen screen = sim_device_random_screen(&stand.random, &stand.config.display);
        for (int frame = 0; frame < 12; frame++) {
            Screen next = sim_device_random_screen(&stand.random, &stand.config.display);
            /* From a few scattered dots to half of them, and every third frame a scroll. */
            for (size_t dot = 0; dot < bitmap_area(&next.dots); dot++) {
                size_t from = frame % 3 ? dot : dot + (size_t)next.dots.width;
                if (random_between(&stand.random, 0, 1 << frame) != 0)
                    next.dots.dots[dot] = screen.dots.dots[from % bitmap_area(&next.dots)];
            }
            screen_free(&screen);
            screen = next;
            SIM_DEVICE_OK(&stand, device_show(stand.device, &screen, &stand.err));
        }
        screen_free(&screen);
        push_noise(&stand);
        assert_int_equal(rig_stats(stand.rig).overruns, 0);
        assert_int_equal(device_stats(stand.device).retries, 0);
        power_off(&stand);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(connecting_waits_out_each_bootloader),
        cmocka_unit_test(a_push_ends_exact_with_one_byte_in_500_damaged),
        cmocka_unit_test(a_stub_left_in_mid_packet_at_another_rate_is_found),
        cmocka_unit_test(a_rate_that_the_board_or_the_line_cannot_keep_is_given_up),
        cmocka_unit_test(no_byte_is_lost_on_a_clean_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
