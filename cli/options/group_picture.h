/* The options that shape a picture, for every command that takes one. */
#ifndef CLI_OPTIONS_GROUP_PICTURE_H
#define CLI_OPTIONS_GROUP_PICTURE_H

#include "cli/options/args.h"
#include "core/display.h"
#include "core/image/convert.h"

/* Geometry, tone and dither. A command that has these also has canvas_options. */
extern const OptionGroup picture_options;
/* --tiles, --sprites, --frame, --frames */
extern const OptionGroup picture_part_options;

/* Reads both groups and canvas_options. */
bool options_picture(const Args *args, const Display *display, ConvertOptions *options, Error *err);
/* Whether the picture becomes cells: always on an HD44780, and on a T6963 with --tiles. */
bool picture_wants_cells(const Args *args, const Display *display, bool *cells, Error *err);

#endif
