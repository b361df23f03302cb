#include "fonts/text/text_dots.h"

#include "core/numeric.h"

#include <stdlib.h>

/* Keeps sums over the longest text well within an int; far beyond any panel. */
enum { FARTHEST = 1 << 28 };

/* Walks the glyphs of a line. */
typedef struct {
    const Font *font;
    Line rest;
    const Glyph *glyph;
    unsigned style;
    int x;
} Pen;

static bool pen_next(Pen *pen)
{
    while (pen->rest.count > 0) {
        const Rune *rune = pen->rest.runes++;
        const Glyph *glyph = font_find(pen->font, rune->character);
        pen->rest.count--;
        if (!glyph)
            continue;
        if (pen->glyph && pen->x < FARTHEST)
            pen->x += pen->glyph->advance + font_kerning(pen->font, pen->glyph, glyph);
        pen->glyph = glyph;
        pen->style = rune->style;
        return true;
    }
    return false;
}

/* The dots of a line, seen from its start on the baseline, and where its pen ends. */
typedef struct {
    int left, right, above, below;
    int advance;
} Extent;

static Extent measure(const Font *font, Line line)
{
    Extent extent = {0};
    for (Pen pen = {.font = font, .rest = line}; pen_next(&pen);) {
        const Glyph *glyph = pen.glyph;
        extent.advance = pen.x + glyph->advance;
        if (glyph->dots.width == 0)
            continue;
        int bold = pen.style & STYLE_BOLD ? 1 : 0;
        extent.left = int_min(extent.left, pen.x + glyph->left);
        extent.right = int_max(extent.right, pen.x + glyph->left + glyph->dots.width + bold);
        extent.above = int_max(extent.above, glyph->top);
        extent.below = int_max(extent.below, glyph->dots.height - glyph->top);
    }
    return extent;
}

/* The space after the last letter may hang over the edge. */
static int needed_width(const void *font, Line line)
{
    Extent extent = measure(font, line);
    return extent.right - extent.left;
}

/* Moves `start` as little as keeps the dots from start + first to start + end inside `room`. */
static int keep_inside(int start, int first, int end, int room)
{
    return end - first > room ? start : int_clamp(start, -first, room - end);
}

static void invert_area(Bitmap *dots, Rect area)
{
    for (int y = int_max(area.y, 0); y < int_min(area.y + area.height, dots->height); y++)
        for (int x = int_max(area.x, 0); x < int_min(area.x + area.width, dots->width); x++)
            bitmap_row(dots, y)[x] ^= 1;
}

/* Reversing comes in a second pass over all lines, since glyphs reach into their neighbours. */
static void draw_line(const Font *font, Line line, int across, int baseline, bool reversing,
                      Bitmap *dots)
{
    Extent extent = measure(font, line);
    int start = keep_inside(text_box_offset(across, dots->width, extent.advance), extent.left,
                            extent.right, dots->width);
    Pen pen = {.font = font, .rest = line, .x = start};
    for (bool more = pen_next(&pen); more;) {
        Pen here = pen;
        more = pen_next(&pen);
        if (!reversing) {
            glyph_draw(here.glyph, dots, here.x, baseline);
            if (here.style & STYLE_BOLD)
                glyph_draw(here.glyph, dots, here.x + 1, baseline);
        } else if (here.style & STYLE_REVERSE) {
            int height = font->line_height;
            invert_area(dots,
                        (Rect){
                            .x = here.x,
                            .y = baseline - font->ascent + (font_height(font) - height + 1) / 2,
                            .width = more ? pen.x - here.x : here.glyph->advance,
                            .height = height,
                        });
        }
    }
}

static int baseline_of(const Font *font, size_t line)
{
    long long below_first = (long long)line * font->line_height;
    return font->ascent + (below_first < FARTHEST ? (int)below_first : FARTHEST);
}

bool text_dots_draw(const Font *font, const Runes *runes, const TextBox *box, Bitmap *dots,
                    Notes *notes, Error *err)
{
    Lines lines = lines_break(runes, box, needed_width, font);
    int height = baseline_of(font, lines.count - 1) + font->descent;
    int width = 1, ink_width = 0, ink_top = font->ascent, ink_bottom = font->ascent;
    for (size_t i = 0; i < lines.count; i++) {
        Extent extent = measure(font, lines.items[i]);
        width = int_max(width, int_max(extent.right, extent.advance) - extent.left);
        ink_width = int_max(ink_width, extent.right - extent.left);
        ink_top = int_min(ink_top, baseline_of(font, i) - extent.above);
        if (extent.right > extent.left)
            ink_bottom = int_max(ink_bottom, baseline_of(font, i) + extent.below);
    }
    bool ok = text_box_check(box, ink_width, ink_bottom - ink_top, "dots", notes, err);
    if (ok) {
        *dots = bitmap_new(box->tight ? int_min(width, box->width) : box->width,
                           box->tight ? int_min(height, box->height) : box->height);
        int top = keep_inside(text_box_offset(box->down, dots->height, height), ink_top, ink_bottom,
                              dots->height);
        for (int pass = 0; pass < 2; pass++)
            for (size_t i = 0; i < lines.count; i++)
                draw_line(font, lines.items[i], box->across, top + baseline_of(font, i), pass,
                          dots);
    }
    free(lines.items);
    return ok;
}
