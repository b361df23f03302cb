/* Works a simulated module's pins by hand, with every interval of a bus cycle adjustable. */
#ifndef TESTS_SUPPORT_PIN_DRIVER_H
#define TESTS_SUPPORT_PIN_DRIVER_H

#include "firmware-stub/sim/module.h"

enum { PROBE_MAX_DOTS = 256 * 256 };

/* In nanoseconds. The holds count from the strobe's end, `gap` from there to the next cycle. */
typedef struct {
    int address_setup, pulse, data_setup, address_hold, data_hold, access, gap;
} PinTiming;

typedef struct {
    Module *module;
    bool bus_8080;
    uint64_t now;
    uint32_t levels, outputs;
    PinTiming timing; /* starts generous enough for every chip */
    uint8_t dots[PROBE_MAX_DOTS];
} PinDriver;

/* Powers a module on and waits 50 ms. Its ROM draws each code's low five bits in the top row, and
 * the ROM's number plus one in the second. */
PinDriver *pin_driver_new(ModuleConfig config);
void pin_driver_free(PinDriver *pins);

/* Frees the probe, failing the test unless there were just `count` breaches, all of this kind. */
void pin_driver_finish(PinDriver *pins, ModuleBreach kind, unsigned long count);
void pin_driver_finish_clean(PinDriver *pins);

void pin_driver_set(PinDriver *pins, uint32_t lines, uint32_t levels);
void pin_driver_drive_data(PinDriver *pins, bool drive);

/* One bus cycle with C/D (D/I, RS) at the level `cd`. */
void pin_driver_write(PinDriver *pins, bool cd, uint8_t data);
uint8_t pin_driver_read(PinDriver *pins, bool cd);

/* `count` dots of the glass from (x, y) rightwards, the first in the highest bit. */
unsigned pin_driver_dots(PinDriver *pins, int x, int y, int count);

#endif
