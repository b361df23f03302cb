/* The bytes of a .mo file, as the gettext manual gives them in "The Format of GNU MO Files". */
#include "formats/messages/gettext.h"

#include "core/mem.h"

#include <string.h>

#define MAGIC 0x950412DEU

enum {
    AT_REVISION = 4,
    AT_COUNT = 8,
    AT_SOURCES = 12,
    AT_TRANSLATIONS = 16,
    HEADER_SIZE = 20,
    AT_SYSTEM_STRING_COUNT = 36, /* from minor revision 1 on */
    DESCRIPTOR_SIZE = 8,         /* a string's length and offset */
    CONTEXT_END = 4,
};

typedef struct {
    const Buffer *bytes;
    uint32_t (*word)(const uint8_t *at);
    size_t room; /* strings do not overlap, so together they are no larger than the file */
} Reader;

bool gettext_is_compiled(const Buffer *bytes)
{
    return bytes->size >= 4 && (read_le32(bytes->data) == MAGIC || read_be32(bytes->data) == MAGIC);
}

/* Zero bytes part the plural forms. */
static bool read_forms(Reader *in, size_t table, size_t index, StringList *forms)
{
    const uint8_t *data = in->bytes->data;
    uint64_t at = in->word(data + table) + (uint64_t)index * DESCRIPTOR_SIZE;
    if (at + DESCRIPTOR_SIZE > in->bytes->size)
        return false;
    uint64_t length = in->word(data + at), start = in->word(data + at + 4);
    if (start + length >= in->bytes->size || data[start + length] || length >= in->room)
        return false;
    in->room -= (size_t)length + 1;
    const char *form = (const char *)data + start;
    for (const char *end = form + length; form <= end; form += strlen(form) + 1)
        strings_add(forms, form);
    return true;
}

bool gettext_read_mo(const char *path, const Buffer *bytes, GettextFile *file, Error *err)
{
    if (bytes->size < HEADER_SIZE)
        return FAIL(err, ERROR_INPUT, "%s: this .mo file is cut short", path);
    Reader in = {.bytes = bytes,
                 .word = read_le32(bytes->data) == MAGIC ? read_le32 : read_be32,
                 .room = bytes->size};
    uint32_t revision = in.word(bytes->data + AT_REVISION);
    if (revision >> 16 > 1 || (revision & UINT16_MAX && bytes->size >= AT_SYSTEM_STRING_COUNT + 4 &&
                               in.word(bytes->data + AT_SYSTEM_STRING_COUNT)))
        return FAIL(err, ERROR_INPUT,
                    "%s: this .mo file is of a later revision, or has strings that depend on the "
                    "system, such as %%<PRIu32>; give the .po file instead",
                    path);
    for (size_t i = 0; i < in.word(bytes->data + AT_COUNT); i++) {
        GettextEntry *entry = MEM_APPEND(file->items, file->count);
        entry->line = (int)i + 1;
        if (!read_forms(&in, AT_SOURCES, i, &entry->sources) || entry->sources.count > 2 ||
            !read_forms(&in, AT_TRANSLATIONS, i, &entry->translations) ||
            (entry->sources.count == 1 && entry->translations.count > 1))
            return FAIL(err, ERROR_INPUT, "%s: this .mo file is cut short or damaged at entry %d",
                        path, entry->line);
        char *source = entry->sources.items[0], *mark = strchr(source, CONTEXT_END);
        if (mark) {
            entry->sources.items[0] = mem_string(mark + 1);
            entry->context = source;
            *mark = '\0';
        }
    }
    return true;
}
