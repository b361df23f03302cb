#include "fonts/sources/typeface.h"

#include "core/buffer.h"
#include "core/mem.h"
#include "core/numeric.h"
#include "fonts/sources/builtin.h"
#include "fonts/sources/builtin_tiles.h"

#include <string.h>

struct Typeface {
    Face **faces; /* NULL stands for the built-in font */
    size_t count;
    Buffer name;
    Rendering rendering;
    int size;
};

static bool open_faces(Typeface *typeface, const StringList *paths, const TypefaceOptions *options,
                       Error *err)
{
    bool used[TYPEFACE_MOST_AXES] = {false};
    for (size_t i = 0; i < typeface->count; i++) {
        Face *face = NULL;
        if (paths->count && strcmp(paths->items[i], TYPEFACE_BUILTIN) != 0) {
            face = typeface->faces[i] = face_open(paths->items[i], i ? NULL : options->face, err);
            if (!face || !face_vary(face, options->axes, options->axis_count, used, err))
                return false;
        }
        buffer_printf(&typeface->name, "%s%s", i ? ", " : "",
                      face ? face_name(face) : "the built-in font");
    }
    if (options->face && !typeface->faces[0])
        return FAIL(err, ERROR_USAGE, "the built-in font has no face '%s'", options->face);
    for (size_t i = 0; i < options->axis_count; i++)
        if (!used[i])
            return FAIL(err, ERROR_INPUT,
                        "%s: no %s axis to set; that takes a variable font, so name the file of "
                        "the style that you want, or use --embolden",
                        typeface_name(typeface), options->axes[i].tag);
    return true;
}

Typeface *typeface_open(const StringList *paths, const TypefaceOptions *options, Error *err)
{
    Typeface *typeface = mem_alloc(1, sizeof *typeface);
    typeface->count = paths->count ? paths->count : 1;
    typeface->faces = mem_alloc(typeface->count, sizeof(Face *));
    typeface->rendering = options->rendering;
    if (open_faces(typeface, paths, options, err))
        return typeface;
    typeface_close(typeface);
    return NULL;
}

void typeface_close(Typeface *typeface)
{
    if (!typeface)
        return;
    for (size_t i = 0; i < typeface->count; i++)
        face_close(typeface->faces[i]);
    free(typeface->faces);
    buffer_free(&typeface->name);
    free(typeface);
}

const char *typeface_name(const Typeface *typeface)
{
    return buffer_text(&typeface->name);
}

bool typeface_is_builtin(const Typeface *typeface)
{
    return typeface->count == 1 && !typeface->faces[0];
}

bool typeface_set_size(Typeface *typeface, int size, Error *err)
{
    const Face *first = typeface->faces[0];
    if (size == 0)
        size = first ? face_only_size(first) : BUILTIN_ROWS;
    /* Behind another font it makes do with the nearest smaller size. */
    if (!first && size % BUILTIN_ROWS != 0)
        return FAIL(err, ERROR_INPUT,
                    "the built-in font has no size %d; give --size 8, 16, 24 and so on, or name a "
                    "font file",
                    size);
    for (size_t i = 0; i < typeface->count; i++)
        if (typeface->faces[i] && !face_set_size(typeface->faces[i], size, err))
            return false;
    typeface->size = size;
    return true;
}

int typeface_size(const Typeface *typeface)
{
    return typeface->size;
}

static int builtin_scale(const Typeface *typeface)
{
    return int_max(typeface->size / BUILTIN_ROWS, 1);
}

FaceMetrics typeface_metrics(const Typeface *typeface)
{
    if (typeface->faces[0])
        return face_metrics(typeface->faces[0]);
    int scale = builtin_scale(typeface);
    return (FaceMetrics){
        .ascent = BUILTIN_ASCENT * scale,
        .descent = (BUILTIN_ROWS - BUILTIN_ASCENT) * scale,
        .line_height = BUILTIN_ROWS * scale,
        .bitmap = true,
    };
}

bool typeface_find_in(const Typeface *typeface, size_t source, uint32_t character, Glyph *glyph)
{
    uint8_t rows[BUILTIN_ROWS];
    const Face *face = typeface->faces[source];
    unsigned index = face ? face_index(face, character) : builtin_shape(character, rows);
    if (index)
        *glyph =
            (Glyph){.character = character, .code = character, .source = source, .index = index};
    return index;
}

bool typeface_find(const Typeface *typeface, uint32_t character, Glyph *glyph)
{
    for (size_t i = 0; i < typeface->count; i++)
        if (typeface_find_in(typeface, i, character, glyph))
            return true;
    return false;
}

static void render_builtin(Glyph *glyph, int scale)
{
    uint8_t rows[BUILTIN_ROWS];
    builtin_shape(glyph->character, rows);
    glyph->dots = bitmap_new(BUILTIN_WIDTH * scale, BUILTIN_ROWS * scale);
    for (int y = 0; y < glyph->dots.height; y++)
        for (int x = 0; x < glyph->dots.width; x++)
            bitmap_set(&glyph->dots, x, y, rows[y / scale] >> (BUILTIN_WIDTH - 1 - x / scale) & 1);
    glyph->left = 0;
    glyph->top = BUILTIN_ASCENT * scale;
    glyph->advance = BUILTIN_ADVANCE * scale;
    glyph_trim(glyph);
}

bool typeface_render(Typeface *typeface, Glyph *glyph, Error *err)
{
    Face *face = typeface->faces[glyph->source];
    if (face)
        return face_render(face, typeface->rendering, glyph, err);
    int scale = builtin_scale(typeface);
    if (!builtin_tile_glyph(glyph, BUILTIN_ADVANCE * scale, scale))
        render_builtin(glyph, scale);
    return true;
}

size_t typeface_count(const Typeface *typeface)
{
    return typeface->count;
}

const Face *typeface_face(const Typeface *typeface, size_t source)
{
    return typeface->faces[source];
}
