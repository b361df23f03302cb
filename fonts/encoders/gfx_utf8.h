/* The functions in a gfx header that turn UTF-8 into the font's 8-bit codes. */
#ifndef FONTS_ENCODERS_GFX_UTF8_H
#define FONTS_ENCODERS_GFX_UTF8_H

#include "core/notes.h"
#include "fonts/font.h"
#include "formats/assets/asset.h"

/* Adds them to the asset's prelude, unless the font holds only ASCII under its own codes. */
void gfx_utf8_add(const Font *font, Asset *asset, Notes *notes);

#endif
