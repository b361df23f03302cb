/* Glyphs that are asked for by their names or ligatures, as in icon fonts. */
#ifndef FONTS_SOURCES_ICONS_H
#define FONTS_SOURCES_ICONS_H

#include "fonts/sources/charset.h"
#include "fonts/sources/typeface.h"

typedef struct {
    char *symbol; /* the name in capitals, digits and underscores */
    uint32_t character;
    size_t source;
    unsigned index;
} Icon;

/* Start from {0}. */
typedef struct {
    Icon *items;
    size_t count;
} Icons;

/* Adds the glyphs of a list such as "wifi,alarm,bell=U+F0F3" to both `icons` and `set`. One that
 * has no character of its own in the typeface is given a private one. The error suggests near
 * names. */
bool icons_add(Icons *icons, const char *list, Typeface *typeface, Charset *set, Error *err);
void icons_free(Icons *icons);

#endif
