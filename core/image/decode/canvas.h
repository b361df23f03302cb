/* Composes an animation's frames in the decoder's picture, which is RGBA, as browsers do. */
#ifndef CORE_IMAGE_DECODE_CANVAS_H
#define CORE_IMAGE_DECODE_CANVAS_H

#include "core/image/decode/loader.h"

/* What becomes of a frame's area before the next frame is drawn. In the order of APNG's codes. */
typedef enum { DISPOSAL_KEEP, DISPOSAL_CLEAR, DISPOSAL_RESTORE } Disposal;

/* Start from {0}. */
typedef struct {
    Rect area; /* of the latest frame, clipped to the picture */
    Disposal disposal;
    uint8_t *covered; /* what lay under `area` */
} Canvas;

/* Disposes of the previous frame, and sets the area of the next. The picture starts transparent. */
void canvas_begin_frame(Canvas *canvas, ImageDecoder *decoder, Rect area, Disposal disposal);
/* The pixels of a row of that area. */
uint8_t *canvas_row(const Canvas *canvas, const ImageDecoder *decoder, int y);
/* Puts RGBA pixels over the area, or in its place. They are packed, and have just its size. */
void canvas_draw(const Canvas *canvas, const ImageDecoder *decoder, const uint8_t *pixels,
                 bool blend);
void canvas_free(Canvas *canvas);

/* How long a browser shows a frame that asks for this time. */
int canvas_delay_ms(int stated_ms);

#endif
