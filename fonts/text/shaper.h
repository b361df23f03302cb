/* Chooses and places the glyphs of a run of text with HarfBuzz. */
#ifndef FONTS_TEXT_SHAPER_H
#define FONTS_TEXT_SHAPER_H

#include "fonts/sources/font_build.h"
#include "fonts/text/lines.h"
#include "fonts/text/row.h"

typedef struct Shaper Shaper;

/* For the typeface at the size that it has now. `language` is a tag such as "ur", or NULL. */
Shaper *shaper_new(Typeface *typeface, const FontStyle *style, const char *language);
void shaper_free(Shaper *shaper);

/* Appends the glyphs of `run`, which is a part of `line`. They last as long as the shaper. */
void shaper_add(Shaper *shaper, Line line, Line run, Row *row);

/* Fails if a glyph could not be drawn, and warns if a font could not shape its script. */
bool shaper_report(const Shaper *shaper, Notes *notes, Error *err);

#endif
