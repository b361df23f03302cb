/* The picture that `lcdcast selftest` leaves on the glass. */
#ifndef CLI_HARDWARE_TEST_PATTERN_H
#define CLI_HARDWARE_TEST_PATTERN_H

#include "core/cells/screen.h"

/* A new screen that fills the display. */
Screen test_pattern(const Display *display);

/* What the user should see, and what to do otherwise, as whole lines. */
void test_pattern_describe(const Display *display, Buffer *out);

#endif
