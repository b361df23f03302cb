/* The controllers' character ROMs: which character each code shows, and about how it looks. */
#ifndef FONTS_TEXT_ROM_H
#define FONTS_TEXT_ROM_H

#include "core/cells/cells.h"

typedef enum {
    ROM_NONE, /* holds nothing, so that every character comes from RAM */
    ROM_HD44780_A00,
    ROM_T6963_0101,
    ROM_T6963_0201,
} Rom;

enum { ROM_ROWS = 8 };

/* The Unicode character that a code shows, or 0 for a code that is blank or belongs to RAM. */
uint32_t rom_character(Rom rom, uint8_t code);

/* Finds the code that shows a character, or one that looks the same (Latin A for Cyrillic А).
 * Returns false if the ROM has none. */
bool rom_code(Rom rom, uint32_t character, uint8_t *code);

/* Fills `rows` with a code's shape in the built-in font, which only approximates the real ROM:
 * five dots wide, top row first, leftmost dot in bit 4. A code without a character is blank.
 * The rows suit an HD44780 cell, and a T6963 cell of either width, as they are. */
void rom_shape(Rom rom, uint8_t code, uint8_t rows[ROM_ROWS]);

/* The same as a callback for cells_draw(). */
RomShape *rom_shapes(Rom rom);
/* By a name that --rom takes, or NULL or "" for the usual ROM. */
RomShape *rom_shapes_named(const char *name);
/* The ROM that the listed modules with this controller have. */
Rom rom_usual(const Display *display);

#endif
