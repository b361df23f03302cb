/* The rows behind display.c: controller families, and the modules built on them. */
#ifndef FORMATS_CONTROLLERS_DISPLAY_TABLE_H
#define FORMATS_CONTROLLERS_DISPLAY_TABLE_H

#include "core/display.h"

/* Sizes here are as users give them: characters for an HD44780, else dots. */
typedef struct {
    const char *name;
    const char *alias;
    const char *chip;
    Controller controller;
    bool ra6963;
    Packing packing;
    int most_width;
    int most_height;
    const Glass *glass; /* a typical one */
} DisplayFamily;

typedef struct {
    const char *name;
    const char *part;
    const char *family;
    int width;
    int height;
    const Glass *glass; /* NULL for the family's */
} DisplayModule;

/* Each ends with a row whose name is NULL. */
extern const DisplayFamily display_families[];
extern const DisplayModule display_modules[];

#endif
