/* The ways in which a controller can be connected to the board, and which of them is in use. */
#ifndef CORE_DEVICE_WIRING_H
#define CORE_DEVICE_WIRING_H

#include "core/buffer.h"
#include "core/device/connector.h"
#include "core/link/link.h"

/* Looks for the fault in a module that has failed, and appends its cause and remedy without a final
 * full stop. The link is connected. Fails only if the link does. */
typedef bool WiringDiagnosis(Link *link, const Display *display, const Wiring *wiring,
                             Buffer *verdict, Error *err);

/* One bus to one controller. A chip that is sold with parallel, I2C and SPI modules has three. */
struct Wiring {
    const char *name;   /* as --bus takes it */
    uint8_t bus;        /* the stub's BUS_ number */
    uint8_t ability;    /* the ABILITY_ bit of a stub that has it */
    uint8_t data_lines; /* DB0 in bit 0; none on a serial bus */
    bool readable;
    const char *lines;          /* to check when the module is silent, as part of a sentence */
    const Connector *connector; /* for a module that the table of connectors does not know */
    WiringDiagnosis *diagnose;
};

/* How a module is connected. Its chip selects are in the Display. Start from {0}. */
typedef struct {
    const char *wiring; /* its name, or NULL for the usual one */
    bool write_only;    /* the read line is tied off */
    bool dual_scan;     /* the lower half of the glass has RAM of its own */
} BusOptions;

/* NULL if the controller has none of that name; a name of NULL finds the usual one. */
const Wiring *wiring_find(const Controller *controller, const char *name);

#endif
