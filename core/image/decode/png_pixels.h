/* Turns the compressed rows of a PNG, or of one frame of it, into pixels. */
#ifndef CORE_IMAGE_DECODE_PNG_PIXELS_H
#define CORE_IMAGE_DECODE_PNG_PIXELS_H

#include "core/buffer.h"
#include "core/picture.h"

/* What the chunks before the pixels say of them. */
typedef struct {
    int depth; /* bits a sample */
    int channels;
    bool interlaced;
    bool indexed;
    uint8_t palette[256][PIXEL_RGBA];
    bool keyed; /* pixels whose samples equal `key` are transparent */
    unsigned key[3];
} PngFormat;

/*
 * Both free the stream, and set `memory` to a block that the caller frees, even after a failure.
 * The first gives packed RGBA. The second takes the size from the picture and sets its pixels,
 * which it leaves as they are stored if they have 8 bits and need no looking up.
 */
bool png_read_rgba(const PngFormat *format, Buffer *stream, int width, int height, uint8_t **memory,
                   Error *err);
bool png_read_picture(const PngFormat *format, Buffer *stream, Picture *picture, uint8_t **memory,
                      Error *err);

#endif
