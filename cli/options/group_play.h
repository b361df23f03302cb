/* The options that say what `play` plays, and when. */
#ifndef CLI_OPTIONS_GROUP_PLAY_H
#define CLI_OPTIONS_GROUP_PLAY_H

#include "cli/options/args.h"
#include "core/display.h"
#include "core/stream/playlist.h"

extern const OptionGroup play_options;

/* Reads the operands, that group, and the picture options unless the input is declared text. The
 * result borrows from `args`. */
bool options_play(const Args *args, const Display *display, PlaylistOptions *options, Error *err);

#endif
