#include "cli/screens/play_screen.h"

#include "cli/screens/picture_screen.h"
#include "core/cells/tiles.h"
#include "core/os/file.h"

#include <string.h>

enum { MOST_WARNINGS = 8 };

bool play_screens_open(PlayScreens *screens, const Args *args, const Display *display,
                       const SourceOptions *options, Notes *notes, Error *err)
{
    *screens = (PlayScreens){.args = args,
                             .display = display,
                             .notes = notes,
                             .painter = painter_new(&options->picture, &screens->fresh)};
    if (display_is_character(display))
        screens->cell_video = cell_video_new(display);
    if (options->text == TEXT_ALWAYS) {
        screens->writer = text_writer_new(args, display, NULL, err);
        return screens->writer != NULL;
    }
    return picture_wants_cells(args, display, &screens->wants_cells, err);
}

static void describe(PlayScreens *self, const StreamFrame *frame, const Bitmap *dots)
{
    bool steady;
    const Recipe *recipe = painter_recipe(self->painter, &steady);
    Buffer text = {0};
    buffer_printf(&text, "%dx%d dots; dither %s", dots->width, dots->height,
                  steady ? "steady" : "");
    if (!steady)
        picture_describe_dither(recipe, &text);
    buffer_printf(&text, "; ink %s", picture_describe_ink(recipe));
    if (strcmp(buffer_text(&text), buffer_text(&self->description)) != 0)
        notes_detail(self->notes, "%s: from frame %ld: %s", path_label(frame->path), frame->number,
                     buffer_text(&text));
    buffer_free(&self->description);
    self->description = text;
}

static bool draw_picture(PlayScreens *self, const StreamFrame *frame, Screen *screen, Error *err)
{
    Bitmap dots;
    if (!painter_draw(self->painter, frame, &dots, err))
        return false;
    describe(self, frame, &dots);
    if (!self->wants_cells) {
        screen->dots = dots;
        return true;
    }
    bool steady, ok = true;
    bool dithered = painter_recipe(self->painter, &steady)->dither.method != DITHER_NONE;
    size_t changed;
    screen->has_cells = true;
    if (self->cell_video && (dithered || frame->kind != FRAME_STILL))
        screen->cells = cell_video_cut(self->cell_video, &dots, dithered);
    else
        ok = tiles_cut(self->display, &dots, false, &screen->cells, &changed, err);
    bitmap_free(&dots);
    return ok;
}

static void warn_once(PlayScreens *self, const StreamFrame *frame, const char *warning)
{
    for (size_t i = 0; i < self->warned.count; i++)
        if (strcmp(self->warned.items[i], warning) == 0)
            return;
    if (self->warned.count == MOST_WARNINGS)
        return;
    strings_add(&self->warned, warning);
    notes_warn(self->notes, "%s: frame %ld: %s", path_label(frame->path), frame->number, warning);
}

static bool draw_text(PlayScreens *self, const StreamFrame *frame, Screen *screen, Error *err)
{
    /* Options that suit only pictures must not fail a run that has no text. */
    if (!self->writer && !(self->writer = text_writer_new(self->args, self->display, NULL, err)))
        return false;
    text_writer_be_lenient(self->writer);
    return text_writer_screen(self->writer, buffer_text(&frame->bytes), screen, &self->fresh, err);
}

bool play_screens_draw(PlayScreens *screens, const StreamFrame *frame, Screen *screen, Error *err)
{
    bool ok = (frame->kind == FRAME_TEXT ? draw_text : draw_picture)(screens, frame, screen, err);
    for (size_t i = 0; i < screens->fresh.warnings.count; i++)
        warn_once(screens, frame, screens->fresh.warnings.items[i]);
    notes_free(&screens->fresh);
    return ok || FAIL_IN(err, "%s: frame %ld", path_label(frame->path), frame->number);
}

void play_screens_free(PlayScreens *screens)
{
    painter_free(screens->painter);
    cell_video_free(screens->cell_video);
    text_writer_free(screens->writer);
    buffer_free(&screens->description);
    strings_free(&screens->warned);
    *screens = (PlayScreens){0};
}
