#include "core/cells/cells.h"

#include "core/mem.h"

#include <string.h>

Cells cells_new(const Display *display, int columns, int rows)
{
    Cells cells = {
        .controller = display->controller,
        .columns = columns,
        .rows = rows,
        .cell_width = display->cell_width,
        .cell_height = display->cell_height,
        .patterns = mem_alloc(CELLS_MOST_PATTERNS, sizeof(Pattern)),
        .map = mem_alloc((size_t)columns, (size_t)rows),
    };
    memset(cells.map, cells.controller == CONTROLLER_HD44780 ? HD44780_BLANK : T6963_BLANK,
           (size_t)columns * (size_t)rows);
    return cells;
}

void cells_free(Cells *cells)
{
    free(cells->patterns);
    free(cells->map);
    free(cells->attributes);
    *cells = (Cells){0};
}

int cells_pattern_size(const Cells *cells)
{
    return cells->cell_height > 8 ? CELLS_PATTERN_BYTES : 8;
}

int cells_capacity(const Cells *cells)
{
    enum { HD44780_CGRAM_SIZE = 64 };
    if (cells->controller == CONTROLLER_HD44780)
        return HD44780_CGRAM_SIZE / cells_pattern_size(cells);
    return CELLS_MOST_PATTERNS - cells_code(cells, 0);
}

/* With 5x10 cells, bit 0 of a code is ignored. */
static int code_step(const Cells *cells)
{
    return cells_pattern_size(cells) / 8;
}

uint8_t cells_code(const Cells *cells, int index)
{
    if (cells->controller == CONTROLLER_HD44780)
        return (uint8_t)(HD44780_FIRST_CODE + index * code_step(cells));
    return (uint8_t)(index + (cells->ram_only ? 0 : T6963_FIRST_RAM_CODE));
}

int cells_pattern_index(const Cells *cells, uint8_t code)
{
    if (cells->controller == CONTROLLER_HD44780)
        return code < 2 * HD44780_FIRST_CODE ? code % HD44780_FIRST_CODE / code_step(cells) : -1;
    return code >= cells_code(cells, 0) ? code - cells_code(cells, 0) : -1;
}

Pattern cells_cut(const Cells *cells, const Bitmap *bitmap, int x, int y)
{
    Pattern pattern = {0};
    for (int row = 0; row < cells->cell_height; row++)
        for (int column = 0; column < cells->cell_width; column++)
            pattern.rows[row] =
                (uint8_t)(pattern.rows[row] << 1 | bitmap_get(bitmap, x + column, y + row));
    return pattern;
}

static Pattern shape_of(const Cells *cells, const Display *display, RomShape *rom, uint8_t code)
{
    Pattern shape = {0};
    int index = cells_pattern_index(cells, code);
    if (index >= 0)
        return cells->patterns[index];
    if (cells->controller == CONTROLLER_HD44780 && code == HD44780_FULL_BLOCK)
        memset(shape.rows, 0xFF, sizeof shape.rows);
    else if (rom && !rom(display, code, &shape))
        return (Pattern){0};
    return shape;
}

/* A blinking cell is drawn in its visible phase. */
static unsigned with_attribute(unsigned row, unsigned attribute)
{
    switch (attribute & (ATTRIBUTE_BLINK - 1U)) {
    case ATTRIBUTE_INHIBIT:
        return 0;
    case ATTRIBUTE_REVERSE:
        return ~row;
    case ATTRIBUTE_BOLD:
        return row | row >> 1;
    default:
        return row;
    }
}

Bitmap cells_draw(const Cells *cells, const Display *display, RomShape *rom)
{
    Bitmap dots = bitmap_new(cells->columns * cells->cell_width, cells->rows * cells->cell_height);
    for (int i = 0; i < cells->columns * cells->rows; i++) {
        Pattern shape = shape_of(cells, display, rom, cells->map[i]);
        int left = i % cells->columns * cells->cell_width;
        int top = i / cells->columns * cells->cell_height;
        for (int y = 0; y < cells->cell_height; y++) {
            unsigned row = with_attribute(shape.rows[y] & ((1U << cells->cell_width) - 1),
                                          cells->attributes ? cells->attributes[i] : 0);
            for (int x = 0; x < cells->cell_width; x++)
                bitmap_set(&dots, left + x, top + y, row >> (cells->cell_width - 1 - x) & 1);
        }
    }
    return dots;
}
