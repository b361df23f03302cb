/* The options that choose a font's characters. */
#ifndef CLI_OPTIONS_GROUP_CHARSET_H
#define CLI_OPTIONS_GROUP_CHARSET_H

#include "cli/options/args.h"
#include "fonts/sources/charset.h"

extern const OptionGroup charset_options;

/* Fills an empty set and finishes it. It may borrow `page`, and must be freed even on failure.
 * With `only_maps`, a --map replaces the default characters instead of adding to them. The files
 * that are read go to `dependencies`. */
bool options_charset(const Args *args, bool only_maps, Codepage *page, Charset *set,
                     StringList *dependencies, Notes *notes, Error *err);

#endif
