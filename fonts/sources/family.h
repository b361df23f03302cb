/* Finds an installed font by its name, through fontconfig's fc-match. */
#ifndef FONTS_SOURCES_FAMILY_H
#define FONTS_SOURCES_FAMILY_H

#include "core/error.h"

/* "DejaVu Sans", or with a style, "DejaVu Sans Bold". `size` may be 0. Gives a path to free() and
 * FreeType's index of the face. fontconfig always offers some font; any other is refused. */
bool family_find(const char *name, int size, char **path, long *index, Error *err);

#endif
