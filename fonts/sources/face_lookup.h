/* Finds the glyphs of a face that no character leads to directly: by name, or by shaping. */
#ifndef FONTS_SOURCES_FACE_LOOKUP_H
#define FONTS_SOURCES_FACE_LOOKUP_H

#include "core/text.h"
#include "fonts/sources/face.h"

typedef struct FaceLookup FaceLookup;

/* NULL, which finds nothing, for the built-in font. Close it before the face's size is set. */
FaceLookup *face_lookup_open(const Face *face);
void face_lookup_close(FaceLookup *lookup);

/* The one glyph that `text` is shaped to between `before` and `after`; 0 if it is none or several.
 */
unsigned face_lookup_shaped(FaceLookup *lookup, const char *before, const char *text,
                            const char *after);

typedef struct {
    char *name;
    unsigned index;
} GlyphName;

/* The glyphs' own names, then the spellings of ligatures of ASCII. They last until it is closed. */
const GlyphName *face_lookup_names(FaceLookup *lookup, size_t *count);
/* A character that has this glyph, for choice a private one; or 0. */
uint32_t face_lookup_character(const FaceLookup *lookup, unsigned index);

#endif
