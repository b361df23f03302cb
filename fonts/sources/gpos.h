/* Pair kerning from an OpenType GPOS table, which FreeType does not read and which is the only
 * kerning that most recent fonts have. */
#ifndef FONTS_SOURCES_GPOS_H
#define FONTS_SOURCES_GPOS_H

#include <stddef.h>
#include <stdint.h>

typedef struct Gpos Gpos;

/* Takes over `table`, which comes from mem_alloc. Returns NULL if it has no kerning feature.
 * Whatever lies outside a damaged table reads as zero. */
Gpos *gpos_new(uint8_t *table, size_t size);
void gpos_free(Gpos *gpos);

/* The change of advance between two glyph indices, in font units, for the default instance. */
int gpos_kerning(const Gpos *gpos, unsigned left, unsigned right);

#endif
