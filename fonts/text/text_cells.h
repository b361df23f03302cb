/* Lays text out in a controller's character cells: ROM codes where it has them, and patterns in
 * CG RAM for the rest. */
#ifndef FONTS_TEXT_TEXT_CELLS_H
#define FONTS_TEXT_TEXT_CELLS_H

#include "core/cells/cells.h"
#include "fonts/sources/font_build.h"
#include "fonts/text/big_digits.h"
#include "fonts/text/lines.h"

/*
 * Set the first members and leave the rest zero. Over several screens, a pattern keeps its slot
 * until that is needed for another, so that few patterns have to be sent again.
 */
typedef struct {
    const Display *display; /* borrowed, like the typeface */
    Typeface *typeface;
    FontStyle style; /* its size, embolden and missing count */
    const Rom *rom;  /* NULL takes every character from the typeface */
    bool ascii_only; /* use no more of the ROM than all its variants share */
    bool invert;     /* reverse every cell, and so turn reversed text back */
    BigStyle big;
    bool oversize; /* the user asked for a font that is higher than a cell */

    bool prepared;
    int baseline;
    unsigned screens;
    int slot_count;
    int big_slots; /* the first ones, which keep the patterns of big digits */
    Pattern slots[CELLS_MOST_PATTERNS];
    unsigned last_used[CELLS_MOST_PATTERNS];
} CellWriter;

/* Finds the code that shows a character, or one that looks the same (Latin A for Cyrillic А). */
bool rom_code(const Rom *rom, uint32_t character, uint8_t *code);

/* Gives new cells of the box's size. The error lists the characters that lack a glyph, do not fit
 * a cell, or find no slot. A failure leaves the slots as they were. */
bool text_cells_write(CellWriter *writer, const Runes *runes, const TextBox *box, Cells *cells,
                      Notes *notes, Error *err);

#endif
