/* Video on a character module: the few patterns that suit a frame best, changed sparingly. */
#ifndef CORE_CELLS_CELL_VIDEO_H
#define CORE_CELLS_CELL_VIDEO_H

#include "core/cells/cells.h"

typedef struct CellVideo CellVideo;

/* The display must be a character module. */
CellVideo *cell_video_new(const Display *display);
/* Accepts NULL. */
void cell_video_free(CellVideo *video);

/*
 * New cells for the whole panel, with the dots at its top left. They are exact if the patterns
 * suffice. Otherwise they match the dots' tones if those are `dithered`, and else their shapes. A
 * pattern keeps its index for as long as it is good enough, and equal frames give equal cells.
 */
Cells cell_video_cut(CellVideo *video, const Bitmap *dots, bool dithered);

#endif
