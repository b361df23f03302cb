/* The options of a served simulation, which `lcdcast sim` and the tests' AVR rig share. */
#ifndef CLI_OPTIONS_GROUP_SIM_H
#define CLI_OPTIONS_GROUP_SIM_H

#include "cli/options/command.h"

/* --pty, --snapshot, --fault, --slowest, --seed */
extern const OptionGroup sim_options;

#endif
