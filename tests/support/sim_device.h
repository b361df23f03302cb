/* A desk with a simulated board and module on it, and a cable that can be made to misbehave.
 *
 * Everything runs in virtual time. The functions fail the test where they do not return a result.
 */
#ifndef TESTS_SUPPORT_SIM_DEVICE_H
#define TESTS_SUPPORT_SIM_DEVICE_H

#include "cli/hardware/sim_port.h"
#include "core/device/device.h"
#include "core/random.h"

/* The fields may be changed at any time. */
typedef struct {
    Port port;
    Port *inner;
    Random random;
    uint32_t fault_one_in;  /* bytes dropped, flipped or inserted, each way; 0: none */
    uint32_t reliable_baud; /* above it, one byte in 20 is damaged; 0: no limit */
    uint32_t highest_baud;  /* that the adapter can be set to; 0: no limit */
    bool garbles_packets;   /* frames reach the stub, but none intact */
    bool silent;            /* nothing gets through */
    bool unplugged;         /* every call fails */
    long write_budget;      /* if positive, the host dies after this many more bytes */
    uint32_t baud;
} Cable;

/* Must stay where it is. Adjust the first three fields between desk_lay() and desk_power(). */
typedef struct {
    DeviceConfig config;
    ModuleFaults faults;
    bool slowest; /* the longest busy times */
    Notes notes;
    Module *module;
    Cable cable;
    Device *device;
    Error err;

    int updates;
    Bitmap last_update; /* the glass at the latest end-of-update mark */
} Desk;

void desk_lay(Desk *desk, const char *display);
void desk_power(Desk *desk);

/* Ends the last command, if there is one, and starts another. */
bool desk_try_connect(Desk *desk);
void desk_connect(Desk *desk);

/* desk_lay(), desk_power() and desk_connect(). */
void desk_start(Desk *desk, const char *display);

/* Fails if the module has seen a breach of its bus rules, or is left in auto mode. */
void desk_clear(Desk *desk);
/* Frees everything without those checks. */
void desk_discard(Desk *desk);

/* These wait for the module. desk_show() returns the bytes that it sent. */
long desk_show(Desk *desk, const Screen *screen);
long desk_show_dots(Desk *desk, const Bitmap *dots);
void desk_control(Desk *desk, ControlKind kind, int value);

Bitmap desk_glass(Desk *desk);

/* Fails unless the glass shows these dots and, where it can be read, device_read() gives them. */
void desk_expect(Desk *desk, const Bitmap *dots);

/* Random patterns, scattered among ROM codes unless `patterns` is more than 128. */
Screen desk_random_cells(Random *random, const Display *display, int columns, int rows,
                         int patterns);

/* A whole screen of noise, of the kind that the display takes. */
Screen desk_random_screen(Random *random, const Display *display);

/* A new bitmap of what a screen shows, with the built-in ROM shapes. */
Bitmap desk_draw(const Screen *screen, const Display *display);

/* Fails with the error's message. */
#define DESK_OK(desk, call)                                                                        \
    do {                                                                                           \
        if (!(call))                                                                               \
            fail_msg("%s", (desk)->err.message);                                                   \
    } while (0)

#endif
