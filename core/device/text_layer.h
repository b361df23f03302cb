/* Puts cells into a controller's text RAM and pattern RAM.
 *
 * Patterns that the controller already holds keep their slots, whatever their index in the cells.
 * Writes are ordered so that a cell shows its old or its new shape, wherever the slots allow. */
#ifndef CORE_DEVICE_TEXT_LAYER_H
#define CORE_DEVICE_TEXT_LAYER_H

#include "core/device/panel.h"

typedef struct {
    int (*cell_address)(const Panel *panel, int column, int row);
    int pattern_address; /* of slot 0 */
    int pattern_echo;    /* if not 0, patterns are also written this far on */
    bool ram_only;       /* as in Cells */
    bool blank_first;    /* slot 0 is kept blank, if another can be spared */
    const Rom *rom;      /* the one that the controller is set to */

    /* For a module that cannot be read: the slots that cells outside the place use, or NULL. */
    const bool *taken;
} TextLayer;

/* Fails with ERROR_INPUT, having written nothing, if the patterns do not fit the free slots. */
bool text_layer_show(Panel *panel, const TextLayer *layer, const Cells *cells, Place place,
                     Error *err);

/* A new bitmap of the panel's size. `attributes` has a byte for each cell, or is NULL. */
Bitmap text_layer_read(Panel *panel, const TextLayer *layer, const uint8_t *attributes);

/* The cells of the glass that a screen replaces. */
Rect text_layer_area(const Display *display, const Cells *cells, Place place);

#endif
