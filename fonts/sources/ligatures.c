#include "fonts/sources/ligatures.h"

#include "core/buffer.h"

#include <string.h>

enum { LOOKUP_LIST = 8, LIGATURE = 4, EXTENSION = 7, STEPS_A_BYTE = 16 };

typedef struct {
    const uint8_t *data;
    size_t size;
    size_t steps; /* left, as a damaged table may name one part many times */
    const char *letters;
    LigatureFound *found;
    void *context;
} Gsub;

/* 0 past the table's end or the last step, which ends every loop. */
static size_t word(Gsub *gsub, size_t at)
{
    if (gsub->steps == 0)
        return 0;
    gsub->steps--;
    return at < gsub->size && at + 1 < gsub->size ? read_be16(gsub->data + at) : 0;
}

static void read_ligature_set(Gsub *gsub, size_t set, size_t first)
{
    for (size_t i = 0; gsub->letters[first] && i < word(gsub, set); i++) {
        size_t ligature = set + word(gsub, set + 2 + 2 * i), length = word(gsub, ligature + 2);
        char name[LONGEST_GLYPH_NAME] = {gsub->letters[first]};
        for (size_t k = 1; k < length && k < LONGEST_GLYPH_NAME - 1; k++)
            name[k] = gsub->letters[word(gsub, ligature + 2 + 2 * k)];
        if (strlen(name) == length)
            gsub->found(gsub->context, name, (unsigned)word(gsub, ligature));
    }
}

/* The coverage lists the ligature sets' first glyphs: one by one in format 1, else as ranges. */
static void read_ligature_subtable(Gsub *gsub, size_t table)
{
    size_t coverage = table + word(gsub, table + 2), set = 0;
    bool listed = word(gsub, coverage) == 1;
    for (size_t i = 0; i < word(gsub, coverage + 2); i++) {
        size_t record = coverage + 4 + i * (listed ? 2 : 6);
        size_t last = word(gsub, listed ? record : record + 2);
        for (size_t first = word(gsub, record); first <= last && set < word(gsub, table + 4);
             first++)
            read_ligature_set(gsub, table + word(gsub, table + 6 + 2 * set++), first);
    }
}

void ligatures_list(const uint8_t *data, size_t size, const char letters[GLYPH_INDICES],
                    LigatureFound *found, void *context)
{
    Gsub *gsub = &(Gsub){.data = data,
                         .size = size,
                         .steps = STEPS_A_BYTE * size,
                         .letters = letters,
                         .found = found,
                         .context = context};
    size_t list = word(gsub, LOOKUP_LIST);
    for (size_t i = 0; list && i < word(gsub, list); i++) {
        size_t entry = list + word(gsub, list + 2 + 2 * i), type = word(gsub, entry);
        for (size_t k = 0; k < word(gsub, entry + 4); k++) {
            size_t table = entry + word(gsub, entry + 6 + 2 * k);
            if (type == EXTENSION && word(gsub, table + 2) == LIGATURE)
                read_ligature_subtable(gsub, table + (word(gsub, table + 4) << 16) +
                                                 word(gsub, table + 6));
            else if (type == LIGATURE)
                read_ligature_subtable(gsub, table);
        }
    }
}
