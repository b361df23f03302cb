/* A screen for the runtime, beside a dot-by-dot model of what it should hold. */
#ifndef TESTS_SUPPORT_RUNTIME_SCREEN_H
#define TESTS_SUPPORT_RUNTIME_SCREEN_H

#include "firmware-stub/runtime/lcdcast.h"
#include "tests/support/check.h"

typedef enum { EASEL_BUFFER, EASEL_READABLE, EASEL_WRITE_ONLY } EaselKind;

typedef struct {
    LcdcastScreen screen;
    Packing packing;
    EaselKind kind;
    Bitmap expected;
    uint8_t *ram;
    uint8_t *writes; /* of each byte, since the last check */
    size_t size;
} Easel;

/* The runtime's number for a packing, by docs/formats.md. */
uint8_t easel_packing_code(Packing packing);

/* Of a random size, kind and ink, and full of noise. */
Easel *easel_new(Random *random, Packing packing, int most_width, int most_height);
void easel_free(Easel *easel);

/* Draws on the model with the screen's ink. `mask` may be NULL. */
void easel_expect(Easel *easel, const Bitmap *dots, const Bitmap *mask, int x, int y);
/* Fails unless the RAM is the model, padding too. Gives the most writes that one byte had. */
int easel_check(Easel *easel);

#endif
