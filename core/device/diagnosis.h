/* Finds out why a module on a parallel bus does not work: no module, a bad data line, a dead chip
 * select. */
#ifndef CORE_DEVICE_DIAGNOSIS_H
#define CORE_DEVICE_DIAGNOSIS_H

#include "core/device/bus_trials.h"

/* A Wiring's `diagnose`, given the controller's trials. */
bool diagnosis_run(const BusTrials *trials, Link *link, const Display *display,
                   const Wiring *wiring, Buffer *verdict, Error *err);

#endif
