#include "core/stream/source_sprites.h"

#include "core/mem.h"

typedef struct {
    Source source;
    Source *sheets;
    ConvertOptions options;
    StreamFrame sheet;
    Rect area; /* of the sheet, upright */
    int count; /* of its sprites */
    int taken;
    long frames;
} SpriteSource;

static bool measure_sheet(SpriteSource *self, Error *err)
{
    int width = self->options.sprite_width, height = self->options.sprite_height;
    if (self->sheet.kind == FRAME_TEXT)
        return FAIL(err, ERROR_USAGE, "--sprites cuts pictures, and this is text");
    if (!geometry_crop(&self->options.geometry, &self->sheet.picture, &self->area, err))
        return false;
    self->taken = 0;
    self->count = self->area.width / width * (self->area.height / height);
    return (self->area.width % width == 0 && self->area.height % height == 0) ||
           FAIL(err, ERROR_INPUT,
                "%dx%d sprites do not divide its %dx%d pixels; correct --sprites, or give --crop",
                width, height, self->area.width, self->area.height);
}

static SourceStep next_sprite(SpriteSource *self, int wait_ms, StreamFrame *frame, Error *err)
{
    if (self->taken == self->count) {
        SourceStep step = source_next(self->sheets, wait_ms, &self->sheet, err);
        if (step != SOURCE_FRAME)
            return step;
        if (!measure_sheet(self, err))
            return SOURCE_FAILED;
    }
    Rect sprite = {.width = self->options.sprite_width, .height = self->options.sprite_height};
    int columns = self->area.width / sprite.width;
    sprite.x = self->area.x + self->taken % columns * sprite.width;
    sprite.y = self->area.y + self->taken / columns * sprite.height;
    self->taken++;
    const Picture *picture = &self->sheet.picture;
    frame_copy_picture(frame, FRAME_ANIMATION, picture, geometry_stored(picture, sprite));
    frame->bilevel = self->sheet.bilevel;
    frame->decoded = self->sheet.decoded;
    frame->seconds = self->sheet.seconds;
    return SOURCE_FRAME;
}

static SourceStep next(Source *source, int wait_ms, StreamFrame *frame, Error *err)
{
    SpriteSource *self = (SpriteSource *)source;
    int only = self->options.only_frame;
    if (only && self->frames == only)
        return SOURCE_END;
    SourceStep step = self->options.sprite_width ? next_sprite(self, wait_ms, frame, err)
                                                 : source_next(self->sheets, wait_ms, frame, err);
    if (step == SOURCE_END && only) {
        error_set(err, ERROR_INPUT, "there is no frame %d: it has %ld", only, self->frames);
        return SOURCE_FAILED;
    }
    if (step != SOURCE_FRAME)
        return step;
    frame->number = ++self->frames;
    if (only) {
        frame->kind = frame->kind == FRAME_TEXT ? FRAME_TEXT : FRAME_STILL;
        frame->seconds = 0;
    }
    return self->frames < only ? SOURCE_NOT_YET : SOURCE_FRAME;
}

static void close_source(Source *source)
{
    SpriteSource *self = (SpriteSource *)source;
    source_close(self->sheets);
    frame_free(&self->sheet);
    free(self);
}

Source *source_of_sprites(Source *sheets, const ConvertOptions *options)
{
    static const SourceMethods methods = {.next = next, .close = close_source};
    SpriteSource *self = mem_alloc(1, sizeof *self);
    *self = (SpriteSource){.source = {.methods = &methods}, .sheets = sheets, .options = *options};
    return &self->source;
}
