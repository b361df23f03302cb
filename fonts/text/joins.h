/* Closes the gaps that rounding to whole dots opens between letters that join. */
#ifndef FONTS_TEXT_JOINS_H
#define FONTS_TEXT_JOINS_H

#include "fonts/text/row.h"

/* Owns the bits of stroke that it adds. Start from {0}. */
typedef struct {
    Glyph **strokes;
    size_t count;
} Joins;

/* For the row's glyphs from `first` on. */
void joins_mend(Joins *joins, Row *row, size_t first);
void joins_free(Joins *joins);

#endif
