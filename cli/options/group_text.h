/* The options that lay text out. cli/screens/text_screen.h reads them. */
#ifndef CLI_OPTIONS_GROUP_TEXT_H
#define CLI_OPTIONS_GROUP_TEXT_H

#include "cli/options/command.h"

/* A command that shows text lists this group, font_options and canvas_options. */
extern const OptionGroup text_options;

#endif
