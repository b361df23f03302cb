/* Reads the lists that --range, --exclude and --map take. */
#ifndef FONTS_SOURCES_RANGES_H
#define FONTS_SOURCES_RANGES_H

#include "core/error.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t first;
    uint32_t last;
    bool numeric;    /* written as plain numbers, which a code page may claim as its own */
    bool everything; /* `all` */
    uint32_t target; /* of `first`, in a map */
} Range;

/* Start from {0}; release `items` with free(). */
typedef struct {
    Range *items;
    size_t count;
} Ranges;

/* Appends the items, which stand apart by commas or spaces. With `maps`, each is RANGE=CODE. */
bool ranges_parse(const char *list, bool maps, Ranges *ranges, Error *err);
/* Whether text that is meant letter by letter reads like ranges: "0-9", "a-zA-Z:" or "32-126". */
bool ranges_look_alike(const char *text);

#endif
