/* A picture made of character cells: RAM patterns, a map of codes, and optional attributes. */
#ifndef CORE_CELLS_CELLS_H
#define CORE_CELLS_CELLS_H

#include "core/display.h"

enum {
    CELLS_MOST_PATTERNS = 256,
    CELLS_PATTERN_BYTES = 16, /* the step of 5x10 patterns; the others take 8 */
    HD44780_FIRST_CODE = 8,   /* codes 8 to 15 repeat 0 to 7, and keep NUL out of strings */
    HD44780_BLANK = 0x20,
    HD44780_FULL_BLOCK = 0xFF,
    T6963_FIRST_RAM_CODE = 0x80, /* while codes below it come from ROM */
    T6963_BLANK = 0x00,
};

/* T6963 attribute bytes. Blink adds to any of the others; bold needs an RA6963. */
enum {
    ATTRIBUTE_NORMAL = 0x0,
    ATTRIBUTE_INHIBIT = 0x3,
    ATTRIBUTE_REVERSE = 0x5,
    ATTRIBUTE_BOLD = 0x7,
    ATTRIBUTE_BLINK = 0x8,
};

/* Rows from the top, with the leftmost dot in bit cell_width - 1. */
typedef struct {
    uint8_t rows[CELLS_PATTERN_BYTES];
} Pattern;

typedef struct {
    Controller controller;
    int columns;
    int rows;
    int cell_width;
    int cell_height;
    bool ram_only; /* T6963 mode 88h: no ROM, and pattern 0 has code 00h instead of 80h */
    int pattern_count;
    Pattern *patterns;   /* room for CELLS_MOST_PATTERNS */
    uint8_t *map;        /* columns x rows codes, by rows */
    uint8_t *attributes; /* the same shape, or NULL; cells_free() frees it */
} Cells;

/* Gives the shape of a ROM code in a cell of this display, or false if it has none. */
typedef bool RomShape(const Display *display, uint8_t code, Pattern *shape);

/* No patterns, and a map of ROM blanks. The display must have a text mode. */
Cells cells_new(const Display *display, int columns, int rows);
void cells_free(Cells *cells);

/* How many patterns the controller holds: 8, 4, 128 or 256. */
int cells_capacity(const Cells *cells);
/* Bytes from one pattern to the next in CG RAM: 8, or 16 for 5x10. */
int cells_pattern_size(const Cells *cells);
/* The code that shows pattern `index`, and the reverse: -1 for a ROM code. */
uint8_t cells_code(const Cells *cells, int index);
int cells_pattern_index(const Cells *cells, uint8_t code);

/* The cell of `bitmap` whose top left dot is x, y. */
Pattern cells_cut(const Cells *cells, const Bitmap *bitmap, int x, int y);
/* The dots shown, without gaps. With `rom` NULL, ROM knows only blank and the full block. */
Bitmap cells_draw(const Cells *cells, const Display *display, RomShape *rom);

#endif
