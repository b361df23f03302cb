/* Lays text out in a font and draws it as dots. */
#ifndef FONTS_TEXT_TEXT_DOTS_H
#define FONTS_TEXT_TEXT_DOTS_H

#include "fonts/font.h"
#include "fonts/text/lines.h"

/* Gives a new bitmap of the box's size. The runes are taken as the font's codes, and those that it
 * lacks take no room. Fails if dots would be lost, unless the box clips. */
bool text_dots_draw(const Font *font, const Runes *runes, const TextBox *box, Bitmap *dots,
                    Notes *notes, Error *err);

#endif
