#include "core/cells/cells.h"

#include "core/mem.h"

#include <string.h>

Cells cells_new(const Display *display, int columns, int rows)
{
    Cells cells = {
        .text = display->controller->text,
        .columns = columns,
        .rows = rows,
        .cell_width = display->cell_width,
        .cell_height = display->cell_height,
        .full_block = rom_search(&display->rom, ROM_FULL_BLOCK),
        .patterns = mem_alloc(CELLS_MOST_PATTERNS, sizeof(Pattern)),
        .map = mem_alloc((size_t)columns, (size_t)rows),
    };
    memset(cells.map, cells.text->blank, (size_t)columns * (size_t)rows);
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

/* With 5x10 cells, bit 0 of a code is ignored. */
static int code_step(const Cells *cells)
{
    return cells_pattern_size(cells) / 8;
}

int cells_capacity(const Cells *cells)
{
    return cells->ram_only ? CELLS_MOST_PATTERNS : cells->text->code_count / code_step(cells);
}

uint8_t cells_code(const Cells *cells, int index)
{
    return (uint8_t)(cells->ram_only ? index : cells->text->first_code + index * code_step(cells));
}

int cells_pattern_index(const Cells *cells, uint8_t code)
{
    const TextMode *text = cells->text;
    if (cells->ram_only)
        return code;
    if (text_mode_in_rom(text, code))
        return -1;
    return (code - text->first_alias) % text->code_count / code_step(cells);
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

Pattern cells_rom_pattern(const Cells *cells, const Rom *rom, RomFont *font, uint8_t code)
{
    Pattern shape = {0};
    uint32_t character = rom_character(rom, code);
    if (character == ROM_FULL_BLOCK)
        memset(shape.rows, (1 << cells->cell_width) - 1, (size_t)cells->cell_height);
    else if (font && character && !font(character, shape.rows))
        font(U'\uFFFD', shape.rows);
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

Bitmap cells_draw(const Cells *cells, const Display *display, RomFont *font)
{
    Bitmap dots = bitmap_new(cells->columns * cells->cell_width, cells->rows * cells->cell_height);
    for (int i = 0; i < cells->columns * cells->rows; i++) {
        int index = cells_pattern_index(cells, cells->map[i]);
        Pattern shape = index >= 0 ? cells->patterns[index]
                                   : cells_rom_pattern(cells, &display->rom, font, cells->map[i]);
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
