/* How much of the line carries picture: frames of noise through the real Uno binary in simavr, in
 * simulated time, with replies delayed as in a USB bridge. The peer is the line itself. */
#include "cli/hardware/sim_module.h"
#include "core/device/device.h"
#include "tests/rig/rig_port.h"
#include "tests/support/check.h"

#include <stdio.h>

enum { FRAMES = 60, REPLY_DELAY_US = 4000, TARGET_PERCENT = 90, BITS_PER_BYTE = 10 };

typedef struct {
    const char *display;
    uint32_t busy_ns;
} Subject;

typedef struct {
    double seconds, picture_bytes;
    LinkStats stats;
} Result;

static bool stream_noise(Rig *rig, Device *device, const Display *display, Result *result,
                         Error *err)
{
    if (!device_prepare(device, false, err) || !device_flush(device, err))
        return false;
    Random random = {1};
    Screen screen = {0};
    uint64_t started = rig_now(rig);
    bool ok = true;
    for (int frame = 0; frame < FRAMES && ok; frame++) {
        screen_free(&screen);
        screen.dots = check_random_bitmap(&random, display->width, display->height);
        ok = device_show(device, &screen, err);
    }
    ok = ok && device_flush(device, err);
    *result = (Result){
        .seconds = (double)(rig_now(rig) - started) / 1e9,
        .picture_bytes =
            FRAMES * (double)packing_size(display->packing, display->width, display->height),
        .stats = device_stats(device),
    };
    Bitmap glass = rig_glass(rig);
    if (ok && (!bitmap_equal(&glass, &screen.dots) || module_breach_total(rig_module(rig)) != 0))
        ok = FAIL(err, ERROR_DEVICE, "a wrong picture, or a breach of the bus rules");
    bitmap_free(&glass);
    screen_free(&screen);
    return ok;
}

static bool measure(Subject subject, uint32_t baud, Result *result, Error *err)
{
    DeviceConfig config = {.display = check_display(subject.display), .baud = baud};
    RigConfig rig_config = {.firmware = RIG_FIRMWARE_DIR "/uno.elf",
                            .reply_delay_us = REPLY_DELAY_US};
    if (!sim_module_config(&config.display, &config.bus, &rig_config.module, err))
        return false;
    rig_config.module.busy_ns = subject.busy_ns;
    Rig *rig = rig_new(&rig_config, err);
    if (!rig)
        return false;
    Port *port = rig_port_new(rig);
    Device *device = device_open(port, &config, err);
    bool ok = device && stream_noise(rig, device, &config.display, result, err);
    device_close(device);
    port_close(port);
    rig_free(rig);
    return ok;
}

int main(void)
{
    static const Subject subjects[] = {{"wg24064a", 3000}, {"wg12864e", 12000}};
    static const uint32_t rates[] = {115200, 500000, 1000000};
    bool met = true;
    printf("%-9s %7s %8s %10s %9s %8s\n", "display", "busy", "baud", "line rate", "frames/s",
           "retries");
    for (size_t s = 0; s < COUNT_OF(subjects); s++) {
        for (size_t r = 0; r < COUNT_OF(rates); r++) {
            Result result;
            Error err;
            if (!measure(subjects[s], rates[r], &result, &err)) {
                fprintf(stderr, "%s: %s\n", subjects[s].display, err.message);
                return 1;
            }
            double percent = 100 * result.picture_bytes * BITS_PER_BYTE / rates[r] / result.seconds;
            bool missed = rates[r] <= LINK_DEFAULT_BAUD && percent < TARGET_PERCENT;
            printf("%-9s %4u us %8u %9.1f%% %9.1f %8u%s\n", subjects[s].display,
                   subjects[s].busy_ns / 1000, result.stats.baud, percent, FRAMES / result.seconds,
                   (unsigned)result.stats.retries, missed ? "  below the target of 90%" : "");
            met = met && !missed;
        }
    }
    return met ? 0 : 1;
}
