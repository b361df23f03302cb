/* Reads picture files frame by frame. The format is recognised by content, never by name. */
#ifndef CORE_IMAGE_DECODE_DECODER_H
#define CORE_IMAGE_DECODE_DECODER_H

#include "core/buffer.h"
#include "core/picture.h"

typedef struct Loader Loader;

typedef struct {
    /* After opening: size and orientation. After each step: the whole frame, until the next. */
    Picture picture;
    int delay_ms; /* of this frame; 0 for a still picture */
    int plays;    /* how often an animation runs, once a frame is read; 0 is for ever */
    int frames;   /* read so far */
    /* Set before the first step, to let a JPEG be decoded at 1/2, 1/4 or 1/8 of its size. */
    int most_shrink;

    /* The rest is the loader's. */
    const Loader *loader;
    const uint8_t *data;
    size_t size;
    size_t position;
    uint8_t *memory; /* freed on closing */
    void *state;
} ImageDecoder;

typedef enum { DECODE_FAILED, DECODE_FRAME, DECODE_END } DecodeStep;

/* The format's name, such as "PNG"; NULL if it is none that image_decoder_open() knows. */
const char *image_decoder_recognise(const uint8_t *data, size_t size);

/* The data must outlive the decoder. Errors give the cause; the caller adds the file's name. */
bool image_decoder_open(ImageDecoder *decoder, const uint8_t *data, size_t size, Error *err);
/* The first step never gives DECODE_END. All frames have one size. */
DecodeStep image_decoder_next(ImageDecoder *decoder, Error *err);
/* Safe after a failure to open. To start again, close and open. */
void image_decoder_close(ImageDecoder *decoder);

#endif
