/* The built-in font's size, and its drawings, which only builtin.c reads. */
#ifndef FONTS_SOURCES_BUILTIN_SHAPES_H
#define FONTS_SOURCES_BUILTIN_SHAPES_H

#include <stdbool.h>
#include <stdint.h>

enum {
    BUILTIN_WIDTH = 5,
    BUILTIN_ASCENT = 7,
    BUILTIN_ROWS = 8, /* the last, below the baseline, holds only tails and cedillas */
    BUILTIN_ADVANCE = 6,
};

/* Glyphs side by side, a space between them; '#' is a dot. A strip in which nothing hangs below
 * the baseline leaves out the last row. Each table ends with a strip without characters. */
typedef struct {
    const uint32_t *characters;
    const char *rows[BUILTIN_ROWS];
} BuiltinStrip;

extern const BuiltinStrip builtin_ascii[];
extern const BuiltinStrip builtin_latin[];
extern const BuiltinStrip builtin_cyrillic[];
extern const BuiltinStrip builtin_katakana[];
extern const BuiltinStrip builtin_symbols[];

/* Combining marks, and the five-row forms that tall letters take under one. */
extern const BuiltinStrip builtin_marks[];
extern const BuiltinStrip builtin_short_letters[];

#endif
