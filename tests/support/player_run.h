/* Runs the player on a generated clip, over any port in simulated time. */
#ifndef TESTS_SUPPORT_PLAYER_RUN_H
#define TESTS_SUPPORT_PLAYER_RUN_H

#include "core/device/player.h"
#include "core/stream/painter.h"
#include "tests/support/clips.h"

typedef struct {
    ClipKind clip;
    int frames;
    double fps; /* 0 plays every frame */
    DitherMethod dither;
} Programme;

/* What `play` reads for that display when no option is given. */
ConvertOptions player_run_options(const Display *display);

/* Connects, plays, reconnects whenever the board is lost, and closes the device. */
bool player_run_play(Port *port, const DeviceConfig *config, Programme programme, PlayStats *stats,
                     Error *err);

#endif
