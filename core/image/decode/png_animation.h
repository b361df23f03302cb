/* The frames of an animated PNG (APNG). */
#ifndef CORE_IMAGE_DECODE_PNG_ANIMATION_H
#define CORE_IMAGE_DECODE_PNG_ANIMATION_H

#include "core/image/decode/canvas.h"
#include "core/image/decode/png_chunk.h"
#include "core/image/decode/png_pixels.h"

/* Start from {0}. */
typedef struct {
    uint32_t frames;   /* as the file states; 0 for a still picture */
    uint32_t begun;    /* frames whose control chunk was checked */
    uint32_t sequence; /* the number that the next chunk must have */
    Canvas canvas;
} PngAnimation;

/* Give it each chunk after the header. `past_picture`: the first IDAT has gone by. */
bool png_animation_check(PngAnimation *animation, ImageDecoder *decoder, PngChunk chunk,
                         bool past_picture, Error *err);

/* Draws the next frame, once all chunks have been checked. */
bool png_animation_read(PngAnimation *animation, ImageDecoder *decoder, const PngFormat *format,
                        Error *err);

#endif
