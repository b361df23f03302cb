/* Settles what each language shows for each key: its own text, or one that it falls back on. */
#ifndef FORMATS_MESSAGES_TRANSLATIONS_H
#define FORMATS_MESSAGES_TRANSLATIONS_H

#include "formats/messages/catalog.h"

typedef struct {
    const Message *message;      /* NULL if no language has a text */
    const CatalogColumn *column; /* where it comes from */
} Translation;

/* Fills one for each key. What is missing comes from the language's parent, as pt-BR from pt; then,
 * with a warning, from `fallback` or the first language that has it. If `fallback` is NULL, that is
 * an error instead. */
bool translations_choose(const Catalog *catalog, const CatalogColumn *column,
                         const CatalogColumn *fallback, Translation *chosen, Notes *notes,
                         Error *err);

#endif
