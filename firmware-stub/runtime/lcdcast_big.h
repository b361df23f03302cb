/* Big numbers and smooth bars in character cells: on an HD44780, or a T6963's text layer.
 *
 * Positions are in cells, may be negative, and are clipped. docs/character-modules.md is the
 * manual, and what lcdcast.h says at its top holds here too. */
#ifndef LCDCAST_BIG_H
#define LCDCAST_BIG_H

#include "lcdcast.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Big numbers ---- */

typedef struct {
    LcdcastAddress glyphs;
    uint8_t rows;
    uint8_t gap; /* blank columns between two digits */
    uint8_t blank;
} LcdcastBig;

/* Any text made with --big. Load its patterns once, with
 * lcdcast_load(&grid, LCDCAST_CELLS(name, NAME), 0). */
#define LCDCAST_BIG(name, NAME)                                                                    \
    lcdcast_big_(LCDCAST_ADDRESS(name##_glyphs), NAME##_BIG_ROWS, NAME##_BIG_GAP, NAME##_BIG_BLANK)

/* Draws one line as `lcdcast text --big` does, and gives its width in cells. Digits, '-', ':', '.'
 * and a UTF-8 degree sign are big. Other ASCII comes from the ROM, and other UTF-8 shows as '?'.
 * With `grid` NULL it only measures. */
int lcdcast_big_text(const LcdcastGrid *grid, LcdcastBig big, const char *text, int column,
                     int row);

/* Draws `value` with its last `decimals` digits behind a point, so that 215 and 1 give 21.5. It
 * ends at the right of a field of `columns` cells, whose rest is blanked. False, with dashes in the
 * field, if it does not fit or `decimals` is above 9. */
bool lcdcast_big_number(const LcdcastGrid *grid, LcdcastBig big, int32_t value, uint8_t decimals,
                        int column, int row, int columns);

/* ---- Bars ---- */

typedef struct {
    uint8_t slot;
    uint8_t first_code;
    uint8_t blank;
    uint8_t cell_width;
} LcdcastBar;

/* clang-format off */
/* Initialisers. A bar writes the full block to slot 0, where big digits have it too, and its tip to
 * `slot`: from 1 to 7 on an HD44780, and another for each bar. Big digits leave slot 7 free. */
#define LCDCAST_BAR_HD44780(slot) {slot, 8, 0x20, 5}
#define LCDCAST_BAR_T6963(slot, fs) {slot, 0x80, 0x00, fs}
/* clang-format on */

/* Fills value / most of `cells` cells to the nearest dot, from `column` to the right, and blanks
 * the rest. A value above `most` fills them all, and a `most` of 0 none. */
void lcdcast_bar(const LcdcastGrid *grid, LcdcastBar bar, uint16_t value, uint16_t most, int column,
                 int row, uint8_t cells);
/* The same from `row` upwards, in cells of 8 rows. */
void lcdcast_bar_up(const LcdcastGrid *grid, LcdcastBar bar, uint16_t value, uint16_t most,
                    int column, int row, uint8_t cells);

/* ---- Private ---- */

LCDCAST_INLINE_ LcdcastBig lcdcast_big_(LcdcastAddress glyphs, uint8_t rows, uint8_t gap,
                                        uint8_t blank)
{
    LcdcastBig big = {glyphs, rows, gap, blank};
    return big;
}

#ifdef __cplusplus
}
#endif

#endif
