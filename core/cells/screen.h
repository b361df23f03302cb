/* What a module is to show: dots in graphic RAM, or cells of a text mode. */
#ifndef CORE_CELLS_SCREEN_H
#define CORE_CELLS_SCREEN_H

#include "core/cells/cells.h"

/* It may be smaller than the panel. A character module's is always of cells. Start from {0}. */
typedef struct {
    bool has_cells;
    Bitmap dots; /* without has_cells */
    Cells cells; /* with has_cells */
} Screen;

/* A new bitmap of the dots that it shows; `font` is as for cells_draw(). */
static inline Bitmap screen_draw(const Screen *screen, const Display *display, RomFont *font)
{
    return screen->has_cells ? cells_draw(&screen->cells, display, font)
                             : bitmap_copy(&screen->dots);
}

static inline void screen_free(Screen *screen)
{
    bitmap_free(&screen->dots);
    cells_free(&screen->cells);
}

#endif
