/* Draws the tables of `lcdcast strings`: texts in any script and language, laid out beforehand.
 * docs/strings.md is the manual, and the rules at the top of lcdcast.h hold here too. */
#ifndef LCDCAST_STRINGS_H
#define LCDCAST_STRINGS_H

#include "lcdcast.h"

#ifdef __cplusplus
extern "C" {
#endif

/* One string of a table. If there is no such string, its width and height are 0. */
typedef struct {
    int16_t width; /* of its box, in dots */
    int16_t height;
    LcdcastAddress table_, record_;
} LcdcastString;

/* `language` is one of the table's NAME_LANGUAGE_ macros, and `key` one of its NAME_KEY_ macros. */
#define LCDCAST_STRING(name, language, key) LCDCAST_PLURAL(name, language, key, 1)
/* The plural form that goes with the number `n`. A string without forms is the same for any. */
#define LCDCAST_PLURAL(name, language, key, n)                                                     \
    lcdcast_find_string(LCDCAST_ADDRESS(name), language, key, n)

/* What the macros call. Use it to choose among tables when the program runs. */
LcdcastString lcdcast_find_string(LcdcastAddress table, uint8_t language, uint16_t key, uint32_t n);

/* Draws the string's whole box, with its top left corner at x, y, and writes each byte once. False,
 * with nothing drawn, if there is no such string or its packing is not the screen's. */
bool lcdcast_draw_string(const LcdcastScreen *screen, LcdcastString string, int x, int y);

#ifdef __cplusplus
}
#endif

#endif
