#include "fonts/sources/face_grid.h"

#include "core/mem.h"

#include <math.h>

enum {
    SMALLEST_GRID = 4,
    LARGEST_GRID = 64,
    FEWEST_SAMPLES = 3,
    SPREAD_SAMPLES = 24,
    /* A squarish outline font may fit a fine grid too, but it has no steps as small as this. */
    LONGEST_STEP = 2,
};

/* In dots. Corners are rounded to font units, and a square is seldom a whole number of those. */
static const double tolerance = 0.1;

/* In font units. */
typedef struct {
    FT_Pos *distances; /* of corners from their glyph's first one, across and up */
    size_t count;
    FT_Pos shortest_edge;
    int glyphs;
} Samples;

/* False if the glyph has a curve or a slope. */
static bool sample_glyph(FT_Face face, unsigned index, Samples *samples)
{
    const FT_Outline *outline = &face->glyph->outline;
    if (index == 0 || FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) != 0 ||
        face->glyph->format != FT_GLYPH_FORMAT_OUTLINE || outline->n_points < 4)
        return true;
    const FT_Vector *points = outline->points;
    for (int contour = 0, first = 0; contour < outline->n_contours; contour++) {
        int last = outline->contours[contour];
        for (int i = first; i <= last; i++) {
            const FT_Vector *next = &points[i < last ? i + 1 : first];
            FT_Pos across = labs(next->x - points[i].x), up = labs(next->y - points[i].y);
            if (FT_CURVE_TAG(outline->tags[i]) != FT_CURVE_TAG_ON || (across > 1 && up > 1))
                return false;
            if (across + up > 0 &&
                (!samples->shortest_edge || across + up < samples->shortest_edge))
                samples->shortest_edge = across + up;
            *MEM_APPEND(samples->distances, samples->count) = points[i].x - points[0].x;
            *MEM_APPEND(samples->distances, samples->count) = points[i].y - points[0].y;
        }
        first = last + 1;
    }
    samples->glyphs++;
    return true;
}

/* Characters that are round in any ordinary font; failing those, glyphs from all over it. */
static bool take_samples(const Charmap *map, Samples *samples)
{
    for (const char *at = "SOGRaegsk02358&"; *at; at++)
        if (!sample_glyph(map->face, charmap_glyph(map, (uint32_t)*at), samples))
            return false;
    long glyphs = samples->glyphs < FEWEST_SAMPLES ? map->face->num_glyphs : 0;
    for (long i = 1; i < glyphs; i += glyphs / SPREAD_SAMPLES + 1)
        if (!sample_glyph(map->face, (unsigned)i, samples))
            return false;
    return samples->glyphs >= FEWEST_SAMPLES;
}

static bool fits(const Samples *samples, double dots_per_unit)
{
    for (size_t i = 0; i < samples->count; i++) {
        double dots = (double)samples->distances[i] * dots_per_unit;
        if (fabs(dots - round(dots)) > tolerance)
            return false;
    }
    return (double)samples->shortest_edge * dots_per_unit < LONGEST_STEP + tolerance;
}

int face_grid_find(const Charmap *map)
{
    Samples samples = {0};
    int grid = 0;
    if (FT_IS_SCALABLE(map->face) && map->face->units_per_EM && take_samples(map, &samples))
        for (int size = SMALLEST_GRID; !grid && size <= LARGEST_GRID; size++)
            if (fits(&samples, (double)size / map->face->units_per_EM))
                grid = size;
    free(samples.distances);
    return grid;
}
