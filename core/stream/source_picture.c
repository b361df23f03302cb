#include "core/stream/source_picture.h"

#include "core/image/frames.h"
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

static void start(PictureSource *self)
{
    bool ok = frames_start(&self->decoder, &self->bytes, &self->options.picture, &self->failure);
    if (ok && !self->started && self->decoder.warning)
        notes_warn(self->options.notes, "%s", self->decoder.warning);
    self->started = true;
    self->ahead = ok ? DECODE_FRAME : DECODE_FAILED;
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
