/* What each pin of a module's connector is, and what it needs, from the module's datasheet. */
#ifndef FORMATS_CONTROLLERS_CONNECTOR_TABLE_H
#define FORMATS_CONTROLLERS_CONNECTOR_TABLE_H

#include "core/display.h"

typedef enum {
    SIGNAL_END,
    SIGNAL_DB0, /* DB1 to DB7 follow */
    SIGNAL_CD = SIGNAL_DB0 + 8,
    SIGNAL_WR,
    SIGNAL_RD,
    SIGNAL_CE,
    SIGNAL_E,
    SIGNAL_RW,
    SIGNAL_CS1,
    SIGNAL_CS2,
    SIGNAL_CS3,
    SIGNAL_RESET,
    /* The rest do not go to an I/O pin. */
    SIGNAL_GROUND,
    SIGNAL_SUPPLY,
    SIGNAL_FS,
    SIGNAL_CONTRAST,
    SIGNAL_VEE,
    SIGNAL_LED_ANODE,
    SIGNAL_UNUSED,
    SIGNAL_COUNT,
} Signal;

typedef struct {
    Signal signal;
    const char *label; /* as the datasheet prints it; NULL for a data line */
    const char *note;  /* may be NULL */
} ConnectorPin;

typedef struct {
    const char *display;      /* NULL for a controller's signals in general */
    bool numbered;            /* the pins are in the connector's order, from 1 */
    const ConnectorPin *pins; /* ends with SIGNAL_END */
    int lcd_millivolts;       /* Vdd - Vo at 25 C, or 0 if unknown */
    const char *backlight;    /* sentences */
    const char *caution;      /* sentences, or NULL */
} Connector;

/* The module's own connector, else its controller's signals. NULL if the stub cannot drive it. */
const Connector *connector_find(const Display *display);

#endif
