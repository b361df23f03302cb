/* Writes dots as picture files: one pixel a dot, a set dot black. Each appends to `out`. */
#ifndef FORMATS_ASSETS_WRITE_PICTURE_H
#define FORMATS_ASSETS_WRITE_PICTURE_H

#include "core/bitmap.h"
#include "core/buffer.h"

void raster_pbm(const Bitmap *dots, Buffer *out);
void raster_png(const Bitmap *dots, Buffer *out);
void raster_bmp(const Bitmap *dots, Buffer *out);
/* `name` must be a C identifier. */
void raster_xbm(const Bitmap *dots, const char *name, Buffer *out);

/* A PNG of up to 256 colours, given as 0xRRGGBB. */
void raster_indexed_png(const uint8_t *pixels, int width, int height, const uint32_t *palette,
                        int colours, Buffer *out);

#endif
