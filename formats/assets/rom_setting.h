/* The part of a user's ROM that an asset shows, as a setting, so that generated source can be
 * previewed without the ROM file. */
#ifndef FORMATS_ASSETS_ROM_SETTING_H
#define FORMATS_ASSETS_ROM_SETTING_H

#include "core/cells/cells.h"
#include "formats/assets/asset.h"

#define ROM_SETTING "rom codes"

/* Adds nothing for a built-in ROM. */
void rom_setting_write(Asset *asset, const Cells *frames, size_t count);

/* Changes the codes that `value` lists, as in "41=U+0041 A0=U+0411". False if it is damaged. */
bool rom_setting_read(const char *value, Rom *rom);

#endif
