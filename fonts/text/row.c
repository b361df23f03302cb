#include "fonts/text/row.h"

#include "core/numeric.h"
#include "fonts/runes.h"
#include "fonts/touching.h"

#include <math.h>

int row_dots(int64_t place)
{
    enum { FARTHEST = 1 << 28 };
    return (int)fmax(fmin(floor((double)place / ROW_DOT + 0.5), FARTHEST), -FARTHEST);
}

/* How far a glyph must move to clear those before `end`, which have their places already. */
static int push_for(const Row *row, size_t end, const RowGlyph *own, int shift, bool tabular_digits)
{
    enum { REACH = 4 }; /* kerning and marks can put a few glyphs between two that touch */
    int push = 0;
    if (touching_is_meant(own->glyph))
        return 0;
    for (size_t i = end > REACH ? end - REACH : 0; i < end; i++) {
        const RowGlyph *other = &row->items[i];
        int distance = own->x + shift - other->x - (other->style & STYLE_BOLD ? 1 : 0);
        if (!touching_is_meant(other->glyph) &&
            !(tabular_digits && glyph_is_digit(own->glyph) && glyph_is_digit(other->glyph)))
            push = int_max(
                push, touching_depth(other->glyph, own->glyph, distance, own->rise - other->rise));
    }
    return push;
}

/* A push carries on to the end of the line. Inside a shaped word, whose gaps come from rounding,
 * it carries on only as far as it must. */
void row_separate(Row *row, bool tabular_digits)
{
    int shift = 0, settled = 0;
    for (size_t first = 0, end; first < row->count; first = end) {
        if (!row->items[first].shaped || row->items[first].glyph->dots.width == 0)
            settled = shift;
        int push = 0;
        for (end = first; end < row->count && (end == first || row->items[end].follows); end++)
            push = int_max(push, push_for(row, first, &row->items[end], settled, tabular_digits));
        shift = settled + push;
        for (size_t i = first; i < end; i++) {
            row->items[i].x += shift;
            row->items[i].start += shift;
        }
        if (!row->items[first].shaped)
            settled = shift;
    }
    row->pen += (int64_t)shift * ROW_DOT;
}
