/* Finds out why a module does not work: no module, a bad data line, a dead chip select. */
#ifndef CORE_DEVICE_DIAGNOSIS_H
#define CORE_DEVICE_DIAGNOSIS_H

#include "core/device/device.h"

/*
 * For a module that has already failed, as the experiments lean on status bits that a sound one
 * need not give. No Device may be open on the port, and R/W must be wired. Appends the cause and
 * the remedy, without a final full stop. Fails only if the link does.
 */
bool diagnosis_run(Port *port, const DeviceConfig *config, Buffer *verdict, Error *err);

#endif
