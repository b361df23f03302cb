/* The pairs of glyphs that a font moves together or apart. */
#ifndef FONTS_SOURCES_KERNING_H
#define FONTS_SOURCES_KERNING_H

#include "fonts/sources/typeface.h"

/* Gives a font that has none yet its pairs, in whole dots. Only the `chosen` glyphs take part. */
void kerning_find(const Typeface *typeface, const bool *chosen, Font *font);

#endif
