/* The options that choose a font's characters. */
#ifndef CLI_OPTIONS_GROUP_CHARSET_H
#define CLI_OPTIONS_GROUP_CHARSET_H

#include "cli/options/args.h"
#include "fonts/encoders/font_format.h"
#include "fonts/sources/icons.h"

extern const OptionGroup charset_options;

/* Start from {.format, .typeface}, and free `set` and `icons` even on failure. */
typedef struct {
    const FontFormat *format;
    Typeface *typeface;
    Codepage page;
    Charset set; /* may borrow `page` */
    Icons icons;
} Selection;

/* Fills the set and finishes it. The files that are read go to `dependencies`. */
bool options_charset(const Args *args, Selection *selection, StringList *dependencies, Notes *notes,
                     Error *err);

#endif
