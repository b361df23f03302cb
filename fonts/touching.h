/* Finds glyphs whose dots touch, also at a corner, and moves them apart. */
#ifndef FONTS_TOUCHING_H
#define FONTS_TOUCHING_H

#include "fonts/font.h"

/* Counting and kerning try every pair, and so look no further into a font. */
enum { TOUCHING_MOST_GLYPHS = 512 };

/* Letters that join, box drawing, underscores and marks are meant to touch. */
bool touching_is_meant(const Glyph *glyph);

/* By how many dots `right` must move on, if its pen is `distance` after that of `left` and `rise`
 * rows above it. 0 if they do not touch. */
int touching_depth(const Glyph *left, const Glyph *right, int distance, int rise);

size_t touching_count(const Font *font);

/* Leaves no pair touching: by kerning if that is allowed and they are few, and else by wider
 * advances. Glyphs that share an advance by design, all of them or the digits, go on sharing one.
 */
void touching_separate(Font *font, bool may_kern, bool fixed_width, bool tabular_digits);

#endif
