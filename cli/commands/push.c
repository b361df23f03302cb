/* lcdcast push: a picture or text onto the module, once or on every save. */
#include "cli/console/report.h"
#include "cli/hardware/connection.h"
#include "cli/options/group_common.h"
#include "cli/screens/picture_screen.h"
#include "cli/screens/push_screen.h"
#include "cli/screens/text_screen.h"
#include "core/os/signals.h"
#include "core/os/watch.h"

#include <string.h>

enum { WATCH_INTERVAL_US = 100000 };

static const OptionGroup push_options = {
    .title = "What and where",
    .options =
        (const Option[]){
            {.name = "text", .value = "STRING", .help = "show this text; - is standard input"},
            {.name = "at",
             .value = "X,Y",
             .help = "replace only the part that starts here, in dots; in cells on a character "
                     "module and on the T6963's text layer"},
            {.name = "watch", .help = "push again whenever the file is saved, until Ctrl-C"},
            {.name = "page-flip", .help = "T6963: draw out of sight, then show it all at once"},
            {0},
        },
};

typedef struct {
    Connection connection;
    PushSource source;
    Screen screen; /* the last that could be loaded */
} Push;

static bool show(Push *push, Error *err)
{
    const PushSource *source = &push->source;
    Connection *connection = &push->connection;
    bool sent = source->partial
                    ? device_show_at(connection->device, &push->screen, source->x, source->y, err)
                    : device_show(connection->device, &push->screen, err);
    if (!sent || !device_flush(connection->device, err))
        return false;
    Bitmap dots = push_source_draw(source, &push->screen);
    bool ok = connection_preview(connection, &dots, err);
    bitmap_free(&dots);
    report_notes(connection->args, &connection->notes);
    return ok;
}

/* A bad save is reported, and the glass keeps the last good one. */
static bool show_saved(Push *push, Error *err)
{
    Screen screen;
    if (push_source_load(&push->source, &screen, &push->connection.notes, err)) {
        screen_free(&push->screen);
        push->screen = screen;
        if (show(push, err))
            return true;
    }
    if (err->kind == ERROR_DEVICE)
        return false;
    report_error(err);
    return true;
}

static bool keep_watching(Push *push, Watch *watch, Error *err)
{
    Connection *connection = &push->connection;
    while (!signals_caught()) {
        bool ok =
            device_idle(connection->device, port_now(connection->port) + WATCH_INTERVAL_US, err) &&
            (!watch_changed(watch) || show_saved(push, err));
        while (!ok && connection_recover(connection, err))
            ok = show(push, err);
        if (!ok)
            return signals_caught();
    }
    return true;
}

static bool configure(Push *push, const Args *args, Error *err)
{
    Connection *connection = &push->connection;
    const PushSource *source = &push->source;
    if (!connection_configure(connection, args, err) ||
        !push_source_read_options(&push->source, args, &connection->config.display, err) ||
        !connection_check_preview(connection, source->path, err))
        return false;

    connection->sim_port.paced = args_switch(args, "watch");
    if (args_switch(args, "watch") && (!source->path || strcmp(source->path, "-") == 0))
        return FAIL_OPTION(args, "watch", err, "needs a file to watch: a picture, or --text-from");
    return true;
}

static bool run(const Args *args, Error *err)
{
    Push push = {0};
    bool watching = args_switch(args, "watch");
    bool ok = configure(&push, args, err);
    Watch watch = ok && watching ? watch_start(push.source.path) : (Watch){0};
    ok = ok && push_source_load(&push.source, &push.screen, &push.connection.notes, err) &&
         connection_open(&push.connection, err) && show(&push, err) &&
         (!watching || keep_watching(&push, &watch, err));
    connection_close(&push.connection, ok);
    screen_free(&push.screen);
    if (!(ok && watching))
        signals_pass_on();
    return ok;
}

const Command command_push = {
    .name = "push",
    .order = 50,
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "show a picture or text on the module",
    .description =
        "Converts a picture as `lcdcast image` does, or text as `lcdcast text` does, and shows it "
        "on a module that is wired to a board with the stub (see `lcdcast flash`). The rest of the "
        "glass is blanked, unless --at is given. Text at a place is --tight unless --size WxH "
        "gives it a box.\n\n"
        "With -p sim there is no hardware: the stub and a model of the module run inside the "
        "program, and the glass is drawn in the terminal or by --preview. On a real port, "
        "--preview draws what is read back from the module.",
    .groups =
        (const OptionGroup *const[]){&display_options, &port_options, &bus_options, &push_options,
                                     &canvas_options, &picture_options, &picture_part_options,
                                     &text_options, &font_options, &preview_options, NULL},
    .examples =
        (const Example[]){
            {"lcdcast push logo.png -d wg24064a -p sim", "Try it without hardware."},
            {"lcdcast push --text 'Hello, world' -d wh1604a --bus 4 -p sim",
             "Text on a character module that is wired with four data lines."},
            {"lcdcast push bell.pbm -d wg12864e --at 90,8 -p sim --preview glass.png",
             "Replace only a part."},
            {0},
        },
    .run = run,
};
