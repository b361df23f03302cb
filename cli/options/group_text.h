/* The options that lay text out. cli/screens/text_screen.h reads them. */
#ifndef CLI_OPTIONS_GROUP_TEXT_H
#define CLI_OPTIONS_GROUP_TEXT_H

#include "cli/options/args.h"
#include "fonts/text/text_cells.h"

/* A command that shows text lists this group, font_options and canvas_options. */
extern const OptionGroup text_options;

/* Sets the writer's display, which it borrows, and what --rom and --big say. Drops a size from
 * `style` that cannot apply. With `cells` NULL, for text in dots, it refuses both options. */
bool options_cells(const Args *args, const Display *display, FontStyle *style, CellWriter *cells,
                   Error *err);

#endif
