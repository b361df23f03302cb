/* Loads CG RAM patterns, and writes maps of codes and attributes. */
#include "lcdcast_private.h"

/* A 5x10 pattern's 16 bytes lie where those of two ordinary codes would. */
enum { PATTERN_ROWS = 8 };

void lcdcast_send_(const LcdcastGrid *grid, const LcdcastSink *sink, size_t index, unsigned line,
                   unsigned column, uint8_t byte)
{
    if (sink->buffer)
        sink->buffer[index] = byte;
    else if (sink->write)
        sink->write(grid->context, (uint16_t)line, (uint16_t)column, byte);
}

bool lcdcast_load(const LcdcastGrid *grid, LcdcastCells cells, uint16_t frame)
{
    if (frame >= cells.frames)
        return false;
    LcdcastAddress at = cells.patterns + (LcdcastAddress)frame * cells.pattern_bytes;
    for (unsigned i = 0; i < cells.pattern_bytes; i++)
        lcdcast_send_(grid, &grid->patterns, i, cells.first_code + i / PATTERN_ROWS,
                      i % PATTERN_ROWS, LCDCAST_READ_BYTE(at + i));
    return true;
}

/* Without an array, every cell gets `otherwise`. */
static void send_layer(const LcdcastGrid *grid, const LcdcastSink *sink, const LcdcastCells *cells,
                       LcdcastAddress array, uint8_t otherwise, uint16_t frame, int left, int top)
{
    int columns = (int)cells->columns, rows = (int)cells->rows;
    if (left >= grid->columns || top >= grid->rows)
        return;
    int right = lcdcast_least_(left + columns, grid->columns);
    int bottom = lcdcast_least_(top + rows, grid->rows);
    for (int row = lcdcast_most_(top, 0); row < bottom; row++) {
        LcdcastAddress line = (LcdcastAddress)frame * cells->rows + (unsigned)(row - top);
        for (int column = lcdcast_most_(left, 0); column < right; column++) {
            uint8_t byte = otherwise;
            if (array)
                byte = LCDCAST_READ_BYTE(array + line * cells->columns + (unsigned)(column - left));
            lcdcast_send_(grid, sink, (size_t)row * grid->columns + (size_t)column, (unsigned)row,
                          (unsigned)column, byte);
        }
    }
}

bool lcdcast_draw_cells(const LcdcastGrid *grid, LcdcastCells cells, uint16_t frame, int column,
                        int row)
{
    if (!lcdcast_load(grid, cells, frame))
        return false;
    send_layer(grid, &grid->codes, &cells, cells.map, cells.first_code, frame, column, row);
    send_layer(grid, &grid->attributes, &cells, cells.attributes, 0, frame, column, row);
    return true;
}
