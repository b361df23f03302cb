/* Turns the keys of a catalogue into the ends of macros' names. */
#ifndef FORMATS_MESSAGES_KEY_NAMES_H
#define FORMATS_MESSAGES_KEY_NAMES_H

#include "formats/messages/catalog.h"

/* A new string of capitals, digits and underscores: "KEY_MENU_OPEN" for "key" and "menu.open". */
char *key_name(const char *prefix, const char *text);

/* Adds a distinct name for each key. One that is too long, or that keys would share, ends in a hash
 * of its key, so that it cannot pass to another key when a file is sorted anew. */
void key_names(const Catalog *catalog, StringList *names, Notes *notes);

#endif
