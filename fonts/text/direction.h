/* Text that runs from right to left, by Unicode's bidirectional algorithm. */
#ifndef FONTS_TEXT_DIRECTION_H
#define FONTS_TEXT_DIRECTION_H

#include "fonts/text/lines.h"

/* Gives each rune its levels. A paragraph runs in the direction of its first letter. */
void direction_resolve(Runes *runes);

/* The places of a line's runes, from left to right. Release them with free(). */
size_t *direction_order(Line line);

/* Turns Arabic letters into the characters for their joined forms. Where two become one, the other
 * place gets an invisible character. */
void direction_join_arabic(uint32_t *characters, size_t count);

/* The character to draw, which for a bracket at an odd level is its mirror image. */
uint32_t direction_shown(const Rune *rune);

#endif
