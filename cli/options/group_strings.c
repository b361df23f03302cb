#include "cli/options/group_strings.h"

#include "core/mem.h"
#include "core/os/file.h"
#include "formats/assets/picture_shape.h"
#include "formats/messages/load.h"

#include <string.h>

enum { LARGEST_FILE = 16 << 20 };

const OptionGroup strings_options = {
    .title = "Table",
    .options =
        (const Option[]){
            {.name = "languages",
             .value = "LIST",
             .help = "only these, numbered in this order, such as en,de,ar (default: all, as they "
                     "come)"},
            {.name = "fallback",
             .value = "LANGUAGE",
             .help = "what stands in for a missing translation; none makes that an error (default: "
                     "the source language)"},
            {.name = "source-language",
             .value = "LANGUAGE",
             .help = "of the msgids in a .po, and of a file that names no language (default: en)"},
            {.name = "fuzzy", .help = "take the translations that a .po marks as fuzzy"},
            {.name = "box",
             .value = "KEY=WxH",
             .repeats = true,
             .help = "the size of one key's strings; a final * in KEY stands for any ending"},
            {.name = "placeholders",
             .choices = "warn|error|keep",
             .help = "what to do with a %d or {name}, which nothing can fill in (default: warn)"},
            {.name = "layout",
             .choices = PICTURE_LAYOUT_NAMES,
             .help = "another order of bytes than the display's"},
            {.name = "bit-order",
             .choices = "lsb|msb",
             .help = "the bit of the leftmost or top dot (default: msb in rows, else lsb)"},
            {0},
        },
};

static const CatalogColumn *find_column(const Args *args, const char *option,
                                        const Catalog *catalog, const char *name, Error *err)
{
    const CatalogColumn *column = catalog_column(catalog, language_named(name, true));
    if (column)
        return column;
    Buffer list = {0};
    for (size_t i = 0; i < catalog->column_count; i++)
        buffer_printf(&list, "%s%s", i ? ", " : "", catalog->columns[i].language.tag);
    (void)FAIL_OPTION(args, option, err, "the table has no language '%s', only %s", name,
                      buffer_text(&list));
    buffer_free(&list);
    return NULL;
}

static bool add_language(const Args *args, const Catalog *catalog, const char *name,
                         LanguageChoice *choice, Error *err)
{
    const CatalogColumn *column = find_column(args, "languages", catalog, name, err);
    for (size_t i = 0; i < choice->count; i++)
        if (choice->columns[i] == column)
            return FAIL_OPTION(args, "languages", err, "names %s twice", name);
    if (column)
        choice->columns[choice->count++] = column;
    return column != NULL;
}

static bool choose_languages(const Args *args, const Catalog *catalog, LanguageChoice *choice,
                             Error *err)
{
    const char *list = args_string(args, "languages"), *fallback = args_string(args, "fallback");
    StringList names = {0};
    bool ok = true;
    *choice = (LanguageChoice){0};
    if (list)
        strings_split(&names, list, strchr(list, ',') ? ',' : ' ');
    for (size_t i = 0; ok && i < names.count; i++) {
        const char *name = text_trim(names.items[i]);
        ok = !name[0] || add_language(args, catalog, name, choice, err);
    }
    strings_free(&names);
    if (!ok)
        return false;
    if (choice->count == 0)
        for (; choice->count < catalog->column_count; choice->count++)
            choice->columns[choice->count] = &catalog->columns[choice->count];
    if (fallback)
        return text_equal_nocase(fallback, "none") ||
               (choice->fallback = find_column(args, "fallback", catalog, fallback, err)) != NULL;
    choice->fallback = catalog_column(catalog, catalog->source_language);
    for (size_t i = 0; !choice->fallback && i < catalog->column_count;
         i++) /* en-GB will do for en */
        if (!strcmp(language_parent(catalog->columns[i].language).tag,
                    catalog->source_language.tag))
            choice->fallback = &catalog->columns[i];
    if (!choice->fallback)
        choice->fallback = choice->columns[0];
    return true;
}

static bool read_box(const Args *args, const char *text, Catalog *catalog, Error *err)
{
    const char *equals = strrchr(text, '=');
    if (!equals)
        return FAIL_OPTION(args, "box", err, "takes KEY=WxH, such as title=128x16; not '%s'", text);
    char *copy = text_format("%.*s", (int)(equals - text), text);
    Suggestion near = {.word = text_trim(copy)};
    size_t length = strlen(near.word), matches = 0;
    size_t compared = length && near.word[length - 1] == '*' ? length - 1 : length + 1;
    bool ok = true;
    for (size_t key = 0; ok && key < catalog->keys.count; key++) {
        if (strncmp(catalog_key(catalog, key), near.word, compared) != 0)
            continue;
        matches++;
        ok = catalog_set_box(catalog, key, equals + 1) ||
             FAIL_OPTION(args, "box", err, "a size is WxH, Wx or xH in dots, and not '%s'",
                         equals + 1);
    }
    if (matches == 0) {
        for (size_t key = 0; key < catalog->keys.count; key++)
            suggestion_offer(&near, catalog_key(catalog, key));
        ok = FAIL_OPTION(args, "box", err, "the table has no key '%s'", near.word);
        suggestion_append(&near, "", "nested names are joined with dots", err);
    }
    free(copy);
    return ok;
}

bool options_catalog(const Args *args, Catalog *catalog, LanguageChoice *choice,
                     StringList *dependencies, Notes *notes, Error *err)
{
    const char *text = args_string(args, "source-language");
    catalog->encoding = args_string(args, "encoding");
    catalog->use_fuzzy = args_switch(args, "fuzzy");
    catalog->source_language = language_named(text ? text : "en", true);
    if (!catalog->source_language.tag[0])
        return FAIL_OPTION(args, "source-language", err,
                           "takes a code such as de or pt-BR; not '%s'", text);
    bool ok = true;
    for (size_t i = 0; ok && i < args->operands.count; i++) {
        const char *path = args->operands.items[i];
        Buffer bytes = {0};
        if (strcmp(path, "-") != 0)
            strings_add(dependencies, path);
        ok = file_read(path, LARGEST_FILE, &bytes, err) &&
             catalog_load(catalog, path_label(path), &bytes, notes, err);
        buffer_free(&bytes);
    }
    ok = ok && (catalog->column_count || FAIL(err, ERROR_INPUT, "%s: it has no strings",
                                              path_label(args->operands.items[0])));
    for (size_t i = 0; ok && (text = args_nth(args, "box", i)); i++)
        ok = read_box(args, text, catalog, err);
    return ok && choose_languages(args, catalog, choice, err);
}
