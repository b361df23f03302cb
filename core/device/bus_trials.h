/* Blind experiments on a module that does not work, for core/device/diagnosis.c to judge.
 *
 * No transfer waits for the controller, whose status cannot be trusted: each follows a pause. */
#ifndef CORE_DEVICE_BUS_TRIALS_H
#define CORE_DEVICE_BUS_TRIALS_H

#include "core/device/device.h"
#include "core/device/line_faults.h"

enum { EVIDENCE_MOST_FINDINGS = 96 };

typedef struct {
    uint8_t lines;                      /* the data lines that should be wired */
    uint8_t idle;                       /* those lines, pulled up, while the module is not asked */
    uint8_t status[DISPLAY_MOST_CHIPS]; /* of each chip after a reset */
    Finding findings[EVIDENCE_MOST_FINDINGS];
    size_t count;
} Evidence;

/* The link must be connected. Leaves the module reset, and the stub knowing that it is. Fails only
 * if the link does. */
bool experiments_run(Link *link, const DeviceConfig *config, Evidence *evidence, Error *err);

#endif
