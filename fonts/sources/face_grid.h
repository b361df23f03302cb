/* Recognises a pixel font: an outline font whose glyphs are built from the squares of a grid. */
#ifndef FONTS_SOURCES_FACE_GRID_H
#define FONTS_SOURCES_FACE_GRID_H

#include "fonts/sources/face_charmap.h"

/* The smallest size at which the squares are whole dots; 0 for any other font. It looks at a few
 * glyphs, and stops at the first curve or slope. */
int face_grid_find(const Charmap *map);

#endif
