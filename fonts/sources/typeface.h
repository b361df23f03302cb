/* Fonts in a row, where later ones supply the characters that earlier ones lack. */
#ifndef FONTS_SOURCES_TYPEFACE_H
#define FONTS_SOURCES_TYPEFACE_H

#include "core/text.h"
#include "fonts/sources/face.h"

/* Stands for the built-in font where a path is expected. */
#define TYPEFACE_BUILTIN "builtin"

enum { TYPEFACE_MOST_AXES = 16, TYPEFACE_LARGEST_SIZE = 1024 };

typedef struct {
    const char *face; /* of the first font, as face_open() takes it */
    Axis axes[TYPEFACE_MOST_AXES];
    size_t axis_count;
    Rendering rendering;
} TypefaceOptions;

typedef struct Typeface Typeface;

/* No paths means the built-in font. Gives NULL on failure. */
Typeface *typeface_open(const StringList *paths, const TypefaceOptions *options, Error *err);
void typeface_close(Typeface *typeface);

/* The fonts' own names, apart by commas. */
const char *typeface_name(const Typeface *typeface);
/* Whether it is the built-in font alone. */
bool typeface_is_builtin(const Typeface *typeface);

/* The em in pixels, for every font; 0 for the first one's only size. Needed before the rest. */
bool typeface_set_size(Typeface *typeface, int size, Error *err);
int typeface_size(const Typeface *typeface);
/* The first font's. */
FaceMetrics typeface_metrics(const Typeface *typeface);

/* Starts a glyph, still without dots, from the first font that has the character. */
bool typeface_find(const Typeface *typeface, uint32_t character, Glyph *glyph);
bool typeface_find_in(const Typeface *typeface, size_t source, uint32_t character, Glyph *glyph);
/* Gives such a glyph its dots, which the caller frees, and its metrics. */
bool typeface_render(Typeface *typeface, Glyph *glyph, Error *err);

/* The fonts, as a glyph's `source` counts them. The built-in one is NULL. */
size_t typeface_count(const Typeface *typeface);
const Face *typeface_face(const Typeface *typeface, size_t source);

#endif
