#include "formats/messages/translations.h"

#include <string.h>

enum { MOST_LISTED = 8 };

static bool try_column(const CatalogColumn *column, size_t key, Translation *chosen)
{
    *chosen = (Translation){.message = catalog_message(column, key), .column = column};
    return chosen->message != NULL;
}

/* Gives false if it has to take another language. */
static bool choose(const Catalog *catalog, const CatalogColumn *column,
                   const CatalogColumn *fallback, size_t key, Translation *chosen)
{
    for (Language language = column->language; language.tag[0];
         language = language_parent(language))
        if (try_column(catalog_column(catalog, language), key, chosen))
            return true;
    bool found = try_column(fallback, key, chosen);
    for (size_t i = 0; !found && i < catalog->column_count; i++)
        found = try_column(&catalog->columns[i], key, chosen);
    return !found;
}

bool translations_choose(const Catalog *catalog, const CatalogColumn *column,
                         const CatalogColumn *fallback, Translation *chosen, Notes *notes,
                         Error *err)
{
    Buffer list = {0};
    size_t missing = 0;
    bool any_fuzzy = false;
    for (size_t key = 0; key < catalog->keys.count; key++) {
        if (choose(catalog, column, fallback, key, &chosen[key]))
            continue;
        bool fuzzy = key < column->count && column->messages[key].fuzzy;
        any_fuzzy = any_fuzzy || fuzzy;
        if (missing++ >= MOST_LISTED)
            continue;
        const char *name = catalog_key(catalog, key);
        buffer_printf(&list, "%s'%.*s'%s", list.size ? ", " : "", (int)strcspn(name, "\n"), name,
                      fuzzy ? " (fuzzy)" : "");
        if (fallback && chosen[key].column != fallback)
            buffer_printf(&list, " (from %s)", chosen[key].column->language.tag);
    }
    if (missing > MOST_LISTED)
        buffer_printf(&list, " and %zu more", missing - MOST_LISTED);
    if (any_fuzzy)
        buffer_string(&list, "; --fuzzy takes fuzzy translations");
    if (missing && fallback)
        notes_warn(notes, "%s lacks %zu of %zu strings, and falls back on %s: %s",
                   column->language.tag, missing, catalog->keys.count,
                   fallback == column ? "other languages" : fallback->language.tag,
                   buffer_text(&list));
    else if (missing)
        error_set(err, ERROR_INPUT, "%s lacks %zu of %zu strings: %s", column->language.tag,
                  missing, catalog->keys.count, buffer_text(&list));
    buffer_free(&list);
    return !missing || fallback;
}
