/* Gathers strings that are laid out, and writes them as one array in which nothing comes twice. */
#ifndef FONTS_STRINGS_STRING_TABLE_H
#define FONTS_STRINGS_STRING_TABLE_H

#include "core/byte_set.h"
#include "core/notes.h"
#include "fonts/text/text_layout.h"
#include "formats/assets/asset.h"
#include "formats/messages/plural.h"

/* Set the packing and the two lists. Then append to `index` what each language shows for each key.
 */
typedef struct {
    Packing packing;
    StringList languages; /* the ends of their macros' names */
    StringList keys;
    size_t *index;
    size_t index_count;

    ByteSet shapes, rules, records;
    int width, height; /* the largest */
} StringTable;

/* Both give a number for the index. `forms` are such numbers, one for each of the rule's forms. */
bool string_table_add(StringTable *table, const TextLayout *layout, size_t *record, Error *err);
size_t string_table_add_plural(StringTable *table, const PluralRule *rule, const size_t *forms);

/* Adds the array and the macros. */
bool string_table_write(const StringTable *table, bool ascii_art, Asset *asset, Notes *notes,
                        Error *err);
void string_table_free(StringTable *table);

#endif
