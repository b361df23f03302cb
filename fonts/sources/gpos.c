#include "fonts/sources/gpos.h"

#include "core/mem.h"

#include <stdbool.h>
#include <stdlib.h>

enum {
    TAG_KERN = 0x6B65726E,
    LOOKUP_PAIR = 2,
    LOOKUP_EXTENSION = 9,
    VALUE_X_ADVANCE = 0x04,
    MAX_LOOKUPS = 64,
    NOT_COVERED = -1,
};

struct Gpos {
    uint8_t *table;
    size_t size;
    size_t lookups[MAX_LOOKUPS];
    size_t lookup_count;
};

static size_t u16(const Gpos *gpos, size_t at)
{
    return at + 2 <= gpos->size ? (size_t)gpos->table[at] << 8 | gpos->table[at + 1] : 0;
}

static size_t u32(const Gpos *gpos, size_t at)
{
    return u16(gpos, at) << 16 | u16(gpos, at + 2);
}

/* Follows the 16-bit offset in a structure's field. */
static size_t child(const Gpos *gpos, size_t parent, size_t field)
{
    return parent + u16(gpos, parent + field);
}

/* Searches a counted array whose records start with a glyph, or with a first and last glyph.
 * Returns the record's position, or 0. */
static size_t find_record(const Gpos *gpos, size_t array, size_t size, bool ranges, size_t glyph)
{
    size_t low = 0, high = u16(gpos, array);
    while (low < high) {
        size_t middle = (low + high) / 2, record = array + 2 + middle * size;
        if (glyph < u16(gpos, record))
            high = middle;
        else if (glyph > u16(gpos, ranges ? record + 2 : record))
            low = middle + 1;
        else
            return record;
    }
    return 0;
}

static long coverage_index(const Gpos *gpos, size_t coverage, size_t glyph)
{
    bool ranges = u16(gpos, coverage) == 2;
    size_t record = find_record(gpos, coverage + 2, ranges ? 6 : 2, ranges, glyph);
    if (!record)
        return NOT_COVERED;
    return (long)(ranges ? u16(gpos, record + 4) + glyph - u16(gpos, record)
                         : (record - coverage - 4) / 2);
}

static size_t glyph_class(const Gpos *gpos, size_t classes, size_t glyph)
{
    if (u16(gpos, classes) == 1) {
        size_t index = glyph - u16(gpos, classes + 2);
        return index < u16(gpos, classes + 4) ? u16(gpos, classes + 6 + 2 * index) : 0;
    }
    size_t record = find_record(gpos, classes + 2, 6, true, glyph);
    return record ? u16(gpos, record + 4) : 0;
}

/* A value record has one 16-bit field for each bit of its format. */
static size_t value_size(size_t format)
{
    size_t size = 0;
    for (; format; format >>= 1)
        size += 2 * (format & 1);
    return size;
}

/* Returns whether the subtable decides the pair, and if so adds its adjustment to `total`. */
static bool apply_pair(const Gpos *gpos, size_t subtable, size_t left, size_t right, int *total)
{
    long index = coverage_index(gpos, child(gpos, subtable, 2), left);
    if (index == NOT_COVERED)
        return false;
    size_t format = u16(gpos, subtable + 4);
    size_t values = value_size(format) + value_size(u16(gpos, subtable + 6));
    size_t value;
    if (u16(gpos, subtable) == 1) {
        size_t pairs = child(gpos, subtable, 10 + 2 * (size_t)index);
        size_t record = find_record(gpos, pairs, 2 + values, false, right);
        if (!record)
            return false;
        value = record + 2;
    } else {
        size_t row = glyph_class(gpos, child(gpos, subtable, 8), left);
        size_t column = glyph_class(gpos, child(gpos, subtable, 10), right);
        size_t columns = u16(gpos, subtable + 14);
        if (row >= u16(gpos, subtable + 12) || column >= columns)
            return false;
        value = subtable + 16 + (row * columns + column) * values;
    }
    if (format & VALUE_X_ADVANCE)
        *total += (int16_t)u16(gpos, value + value_size(format & (VALUE_X_ADVANCE - 1)));
    return true;
}

static void add_lookup(Gpos *gpos, size_t lookup)
{
    for (size_t i = 0; i < gpos->lookup_count; i++)
        if (gpos->lookups[i] == lookup)
            return;
    if (gpos->lookup_count < MAX_LOOKUPS)
        gpos->lookups[gpos->lookup_count++] = lookup;
}

Gpos *gpos_new(uint8_t *table, size_t size)
{
    Gpos *gpos = mem_alloc(1, sizeof *gpos);
    gpos->table = table;
    gpos->size = size;
    size_t features = child(gpos, 0, 6), lookups = child(gpos, 0, 8);
    for (size_t f = 0; f < u16(gpos, features); f++) {
        if (u32(gpos, features + 2 + 6 * f) != TAG_KERN)
            continue;
        size_t feature = child(gpos, features, 6 + 6 * f);
        for (size_t i = 0; i < u16(gpos, feature + 2) && i < MAX_LOOKUPS; i++)
            add_lookup(gpos, child(gpos, lookups, 2 + 2 * u16(gpos, feature + 4 + 2 * i)));
    }
    if (gpos->lookup_count)
        return gpos;
    gpos_free(gpos);
    return NULL;
}

void gpos_free(Gpos *gpos)
{
    if (gpos)
        free(gpos->table);
    free(gpos);
}

int gpos_kerning(const Gpos *gpos, unsigned left, unsigned right)
{
    /* Lookups of all scripts are gathered, and scripts often repeat a pair: the first that moves
     * it counts, lest it be kerned twice. */
    int total = 0;
    for (size_t i = 0; i < gpos->lookup_count && total == 0; i++) {
        size_t lookup = gpos->lookups[i];
        for (size_t s = 0; s < u16(gpos, lookup + 4); s++) {
            size_t type = u16(gpos, lookup), subtable = child(gpos, lookup, 6 + 2 * s);
            if (type == LOOKUP_EXTENSION) {
                type = u16(gpos, subtable + 2);
                subtable += u32(gpos, subtable + 4);
            }
            if (type == LOOKUP_PAIR && apply_pair(gpos, subtable, left, right, &total))
                break;
        }
    }
    return total;
}
