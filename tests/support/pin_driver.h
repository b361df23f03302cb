/* Works a simulated module's pins by hand, with every interval of a bus cycle adjustable. */
#ifndef TESTS_SUPPORT_PIN_DRIVER_H
#define TESTS_SUPPORT_PIN_DRIVER_H

#include "firmware-stub/sim/module.h"

enum { PROBE_MAX_DOTS = 256 * 256 };

/* In nanoseconds. The holds count from the strobe's end, `gap` from there to the next cycle. */
typedef struct {
    int address_setup, pulse, data_setup, address_hold, data_hold, access, gap;
} ProbeTiming;

typedef struct {
    Module *module;
    bool bus_8080;
    uint64_t now;
    uint32_t levels, outputs;
    ProbeTiming timing; /* starts generous enough for every chip */
    uint8_t dots[PROBE_MAX_DOTS];
} Probe;

/* Powers a module on and waits 50 ms. Its ROM draws each code's low five bits in the top row, and
 * the ROM's number plus one in the second. */
Probe *probe_new(ModuleConfig config);
void probe_free(Probe *probe);

/* Frees the probe, failing the test unless there were just `count` breaches, all of this kind. */
void probe_finish(Probe *probe, ModuleBreach kind, unsigned long count);
void probe_finish_clean(Probe *probe);

void probe_set(Probe *probe, uint32_t lines, uint32_t levels);
void probe_drive_data(Probe *probe, bool drive);

/* One bus cycle with C/D (D/I, RS) at the level `cd`. */
void probe_write(Probe *probe, bool cd, uint8_t data);
uint8_t probe_read(Probe *probe, bool cd);

/* `count` dots of the glass from (x, y) rightwards, the first in the highest bit. */
unsigned probe_dots(Probe *probe, int x, int y, int count);

#endif
