/* How users name a font: a file, an installed family or `builtin`, with an optional @SIZE. */
#ifndef FONTS_SOURCES_FONT_NAME_H
#define FONTS_SOURCES_FONT_NAME_H

#include "core/error.h"

#include <stddef.h>

#define TYPEFACE_BUILTIN "builtin"

enum { TYPEFACE_LARGEST_SIZE = 1024 };

typedef struct {
    char *path; /* to free(); NULL for the built-in font */
    long index; /* FreeType's, of the face in that file */
    int size;   /* 0 if none was written */
} FontName;

/* The length of the text without a final @SIZE. */
size_t font_name_length(const char *text);
/* Whether the text, with or without a size, could be a family's name or `builtin`. */
bool font_name_is_word(const char *text);

/* A file of exactly that name comes first. The first `folder` bytes of the text belong only to a
 * path. `usual_size`, unless 0, chooses among the files of a bitmap family. */
bool font_name_resolve(const char *text, size_t folder, int usual_size, FontName *name, Error *err);

#endif
