/* cmocka, with the helpers that most unit tests need. */
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "core/display.h"
#include "core/random.h"
#include "formats/controllers/displays.h"

/* Defines a test without the state argument that none of ours uses. */
#define TEST(name) static void name(void **state __attribute__((unused)))

/* A bitmap from rows of '#' and '.', with a space between rows. */
Bitmap check_bitmap(const char *art);
Bitmap check_random_bitmap(Random *random, int width, int height);
Display check_display(const char *name);

/* Fails with the first dot that differs. */
void check_same_dots(const Bitmap *actual, const Bitmap *expected);
/* Fails unless the bytes are those written in hex, such as "80 ff 00". */
void check_bytes(const Buffer *actual, const char *hex);
void check_contains(const char *text, const char *part);

#endif
