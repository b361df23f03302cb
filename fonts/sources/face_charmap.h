/* Finds a Unicode character's glyph in a FreeType face, whatever the face itself is coded in. */
#ifndef FONTS_SOURCES_FACE_CHARMAP_H
#define FONTS_SOURCES_FACE_CHARMAP_H

#include <ft2build.h>
#include FT_FREETYPE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    FT_Face face;
    bool symbols;     /* its codes lie at U+F020 and up, and are typed as 20h and up */
    unsigned *glyphs; /* for a legacy encoding: the glyph of each character up to U+FFFF */
} Charmap;

/* Selects the face's best character map. A symbol font, or one in an encoding that nobody knows,
 * is taken code for code. */
Charmap charmap_new(FT_Face face);
void charmap_free(Charmap *map);

/* The glyph's index, or 0. */
unsigned charmap_glyph(const Charmap *map, uint32_t character);

#endif
