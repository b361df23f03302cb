/* The bytes that `play` sends, against usbserlcd's rule; and the steady dither, against
 * Floyd-Steinberg on every frame. Ours are all the bytes that reach the stub, with connecting and
 * initialising; the peer is charged for its frames alone. */
#include "core/os/clock.h"
#include "core/stream/motion_dither.h"
#include "tests/support/check.h"
#include "tests/support/player_run.h"
#include "tests/support/sim_device.h"

#include <stdio.h>
#include <stdlib.h>

enum { FRAMES = 120, PEER_HEADER = 9 };

static const char *const displays[] = {"wg24064a", "wg12864e"};

/* Each changed run costs a header, so a gap no longer than one is cheaper to send than to skip. */
static size_t peer_frame_bytes(const Buffer *before, const Buffer *after)
{
    size_t whole = PEER_HEADER + after->size, total = 0, run_end = 0;
    if (!before->size)
        return whole;
    for (size_t i = 0; i < after->size; i++) {
        if (before->data[i] == after->data[i])
            continue;
        total += 1 + (total > 0 && i - run_end < PEER_HEADER ? i - run_end : PEER_HEADER);
        run_end = i + 1;
    }
    return total < whole ? total : whole;
}

static double peer_bytes(const Display *display, ClipKind clip)
{
    Buffer before = {0};
    size_t total = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
        Grey grey = clip_frame(clip, display->width, display->height, frame);
        Bitmap dots = clip_threshold(&grey);
        Buffer after = {0};
        packing_pack(display->packing, &dots, &after);
        total += peer_frame_bytes(&before, &after);
        buffer_free(&before);
        before = after;
        bitmap_free(&dots);
        grey_free(&grey);
    }
    buffer_free(&before);
    return (double)total;
}

static double our_bytes(const char *display, ClipKind clip, DitherMethod dither)
{
    SimDevice sim;
    PlayStats stats = {0};
    sim_device_prepare(&sim, display);
    sim_device_power(&sim);
    Programme programme = {.clip = clip, .frames = FRAMES, .dither = dither};
    SIM_DEVICE_OK(&sim, player_run_play(&sim.cable.port, &sim.config, programme, &stats, &sim.err));
    sim_device_finish(&sim);
    return (double)stats.bytes_sent;
}

static bool print_row(const char *display, ClipKind clip, double ours, double peer, double target)
{
    bool met = ours <= target * peer;
    printf("%-9s %-11s %8.1f %8.1f %6.3f %7.2f%s\n", display, clip_name(clip), ours / FRAMES,
           peer / FRAMES, ours / peer, target, met ? "" : "  missed");
    return met;
}

static bool compare_bytes(void)
{
    static const double targets[] = {
        [CLIP_DASHBOARD] = 0.6, [CLIP_SILHOUETTE] = 0.6, [CLIP_SCROLL] = 0.2, [CLIP_NOISE] = 1.05};
    bool met = true;
    printf("Bytes a frame. The peer is usbserlcd's rule; for sensor, our own link with "
           "Floyd-Steinberg.\n%-9s %-11s %8s %8s %6s %7s\n",
           "display", "clip", "lcdcast", "peer", "ratio", "target");
    for (size_t d = 0; d < COUNT_OF(displays); d++) {
        const char *name = displays[d];
        Display display = check_display(name);
        for (ClipKind clip = 0; clip < COUNT_OF(targets); clip++)
            met &= print_row(name, clip, our_bytes(name, clip, DITHER_AUTO),
                             peer_bytes(&display, clip), targets[clip]);
        met &= print_row(name, CLIP_SENSOR, our_bytes(name, CLIP_SENSOR, DITHER_AUTO),
                         our_bytes(name, CLIP_SENSOR, DITHER_FLOYD_STEINBERG), 0.2);
    }
    return met;
}

static void mark(Bitmap *where, Rect area, bool value)
{
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++)
            bitmap_set(where, x, y, value);
}

/* The last frame's error where the ball has been and where it has not, against the clean picture.
 */
static void measure_dither(const char *name, const Display *display, ClipKind clip,
                           DitherMethod method)
{
    int width = display->width, height = display->height;
    MotionDither *steady = motion_dither_new();
    Dither plain;
    dither_init(&plain, method == DITHER_AUTO ? DITHER_NONE : method, 0, false);
    Bitmap dark = {0}, trail = bitmap_new(width, height);
    double flips = 0, microseconds = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
        Grey grey = clip_frame(clip, width, height, frame);
        int64_t began = clock_now_us();
        Bitmap next = method == DITHER_AUTO ? motion_dither_apply(steady, &grey)
                                            : dither_apply(&plain, &grey);
        microseconds += (double)(clock_now_us() - began);
        for (size_t i = 0; dark.dots && i < bitmap_area(&dark); i++)
            flips += dark.dots[i] != next.dots[i];
        mark(&trail, clip_ball(width, height, frame), true);
        bitmap_free(&dark);
        dark = next;
        grey_free(&grey);
    }
    Grey clean = clip == CLIP_SENSOR ? clip_landscape(width, height, 0)
                                     : clip_frame(clip, width, height, FRAMES - 1);
    Bitmap rest = bitmap_copy(&trail);
    bitmap_invert(&rest);
    Rect ball = clip_ball(width, height, FRAMES - 1);
    Rect halo = {ball.x - 4, ball.y - 4, ball.width + 8, ball.height + 8};
    mark(&trail, halo, false);
    mark(&rest, halo, false);
    printf("%-7s %-16s %8.1f%% %7.2f %7.2f", clip_name(clip), name,
           100 * flips / (FRAMES - 1) / (double)bitmap_area(&dark), microseconds / FRAMES / 1000,
           clip_seen_error(&dark, &clean, clip == CLIP_SENSOR ? &rest : NULL).rms);
    SeenError behind = clip_seen_error(&dark, &clean, &trail);
    if (clip == CLIP_SENSOR)
        printf(" %9.2f %+10.2f", behind.rms, behind.bias);
    putchar('\n');
    bitmap_free(&dark);
    bitmap_free(&trail);
    bitmap_free(&rest);
    grey_free(&clean);
    motion_dither_free(steady);
}

int main(void)
{
    bool met = compare_bytes();
    Display display = check_display(displays[0]);
    printf("\nDither on %s. Errors are in greys, through a blur of 1.5 dots.\n"
           "%-7s %-16s %9s %7s %7s %9s %10s\n",
           display.name, "clip", "dither", "flips", "ms", "error", "in trail", "trail bias");
    for (ClipKind clip = CLIP_SENSOR; clip <= CLIP_PAN; clip++) {
        measure_dither("steady", &display, clip, DITHER_AUTO);
        measure_dither("floyd-steinberg", &display, clip, DITHER_FLOYD_STEINBERG);
        measure_dither("blue-noise", &display, clip, DITHER_BLUE_NOISE);
    }
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
