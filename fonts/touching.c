#include "fonts/touching.h"

#include "core/mem.h"
#include "core/numeric.h"
#include "fonts/scripts.h"

#include <string.h>

enum { NO_INK = 1 << 20 };

bool touching_is_meant(const Glyph *glyph)
{
    enum { TATWEEL = 0x0640, OVERLINE = 0x203E, FIRST_BOX = 0x2500, LAST_BLOCK = 0x259F };
    uint32_t character = glyph->character;
    return glyph->advance == 0 || character == '_' || character == TATWEEL ||
           character == OVERLINE || (character >= FIRST_BOX && character <= LAST_BLOCK) ||
           script_joins(script_of(character));
}

/* The first column with a dot in that row, from the pen; rows count up from the baseline. */
static int first_dot(const Glyph *glyph, int row)
{
    int y = glyph->top - row;
    const uint8_t *dots = y >= 0 && y < glyph->dots.height ? bitmap_row(&glyph->dots, y) : NULL;
    const uint8_t *dot = dots ? memchr(dots, 1, (size_t)glyph->dots.width) : NULL;
    return dot ? glyph->left + (int)(dot - dots) : NO_INK;
}

int touching_depth(const Glyph *left, const Glyph *right, int distance, int rise)
{
    int depth = 0;
    if (distance + right->left > left->left + left->dots.width)
        return 0;
    for (int y = 0; y < left->dots.height; y++) {
        int end = left->dots.width, row = left->top - y - rise;
        while (end > 0 && !bitmap_row(&left->dots, y)[end - 1])
            end--;
        for (int near = row - 1; end > 0 && near <= row + 1; near++)
            depth = int_max(depth, left->left + end + 1 - distance - first_dot(right, near));
    }
    return depth;
}

/* The places of the glyphs that have dots and should stand apart. Release them with free(). */
static size_t *list_loose(const Font *font, size_t most, size_t *count)
{
    size_t *places = NULL;
    *count = 0;
    for (size_t i = 0; i < font->count && *count < most; i++)
        if (font->glyphs[i].dots.width && !touching_is_meant(&font->glyphs[i]))
            *MEM_APPEND(places, *count) = i;
    return places;
}

static int depth_in_font(const Font *font, size_t first, size_t second)
{
    const Glyph *left = &font->glyphs[first], *right = &font->glyphs[second];
    return touching_depth(left, right, left->advance + font_kerning(font, left, right), 0);
}

size_t touching_count(const Font *font)
{
    size_t count, touching = 0, *places = list_loose(font, TOUCHING_MOST_GLYPHS, &count);
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b < count; b++)
            touching += depth_in_font(font, places[a], places[b]) > 0;
    free(places);
    return touching;
}

/* All the glyphs drawn at one pen: whatever clears this clears each of them. */
static Glyph pile_up(const Font *font, const size_t *places, size_t count)
{
    int first = 0, end = 1;
    for (size_t i = 0; i < count; i++) {
        first = int_min(first, font->glyphs[places[i]].left);
        end = int_max(end, glyph_end(&font->glyphs[places[i]]));
    }
    Glyph pile = {
        .left = first, .top = font->ascent, .dots = bitmap_new(end - first, font_height(font))};
    for (size_t i = 0; i < count; i++)
        glyph_draw(&font->glyphs[places[i]], &pile.dots, -first, font->ascent);
    return pile;
}

static void widen(Font *font, const size_t *places, size_t count)
{
    /* One glyph that hangs out to the left, such as j, should not widen all the others. */
    Glyph ends = {.top = font->ascent, .dots = bitmap_new(1, font_height(font)), .left = -1};
    for (size_t i = 0; i < count; i++) {
        const Glyph *glyph = &font->glyphs[places[i]];
        for (int y = 0; y < glyph->dots.height; y++)
            for (int x = int_max(glyph->advance - glyph->left - 2, 0); x < glyph->dots.width; x++)
                if (bitmap_row(&glyph->dots, y)[x])
                    bitmap_set(&ends.dots, 0, font->ascent - glyph->top + y, true);
    }
    for (size_t i = 0; i < count; i++) {
        Glyph *glyph = &font->glyphs[places[i]];
        int shift = touching_depth(&ends, glyph, 1, 0);
        glyph->left += shift;
        glyph->advance += shift;
    }
    Glyph pile = pile_up(font, places, count);
    for (size_t i = 0; i < count; i++) {
        Glyph *glyph = &font->glyphs[places[i]];
        glyph->advance += touching_depth(glyph, &pile, glyph->advance, 0);
    }
    bitmap_free(&pile.dots);
    bitmap_free(&ends.dots);
}

static void share_widest(Font *font, bool only_digits)
{
    int widest = 0;
    for (int pass = 0; pass < 2; pass++)
        for (Glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++)
            if (glyph->advance && (!only_digits || glyph_is_digit(glyph)))
                glyph->advance = widest = int_max(widest, glyph->advance);
}

/* For the pairs that have none. */
static void add_kerns(Font *font, const size_t *places, size_t count)
{
    Kern *added = NULL;
    size_t added_count = 0;
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b < count; b++) {
            const Glyph *left = &font->glyphs[places[a]], *right = &font->glyphs[places[b]];
            int depth =
                font_kerning(font, left, right) ? 0 : touching_depth(left, right, left->advance, 0);
            if (depth)
                *MEM_APPEND(added, added_count) =
                    (Kern){.left = places[a], .right = places[b], .adjust = depth};
        }

    for (size_t i = 0; i < added_count; i++)
        *MEM_APPEND(font->kerns, font->kern_count) = added[i];
    free(added);
}

static void ease_kerns(Font *font)
{
    for (Kern *kern = font->kerns; kern < font->kerns + font->kern_count; kern++) {
        const Glyph *left = &font->glyphs[kern->left], *right = &font->glyphs[kern->right];
        if (!touching_is_meant(left) && !touching_is_meant(right))
            kern->adjust += touching_depth(left, right, left->advance + kern->adjust, 0);
    }
}

void touching_separate(Font *font, bool may_kern, bool fixed_width, bool tabular_digits)
{
    size_t count, *places = list_loose(font, font->count, &count);
    size_t pairs = count > TOUCHING_MOST_GLYPHS ? SIZE_MAX : touching_count(font);
    if (pairs > 0) {
        if (may_kern && !fixed_width && !tabular_digits && pairs <= count) /* each costs flash */
            add_kerns(font, places, count);
        else
            widen(font, places, count);
        if (fixed_width || tabular_digits)
            share_widest(font, !fixed_width);
        if (font->kern_count)
            ease_kerns(font);
        font_tidy_kerns(font);
    }
    free(places);
}
