/* Lists the ligatures of a GSUB table, which HarfBuzz applies but cannot list. */
#ifndef FONTS_SOURCES_LIGATURES_H
#define FONTS_SOURCES_LIGATURES_H

#include <stddef.h>
#include <stdint.h>

enum { GLYPH_INDICES = 1 << 16, LONGEST_GLYPH_NAME = 96 };

typedef void LigatureFound(void *context, const char *spelling, unsigned index);

/* `letters` has each glyph's character, or 0; a ligature with any other part is passed over. */
void ligatures_list(const uint8_t *data, size_t size, const char letters[GLYPH_INDICES],
                    LigatureFound *found, void *context);

#endif
