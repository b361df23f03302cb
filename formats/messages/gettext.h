/* Reads the catalogues of GNU gettext: .po and .pot, which are text, and the compiled .mo. */
#ifndef FORMATS_MESSAGES_GETTEXT_H
#define FORMATS_MESSAGES_GETTEXT_H

#include "core/buffer.h"
#include "core/text.h"

/* All its text is UTF-8. */
typedef struct {
    char *context;           /* or NULL */
    StringList sources;      /* msgid, and msgid_plural if it has one */
    StringList translations; /* one for each plural form; "" where there is none yet */
    bool fuzzy;
    bool c_format; /* it goes through printf */
    int line;      /* in a .mo, the entry's number */
} GettextEntry;

/* Start from {0}. */
typedef struct {
    GettextEntry *items; /* without the header, and without obsolete entries */
    size_t count;
    char *header; /* or NULL */
} GettextFile;

/* Whether the bytes start as a .mo does. */
bool gettext_is_compiled(const Buffer *bytes);
/* Text that is not Unicode is in `encoding`, or if that is NULL, in the one that the header names.
 * Free the file even on failure. */
bool gettext_read(const char *path, const Buffer *bytes, const char *encoding, GettextFile *file,
                  Error *err);
/* A new string: the value of a header line such as "Language", or "". */
char *gettext_header(const GettextFile *file, const char *name);
/* Whether every form has its translation. */
bool gettext_is_translated(const GettextEntry *entry);
void gettext_free(GettextFile *file);

/* The two readers, which leave the header among the entries and do not convert the strings. */
bool gettext_read_po(const char *path, const char *text, GettextFile *file, Error *err);
bool gettext_read_mo(const char *path, const Buffer *bytes, GettextFile *file, Error *err);

#endif
