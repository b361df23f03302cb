/* Recognises languages in the names of files, columns and JSON members. */
#ifndef FORMATS_MESSAGES_LANGUAGE_H
#define FORMATS_MESSAGES_LANGUAGE_H

#include <stdbool.h>

/* A tag such as "de", "pt-BR" or "zh-Hant"; "" for none. */
typedef struct {
    char tag[24];
} Language;

/* From "de", "pt_br", "sr@latin", "German", "Deutsch" or "Sorbian (hsb)". A bare code of three
 * letters that is not well known could be any word, so it counts only if `certain`. */
Language language_named(const char *name, bool certain);
/* From "de.json", "app_pt_BR.arb", "de/ui.json" or "de/LC_MESSAGES/ui.po". */
Language language_of_path(const char *path);
/* Without its last part: "pt" for "pt-BR", and none for "pt". */
Language language_parent(Language language);

#endif
