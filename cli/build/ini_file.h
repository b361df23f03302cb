/* Reads an INI file as people save and type it, keeping each line's number. INI libraries cut long
 * lines silently, and end a value at " ;" even inside quotes. */
#ifndef CLI_BUILD_INI_FILE_H
#define CLI_BUILD_INI_FILE_H

#include "core/buffer.h"

enum { INI_LONGEST_LINE = 1 << 16 };

typedef struct {
    char *key; /* in lower case, with '-' between its words */
    char *value;
    bool cut; /* the value had no quotes, and a comment was taken off its end */
    int line;
} IniEntry;

typedef struct {
    char *kind; /* the heading's first word, in lower case */
    char *name; /* the rest of it, or "" */
    int line;
    IniEntry *entries;
    size_t count;
} IniSection;

/* Start from {0}. */
typedef struct {
    IniSection *sections;
    size_t count;
} IniFile;

/* `text` is clean UTF-8. Errors start with "PATH:LINE". Free the file even then. */
bool ini_file_parse(const char *path, const char *text, IniFile *file, Error *err);
void ini_file_free(IniFile *file);

#endif
