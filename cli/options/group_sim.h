/* The options of a served simulation, which `lcdcast sim` and the tests' AVR rig share. */
#ifndef CLI_OPTIONS_GROUP_SIM_H
#define CLI_OPTIONS_GROUP_SIM_H

#include "cli/hardware/sim_module.h"
#include "cli/options/args.h"

/* --pty, --snapshot, --fault, --slowest, --seed */
extern const OptionGroup sim_options;

/* The display and its module, from display_options, bus_options and sim_options. */
bool sim_options_module(const Args *args, Display *display, ModuleConfig *config, Error *err);

/* Replaces the file that --snapshot names, if it names one. */
bool sim_options_snapshot(const Args *args, const Display *display, const Bitmap *glass,
                          Error *err);

#endif
