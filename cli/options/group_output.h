/* The options that say which files an asset command writes. cli/build/job.h reads them. */
#ifndef CLI_OPTIONS_GROUP_OUTPUT_H
#define CLI_OPTIONS_GROUP_OUTPUT_H

#include "cli/options/command.h"

/* --output, --emit, --name, --ascii-art, --depfile */
extern const OptionGroup output_options;

#endif
