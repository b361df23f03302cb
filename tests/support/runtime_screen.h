/* A screen for the runtime, beside a dot-by-dot model of what it should hold. */
#ifndef TESTS_SUPPORT_RUNTIME_SCREEN_H
#define TESTS_SUPPORT_RUNTIME_SCREEN_H

#include "firmware-stub/runtime/lcdcast.h"
#include "tests/support/check.h"

typedef enum { EASEL_BUFFER, EASEL_READABLE, EASEL_WRITE_ONLY } RuntimeScreenKind;

typedef struct {
    LcdcastScreen screen;
    Packing packing;
    RuntimeScreenKind kind;
    Bitmap expected;
    uint8_t *ram;
    uint8_t *writes; /* of each byte, since the last check */
    size_t size;
} RuntimeScreen;

/* The runtime's number for a packing, by docs/formats.md. */
uint8_t runtime_screen_packing_code(Packing packing);

/* Of a random size, kind and ink, and full of noise. */
RuntimeScreen *runtime_screen_new(Random *random, Packing packing, int most_width, int most_height);
void runtime_screen_free(RuntimeScreen *target);

/* Draws on the model with the screen's ink. `mask` may be NULL. */
void runtime_screen_expect(RuntimeScreen *target, const Bitmap *dots, const Bitmap *mask, int x,
                           int y);
/* Fails unless the RAM is the model, padding too. Gives the most writes that one byte had. */
int runtime_screen_check(RuntimeScreen *target);

#endif
