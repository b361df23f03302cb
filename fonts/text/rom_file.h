/* Reads the chart of a character ROM from a user's text file, as docs/character-modules.md gives
 * it. */
#ifndef FONTS_TEXT_ROM_FILE_H
#define FONTS_TEXT_ROM_FILE_H

#include "core/buffer.h"
#include "core/display.h"

enum { ROM_FILE_VERSION = 1, ROM_FILE_LARGEST = 1 << 20 };

/* Replaces the ROM of a display that has a text mode, unless it fails. Errors start with `path`
 * and the line. */
bool rom_file_parse(const char *path, const Buffer *bytes, Display *display, Error *err);

#endif
