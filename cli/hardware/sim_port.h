/* The port behind `-p sim`: the real stub and a simulated module, inside the program. */
#ifndef CLI_HARDWARE_SIM_PORT_H
#define CLI_HARDWARE_SIM_PORT_H

#include "core/link/port.h"
#include "firmware-stub/sim/host_board.h"

/* All may be left zero. */
typedef struct {
    bool paced;              /* keep to the wall clock; otherwise waiting takes no real time */
    uint32_t reply_delay_us; /* as in a USB adapter */
    HostBoardUpdateFn *on_update;
    void *context;
} SimPortConfig;

/* The module stays the caller's, must outlive the port, and must not have been used yet. The port's
 * clock is the module's, in microseconds. Nothing on this port fails. */
Port *sim_port_new(Module *module, const SimPortConfig *config);

HostBoard *sim_port_board(Port *port);

#endif
