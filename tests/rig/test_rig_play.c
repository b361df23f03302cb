/* The player against the real Uno binary, in simulated time. */
#include "cli/hardware/sim_module.h"
#include "tests/rig/rig_port.h"
#include "tests/support/check.h"
#include "tests/support/player_run.h"

enum { FRAMES = 24 };

typedef struct {
    DeviceConfig config;
    Programme programme;
    uint32_t fault_one_in;
    uint64_t unplug_at; /* for a second; 0 for never */

    int seen[FRAMES]; /* how often each frame was on the glass */
    int latest;
    int strangers; /* glasses that were neither blank nor a frame */
    PlayStats stats;
} Show;

static void on_update(void *context, Rig *rig)
{
    Show *show = context;
    const Display *display = &show->config.display;
    Bitmap glass = rig_glass(rig);
    bool known = bitmap_count(&glass) == 0;
    for (int frame = 0; !known && frame < FRAMES; frame++) {
        Grey grey = clip_frame(show->programme.clip, display->width, display->height, frame);
        Bitmap dots = clip_threshold(&grey);
        known = bitmap_equal(&glass, &dots);
        show->seen[frame] += known;
        show->latest = known ? frame : show->latest;
        bitmap_free(&dots);
        grey_free(&grey);
    }
    show->strangers += !known;
    bitmap_free(&glass);
}

static void run_show(Show *show, const char *display)
{
    Error err;
    show->config.display = check_display(display);
    show->programme.frames = FRAMES;
    RigConfig config = {.firmware = RIG_FIRMWARE_DIR "/uno.elf",
                        .reply_delay_us = 4000,
                        .fault_one_in = show->fault_one_in,
                        .seed = 1,
                        .on_update = on_update,
                        .context = show};
    assert_true(sim_module_config(&show->config.display, &show->config.bus, &config.module, &err));
    Rig *rig = rig_new(&config, &err);
    assert_non_null(rig);
    Port *port = rig_port_new(rig);
    if (show->unplug_at)
        rig_port_unplug(port, show->unplug_at, show->unplug_at + 1000 * RIG_MS);
    if (!player_run_play(port, &show->config, show->programme, &show->stats, &err))
        fail_msg("%s", err.message);
    assert_int_equal(show->strangers, 0);
    assert_int_equal(show->latest, FRAMES - 1);
    assert_int_equal(module_breach_total(rig_module(rig)), 0);
    port_close(port);
    rig_free(rig);
}

TEST(every_frame_is_exact_on_a_faulty_line)
{
    static const ClipKind clips[] = {CLIP_NOISE, CLIP_SCROLL, CLIP_SILHOUETTE};
    static const char *const displays[] = {"wg24064a", "wg12864e"};
    for (size_t i = 0; i < COUNT_OF(clips) * COUNT_OF(displays); i++) {
        Show show = {.programme = {.clip = clips[i / 2]}, .fault_one_in = 300};
        run_show(&show, displays[i % 2]);
        assert_true(show.stats.retries > 0);
        for (int frame = 0; frame < FRAMES; frame++)
            assert_int_equal(show.seen[frame], 1);
    }
}

TEST(no_frame_is_lost_to_a_pulled_cable)
{
    for (uint64_t at = 350; at < 400; at += 12) {
        Show show = {.programme = {.clip = CLIP_NOISE}, .unplug_at = at * RIG_MS};
        run_show(&show, "wg12864e");
        assert_int_equal(show.stats.reconnects, 1);
        for (int frame = 0; frame < FRAMES; frame++)
            assert_in_range(show.seen[frame], 1, 2);
    }
}

/* A frame of 1,024 bytes takes 89 ms at 115200 baud, and the clip lasts 800 ms. */
TEST(a_slow_line_drops_frames_and_builds_up_no_delay)
{
    Show show = {.config = {.baud = 115200}, .programme = {.clip = CLIP_NOISE, .fps = 30}};
    run_show(&show, "wg12864e");
    assert_in_range(show.stats.frames_shown, 8, 11);
    assert_int_equal(show.stats.frames_shown + show.stats.frames_dropped, FRAMES);
    assert_true(show.stats.seconds < 0.8 + 2 * 0.089);
    assert_true(show.stats.most_late < 2 * 0.089);
}

TEST(a_fast_line_keeps_to_the_clock)
{
    Show show = {.programme = {.clip = CLIP_SILHOUETTE, .fps = 30}};
    run_show(&show, "wg12864e");
    assert_int_equal(show.stats.frames_dropped, 0);
    assert_in_range(show.stats.seconds * 1000, 799, 802);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_frame_is_exact_on_a_faulty_line),
        cmocka_unit_test(no_frame_is_lost_to_a_pulled_cable),
        cmocka_unit_test(a_slow_line_drops_frames_and_builds_up_no_delay),
        cmocka_unit_test(a_fast_line_keeps_to_the_clock),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
