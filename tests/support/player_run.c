#include "tests/support/player_run.h"

enum { RECONNECT_PATIENCE_US = 20000000 };

typedef struct {
    Port *port;
    Device *device;
    Painter *painter;
} Stage;

ConvertOptions stage_options(const Display *display)
{
    return (ConvertOptions){
        .geometry = {.fit = FIT_AUTO,
                     .align_x = 1,
                     .align_y = 1,
                     .panel_width = display->width,
                     .panel_height = display->height,
                     .pitch_x = display->glass.pitch_x,
                     .pitch_y = display->glass.pitch_y},
        .look = {.tone = {.gamma = 1},
                 .threshold = THRESHOLD_AUTO,
                 .negative_glass = display->glass.negative},
    };
}

static bool draw(void *context, const StreamFrame *frame, Screen *screen, Error *err)
{
    return painter_draw(((Stage *)context)->painter, frame, &screen->dots, err);
}

static bool recover(void *context, Error *err)
{
    Stage *stage = context;
    return device_state(stage->device) == LINK_LOST &&
           device_reconnect(stage->device, port_now(stage->port) + RECONNECT_PATIENCE_US, err);
}

bool stage_play(Port *port, const DeviceConfig *config, Programme programme, PlayStats *stats,
                Error *err)
{
    const Display *display = &config->display;
    Stage stage = {.port = port, .device = device_open(port, config, err)};
    if (!stage.device)
        return false;
    ConvertOptions options = stage_options(display);
    options.look.dither = programme.dither;
    stage.painter = painter_new(&options, NULL);
    PlayerConfig player = {
        .source = clip_source(programme.clip, display->width, display->height, programme.frames,
                              programme.fps > 0 ? programme.fps : 1),
        .device = stage.device,
        .port = port,
        .draw = draw,
        .every_frame = programme.fps == 0,
        .simulated = true,
        .recover = recover,
        .context = &stage,
    };
    bool ok = player_run(&player, stats, err);
    source_close(player.source);
    painter_free(stage.painter);
    device_close(stage.device);
    return ok;
}
