/*
 * A progressive JPEG at 1/8 scale needs one coefficient of each block's 64, yet libjpeg decodes and
 * keeps them all: 36 MB for 12 megapixels. These two functions spare it the other 63.
 */
#ifndef CORE_IMAGE_DECODE_JPEG_DC_H
#define CORE_IMAGE_DECODE_JPEG_DC_H

#include "core/buffer.h"

#include <stdio.h>

#include <jpeglib.h>

/* Copies the file without its AC scans. False if it ends before its end marker. */
bool jpeg_dc_strip(const uint8_t *data, size_t size, Buffer *out);

/* Makes the decompressor store only DC coefficients. Call it before jpeg_start_decompress(). */
void jpeg_dc_store(j_decompress_ptr jpeg);

#endif
