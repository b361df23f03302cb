/* Private. Glyphs may overlap and a screen may be write-only, so they are gathered in a small tile
 * on the stack, and each byte of the screen is written once. */
#ifndef LCDCAST_TILE_H
#define LCDCAST_TILE_H

#include "lcdcast_private.h"

/* Bytes of stack. A smaller tile is slower, and draws the same. */
#ifndef LCDCAST_TEXT_TILE
#define LCDCAST_TEXT_TILE 128
#endif

typedef struct {
    LcdcastRange lines, columns;
    uint8_t bytes[LCDCAST_TEXT_TILE];
} LcdcastTile;

/* Adds the part's set dots to the tile, or reverses all the dots that it covers. */
static inline void lcdcast_gather_(const LcdcastCanvas *canvas, const LcdcastPlace *part,
                                   bool reverses, LcdcastTile *tile)
{
    int stride = tile->columns.end - tile->columns.first;
    int first = lcdcast_most_(part->columns.first, tile->columns.first);
    int end = lcdcast_least_(part->columns.end, tile->columns.end);
    int last_line = lcdcast_least_(part->lines.end, tile->lines.end) - 1;
    for (int line = lcdcast_most_(part->lines.first, tile->lines.first); line <= last_line;
         line++) {
        int start = (line - tile->lines.first) * stride - tile->columns.first;
        for (int column = first; column < end; column++) {
            if (reverses)
                tile->bytes[start + column] ^= lcdcast_sample_(canvas, part, line, column).cover;
            else
                tile->bytes[start + column] |= lcdcast_sample_(canvas, part, line, column).set;
        }
    }
}

/* Draws what lies inside the box. */
static inline void lcdcast_put_tile_(const LcdcastCanvas *canvas, const LcdcastPlace *box,
                                     const LcdcastTile *tile)
{
    const uint8_t *set = tile->bytes;
    for (int line = tile->lines.first; line < tile->lines.end; line++) {
        for (int column = tile->columns.first; column < tile->columns.end; column++) {
            LcdcastByte byte = lcdcast_sample_(canvas, box, line, column);
            byte.set = *set++;
            lcdcast_put_(canvas, line, column, byte);
        }
    }
}

#endif
