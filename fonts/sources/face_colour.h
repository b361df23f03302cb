/* Turns a colour glyph, such as an emoji, into a shape with its inner features. */
#ifndef FONTS_SOURCES_FACE_COLOUR_H
#define FONTS_SOURCES_FACE_COLOUR_H

#include "core/bitmap.h"

/* From rows of B, G, R and alpha, premultiplied, to a new bitmap of the wanted size. */
Bitmap face_colour_shape(const uint8_t *pixels, int pitch, int width, int height, int to_width,
                         int to_height);

#endif
