/* Finds the keys and languages in a file, and adds its messages to a catalogue. */
#ifndef FORMATS_MESSAGES_LOAD_H
#define FORMATS_MESSAGES_LOAD_H

#include "formats/messages/catalog.h"

/* JSON, CSV, .po or .mo: by the extension, or else by the content. The catalogue borrows `path`. */
bool catalog_load(Catalog *catalog, const char *path, const Buffer *bytes, Notes *notes,
                  Error *err);

/* One for each kind of file. */
bool catalog_load_json(Catalog *catalog, const char *path, const char *text, Notes *notes,
                       Error *err);
bool catalog_load_csv(Catalog *catalog, const char *path, const char *text, Notes *notes,
                      Error *err);
bool catalog_load_gettext(Catalog *catalog, const char *path, const Buffer *bytes, Notes *notes,
                          Error *err);

#endif
