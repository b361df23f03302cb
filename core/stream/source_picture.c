#include "core/stream/source_picture.h"

#include "core/image/decode/decoder.h"
#include "core/mem.h"

typedef struct {
    Source source;
    Buffer bytes;
    SourceOptions options;
    ImageDecoder decoder;
    /* Decoding runs a frame ahead, which tells a still picture from an animation. */
    DecodeStep ahead;
    Error failure;
    bool started;
    int plays;
    double seconds;
} PictureSource;

/* A geometry that does not suit the picture is reported when the frame is drawn. */
static int useful_shrink(const ConvertOptions *options, const Picture *picture)
{
    const Geometry *geometry = &options->geometry;
    Rect area;
    Placement placement;
    Error ignored;
    if (options->sprite_width || geometry->trim ||
        !geometry_crop(geometry, picture, &area, &ignored))
        return 1;
    area = geometry_stored(picture, area);
    return geometry_place(geometry, picture, area, false, &placement, &ignored)
               ? geometry_shrink(&placement, area)
               : 1;
}

static void start(PictureSource *self)
{
    ImageDecoder *decoder = &self->decoder;
    self->started = true;
    self->ahead = DECODE_FAILED;
    image_decoder_close(decoder);
    if (!image_decoder_open(decoder, self->bytes.data, self->bytes.size,
                            convert_room(&self->options.picture.geometry), &self->failure))
        return;
    decoder->most_shrink = useful_shrink(&self->options.picture, &decoder->picture);
    self->ahead = image_decoder_next(decoder, &self->failure);
}

static bool plays_again(const PictureSource *self)
{
    const SourceOptions *options = &self->options;
    if (options->repeat == REPEAT_NEVER || self->decoder.frames == 1)
        return false;
    if (self->decoder.plays > 0)
        return self->plays < self->decoder.plays;
    return options->repeat == REPEAT_AS_STATED || self->seconds < options->endless_seconds;
}

static SourceStep next(Source *source, int wait_ms, StreamFrame *frame, Error *err)
{
    PictureSource *self = (PictureSource *)source;
    ImageDecoder *decoder = &self->decoder;
    (void)wait_ms;
    self->plays += self->started && self->ahead == DECODE_END && self->decoder.plays > 0;
    if (!self->started || (self->ahead == DECODE_END && plays_again(self)))
        start(self);
    if (self->ahead == DECODE_END)
        return SOURCE_END;
    if (self->ahead == DECODE_FAILED) {
        *err = self->failure;
        return SOURCE_FAILED;
    }
    const Picture *picture = &decoder->picture;
    frame_copy_picture(frame, FRAME_ANIMATION, picture,
                       (Rect){.width = picture->width, .height = picture->height});
    frame->number = decoder->frames;
    frame->seconds = decoder->delay_ms / 1000.0;
    self->seconds += frame->seconds;
    self->ahead = image_decoder_next(decoder, &self->failure);
    if (frame->number == 1 && self->ahead == DECODE_END) {
        frame->kind = FRAME_STILL;
        frame->seconds = 0;
    }
    return SOURCE_FRAME;
}

static void close_source(Source *source)
{
    PictureSource *self = (PictureSource *)source;
    image_decoder_close(&self->decoder);
    buffer_free(&self->bytes);
    free(self);
}

Source *source_of_picture(Buffer *bytes, const SourceOptions *options)
{
    static const SourceMethods methods = {.next = next, .close = close_source};
    PictureSource *self = mem_alloc(1, sizeof *self);
    self->source.methods = &methods;
    self->bytes = *bytes;
    self->options = *options;
    *bytes = (Buffer){0};
    return &self->source;
}
