/* The built-in font's box-drawing and block characters, U+2500 to U+259F. They must meet their
 * neighbours, so they are drawn for the cell at hand. */
#ifndef FONTS_SOURCES_BUILTIN_TILES_H
#define FONTS_SOURCES_BUILTIN_TILES_H

#include "fonts/font.h"
#include "fonts/sources/builtin_shapes.h"

bool builtin_is_tile(uint32_t character);

/* Fills `height` rows of a cell up to 8 dots wide, with the leftmost dot in bit width - 1. False,
 * with nothing changed, for any other character. */
bool builtin_tile_rows(uint32_t character, int width, int height, uint8_t *rows);

/* Draws a glyph of the built-in font, enlarged `scale` times, so that it fills `width` dots. It is
 * not trimmed, so that a size is chosen for its whole cell. False in the same way. */
bool builtin_tile_glyph(Glyph *glyph, int width, int scale);

#endif
