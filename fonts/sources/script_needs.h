/* What scripts need of a converted font, whose renderer shapes little or nothing. */
#ifndef FONTS_SOURCES_SCRIPT_NEEDS_H
#define FONTS_SOURCES_SCRIPT_NEEDS_H

#include "fonts/sources/charset.h"
#include "fonts/sources/typeface.h"

/* Adds the presentation forms that LVGL puts in place of the set's Arabic and Persian letters. A
 * form that has no character in its letter's font is found there by shaping. */
void script_needs_add_forms(Charset *set, Typeface *typeface);

/* Warns of the scripts in the font that a format's renderer would draw wrongly. One that `joins`
 * has Arabic joining and both directions. */
void script_needs_warn(const Font *font, const Charset *set, const char *format, bool joins,
                       Notes *notes);

#endif
