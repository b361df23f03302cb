/* What `lcdcast sim` and the tests' AVR rig share: the module that they serve, and its snapshots.
 */
#ifndef CLI_HARDWARE_SIM_SERVER_H
#define CLI_HARDWARE_SIM_SERVER_H

#include "cli/hardware/sim_module.h"
#include "cli/options/args.h"
#include "cli/options/group_sim.h"

/* The display and its module, from display_options, bus_options and sim_options. */
bool sim_server_module(const Args *args, Display *display, ModuleConfig *config, Error *err);

/* Replaces the file that --snapshot names, if it names one. */
bool sim_server_snapshot(const Args *args, const Display *display, const Bitmap *glass, Error *err);

#endif
