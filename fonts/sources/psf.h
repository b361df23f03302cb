/* The Linux console's fonts, PSF 1 and 2, rewritten as BDF for FreeType. */
#ifndef FONTS_SOURCES_PSF_H
#define FONTS_SOURCES_PSF_H

#include "core/buffer.h"

bool psf_recognise(const uint8_t *data, size_t size);
/* Appends the font, named `family`. Without a Unicode table, which `has_table` tells, each glyph's
 * number is taken as its character. */
bool psf_to_bdf(const uint8_t *data, size_t size, const char *family, Buffer *bdf, bool *has_table,
                Error *err);

#endif
