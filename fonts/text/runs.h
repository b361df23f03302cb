/* Divides text into what is drawn character by character, and runs that need shaping. */
#ifndef FONTS_TEXT_RUNS_H
#define FONTS_TEXT_RUNS_H

#include "fonts/runes.h"
#include "fonts/sources/font_build.h"

/* Gives each cluster that needs shaping its script, and the first font that has all of it. Says
 * whether there is any. */
bool runs_divide(const Typeface *typeface, const FontStyle *style, Runes *runes);

static inline bool runs_continue(const Rune *a, const Rune *b)
{
    return a->script == b->script && a->source == b->source && a->level == b->level;
}

#endif
