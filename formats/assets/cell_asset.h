/* Fills an asset from frames of character cells: patterns, a map and attributes. */
#ifndef FORMATS_ASSETS_CELL_ASSET_H
#define FORMATS_ASSETS_CELL_ASSET_H

#include "core/cells/cells.h"
#include "formats/assets/asset.h"

/* The views are decoded from the finished bytes, with `font` for the ROM. */
bool cell_asset_fill(Asset *asset, const Cells *frames, size_t count, bool ascii_art, RomFont *font,
                     Error *err);

#endif
