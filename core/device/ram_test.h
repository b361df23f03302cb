/* Checks that every byte of a module's display RAM holds what is written to it. */
#ifndef CORE_DEVICE_RAM_TEST_H
#define CORE_DEVICE_RAM_TEST_H

#include "core/device/device.h"

typedef struct {
    size_t bytes, wrong;
    int first_address; /* of a wrong byte, as the stub counts */
    uint8_t first_written, first_read;
} RamTest;

/* Writes noise everywhere, reads it back, and does the same with its inverse. The device must have
 * been prepared, and its picture is lost. Fails only if the link or the bus does. */
bool ram_test_run(Device *device, const Display *display, RamTest *result, Error *err);

#endif
