/* One font file, drawn by FreeType. Errors name the file. */
#ifndef FONTS_SOURCES_FACE_H
#define FONTS_SOURCES_FACE_H

#include "core/error.h"
#include "fonts/font.h"

#define HINTING_NAMES "font|auto|light|none"

/* In the order of the names. */
typedef enum {
    HINTING_FONT,  /* the font's own instructions; FreeType's if it has none */
    HINTING_AUTO,  /* FreeType's */
    HINTING_LIGHT, /* FreeType's, vertical only */
    HINTING_NONE,
} Hinting;

typedef struct {
    Hinting hinting;
    /* 0 for FreeType's own black and white; else a dot is set where the grey is below this. */
    int threshold;
} Rendering;

typedef struct {
    int ascent;
    int descent;
    int line_height;
    bool bitmap; /* drawn dot by dot for this size, so ascent and descent are its designer's cell */
} FaceMetrics;

/* A setting of a variable font, such as wght = 700. */
typedef struct {
    char tag[5];
    double value;
} Axis;

typedef struct Face Face;

/* `which` is NULL, or the number or name of a face of a collection or of a variable font's
 * instance. Gives NULL on failure. */
Face *face_open(const char *path, const char *which, Error *err);
void face_close(Face *face);

/* "DejaVu Sans Book"; it lasts until the size is set. */
const char *face_name(const Face *face);
/* Sets used[i] for each axis that the face has. Fails on a value outside an axis's range. */
bool face_vary(Face *face, const Axis *axes, size_t count, bool *used, Error *err);

/* The size of a bitmap font that has only one; else 0. */
int face_only_size(const Face *face);
/* The em in pixels. Fails for a bitmap font that lacks it, and for 0; the error lists the sizes. */
bool face_set_size(Face *face, int size, Error *err);
FaceMetrics face_metrics(const Face *face);

/* The character's glyph index, or 0 if the font lacks it. */
unsigned face_index(const Face *face, uint32_t character);
/* Fills in the dots and metrics of the glyph whose `index` and `character` are set. */
bool face_render(Face *face, Rendering rendering, Glyph *glyph, Error *err);
/* For shaping and kerning. It lasts until the size is set. */
struct FT_FaceRec_ *face_freetype(const Face *face);

#endif
