/* Reads the words after `lcdcast ctl` into a list of actions. */
#ifndef CLI_OPTIONS_CTL_ACTIONS_H
#define CLI_OPTIONS_CTL_ACTIONS_H

#include "core/device/device.h"
#include "core/text.h"

enum { ALL_CHIPS = -1 };

typedef struct {
    bool is_raw;
    bool is_chart;   /* of the ROM, from the code in `value` on */
    Control control; /* unless it is one of those */

    int how;   /* OP_RAW_ flags */
    int value; /* the byte to write, or how many to read */
    int chip;  /* from 0, or ALL_CHIPS */
} Action;

/* Start from {0}, and free() the items. */
typedef struct {
    Action *items;
    size_t count;
} ActionList;

/* Checks every action against the display, so that a mistake in the last one changes nothing.
 * Failures are ERROR_USAGE. */
bool actions_parse(const StringList *words, const DeviceConfig *config, ActionList *actions,
                   Error *err);

#endif
