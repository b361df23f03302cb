#include "fonts/text/joins.h"

#include "core/mem.h"

enum { WIDEST_GAP = 1 };

/* Seen from the glyph's pen, with rows counted up from the line's baseline. */
static bool has_dot(const RowGlyph *placed, int column, int row)
{
    const Glyph *glyph = placed->glyph;
    int x = column - glyph->left, y = glyph->top + placed->rise - row;
    return x >= 0 && x < glyph->dots.width && y >= 0 && y < glyph->dots.height &&
           bitmap_row(&glyph->dots, y)[x];
}

static const Glyph *keep(Joins *joins, Glyph stroke)
{
    for (size_t i = 0; i < joins->count; i++) {
        const Glyph *kept = joins->strokes[i];
        if (kept->top == stroke.top && bitmap_equal(&kept->dots, &stroke.dots)) {
            bitmap_free(&stroke.dots);
            return kept;
        }
    }
    Glyph *added = mem_alloc(1, sizeof *added);
    *added = stroke;
    *MEM_APPEND(joins->strokes, joins->count) = added;
    return added;
}

/* The dots that are missing in the rows where the two would meet at their own advance, or NULL. */
static const Glyph *stroke_between(Joins *joins, const RowGlyph *left, const RowGlyph *right)
{
    const Glyph *glyph = left->glyph;
    if (right->x - left->x - glyph->advance != WIDEST_GAP)
        return NULL;
    Glyph stroke = {.top = glyph->top + left->rise,
                    .dots = bitmap_new(WIDEST_GAP, glyph->dots.height)};
    for (int y = 0; y < glyph->dots.height; y++) {
        int row = stroke.top - y;
        bitmap_set(&stroke.dots, 0, y,
                   has_dot(left, glyph->advance - 1, row) && has_dot(right, 0, row) &&
                       !has_dot(left, glyph->advance, row) && !has_dot(right, -1, row));
    }
    glyph_trim(&stroke);
    if (stroke.dots.width)
        return keep(joins, stroke);
    bitmap_free(&stroke.dots);
    return NULL;
}

void joins_mend(Joins *joins, Row *row, size_t first)
{
    size_t count = row->count - first;
    RowGlyph *given = count ? mem_copy(row->items + first, count * sizeof *given) : NULL;
    const RowGlyph *left = NULL;
    row->count = first;
    for (size_t i = 0; i < count; i++) {
        const RowGlyph *right = &given[i];
        *MEM_APPEND(row->items, row->count) = *right;
        if (right->glyph->advance == 0)
            continue;
        const Glyph *stroke = left ? stroke_between(joins, left, right) : NULL;
        if (stroke)
            *MEM_APPEND(row->items, row->count) = (RowGlyph){.glyph = stroke,
                                                             .x = right->x - WIDEST_GAP,
                                                             .start = right->start,
                                                             .style = right->style,
                                                             .shaped = true,
                                                             .follows = true};
        left = right;
    }
    free(given);
}

void joins_free(Joins *joins)
{
    for (size_t i = 0; i < joins->count; i++) {
        bitmap_free(&joins->strokes[i]->dots);
        free(joins->strokes[i]);
    }
    free(joins->strokes);
    *joins = (Joins){0};
}
