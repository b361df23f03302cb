#include "cli/build/ini_file.h"

#include "core/mem.h"
#include "core/text.h"

#include <stdio.h>
#include <string.h>

static const char no_break_space[] = "\xC2\xA0";
static const char *const quotes[][2] = {
    {"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}, {"„", "“"}};

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static char *trim(char *text)
{
    text = text_trim(text);
    while (starts_with(text, no_break_space))
        text = text_trim(text + strlen(no_break_space));
    for (size_t n; (n = strlen(text)) >= 2 && starts_with(text + n - 2, no_break_space);) {
        text[n - 2] = '\0';
        text_trim(text);
    }
    return text;
}

static bool is_blank_or_comment(const char *text)
{
    text += strspn(text, " \t");
    return !text[0] || text[0] == ';' || text[0] == '#';
}

/* Takes quotes or else a final comment off, in place. "#1" and "a;b" are no comments. */
static char *unwrap(char *value, bool *cut)
{
    value = trim(value);
    for (size_t i = 0; i < COUNT_OF(quotes); i++) {
        if (!starts_with(value, quotes[i][0]))
            continue;
        char *inside = value + strlen(quotes[i][0]);
        for (char *end = inside; (end = strstr(end, quotes[i][1])); end++)
            if (is_blank_or_comment(end + strlen(quotes[i][1]))) {
                *end = '\0';
                return inside;
            }
    }
    for (char *at = value; at[0] && at[1]; at++)
        if (strchr(" \t", at[0]) && (at[1] == ';' || (at[1] == '#' && strchr(" \t#", at[2])))) {
            *at = '\0';
            *cut = true;
            break;
        }
    return trim(value);
}

static char *key_of(const char *text)
{
    char *copy = mem_string(text);
    bool cut;
    Buffer key = {0};
    const char *at = unwrap(copy, &cut);
    for (at += strspn(at, "-"); *at;) {
        size_t gap = strspn(at, " \t_-");
        buffer_byte(&key, gap ? '-' : (unsigned)text_lower(*at));
        at += gap ? gap : 1;
    }
    free(copy);
    return buffer_take(&key);
}

/* This and the next two give what is wrong with the line, or NULL. They may change it. */
static const char *add_section(IniFile *file, char *line, int number)
{
    char *end = strchr(line, ']');
    if (!end || !is_blank_or_comment(end + 1))
        return "a heading must be [KIND NAME], alone on its line";
    bool cut;
    *end = '\0';
    char *kind = unwrap(line + 1, &cut);
    char *gap = kind + strcspn(kind, " \t:.\xC2");
    char *name = gap + strspn(gap, " \t:.");
    IniSection *section = MEM_APPEND(file->sections, file->count);
    section->name = mem_string(unwrap(name, &cut));
    *gap = '\0';
    section->kind = key_of(kind);
    section->line = number;
    return NULL;
}

static const char *add_entry(IniFile *file, char *line, int number)
{
    char *separator = strpbrk(line, "=:");
    if (separator)
        *separator = '\0';
    if (!separator || strstr(line, " ;") || strstr(line, "\t;"))
        return "expected KEY = VALUE or a [heading]; a switch is KEY = yes";
    if (file->count == 0)
        return "a key stands before any heading; put [lcdcast] above it";
    IniSection *last = &file->sections[file->count - 1];
    IniEntry *entry = MEM_APPEND(last->entries, last->count);
    entry->key = key_of(line);
    entry->value = mem_string(unwrap(separator + 1, &entry->cut));
    entry->line = number;
    return NULL;
}

static const char *add_line(IniFile *file, char *line, int number)
{
    if (strlen(line) > INI_LONGEST_LINE)
        return "the line is longer than the limit of 65536 bytes";
    line = trim(line);
    if (is_blank_or_comment(line))
        return NULL;
    return (line[0] == '[' ? add_section : add_entry)(file, line, number);
}

bool ini_file_parse(const char *path, const char *text, IniFile *file, Error *err)
{
    for (int number = 1; *text; number++) {
        size_t length = strcspn(text, "\n");
        char *line = text_format("%.*s", (int)length, text);
        const char *problem = add_line(file, line, number);
        free(line);
        if (problem)
            return FAIL(err, ERROR_INPUT, "%s:%d: %s", path, number, problem);
        text += length + (text[length] == '\n');
    }
    return true;
}

void ini_file_free(IniFile *file)
{
    for (size_t i = 0; i < file->count; i++) {
        IniSection *section = &file->sections[i];
        for (size_t k = 0; k < section->count; k++) {
            free(section->entries[k].key);
            free(section->entries[k].value);
        }
        free(section->entries);
        free(section->kind);
        free(section->name);
    }
    free(file->sections);
    *file = (IniFile){0};
}
