/* Cuts a picture into character cells: HD44780 CGRAM patterns, or T6963 CG RAM tiles. */
#ifndef CORE_CELLS_TILES_H
#define CORE_CELLS_TILES_H

#include "core/cells/cells.h"
#include "core/notes.h"

enum { TILES_MOST_CELLS = 4096 };

/*
 * Pads the picture to whole cells, shares equal cells, and takes blank (and on an HD44780 the full
 * block) from ROM. A T6963 picture of more than 128 tiles becomes `ram_only`, as it does if that is
 * asked for. Past the controller's capacity, cells are replaced by the patterns that change the
 * fewest dots, and `changed` says how many did.
 */
bool tiles_cut(const Display *display, const Bitmap *dots, bool ram_only, Cells *cells,
               size_t *changed, Error *err);

/* The usual warning, if any dots were changed. */
void tiles_warn(const char *label, const Cells *cells, size_t changed, Notes *notes);

#endif
