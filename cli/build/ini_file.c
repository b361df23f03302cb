#include "cli/build/ini_file.h"

#include "core/mem.h"
#include "core/text.h"

#include <ini.h>
#include <stdio.h>
#include <string.h>

/*
 * inih cuts long lines and section names silently, and ends a value at " ;" even inside quotes.
 * So it sees each line only as far as its key, and headings and values come from the whole line.
 */
typedef struct {
    const char *rest;
    Buffer line;
    const char *content; /* of that line, without the blanks around it */
    int number;
    IniFile *file;
    const char *problem;
} Reader;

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

static void add_section(Reader *reader)
{
    char *copy = mem_string(reader->content + 1);
    char *end = strchr(copy, ']');
    if (!end || !is_blank_or_comment(end + 1)) {
        reader->problem = "a heading must be [KIND NAME], alone on its line";
    } else {
        bool cut;
        *end = '\0';
        char *kind = unwrap(copy, &cut);
        char *gap = kind + strcspn(kind, " \t:.\xC2");
        char *name = gap + strspn(gap, " \t:.");
        IniSection *section = MEM_APPEND(reader->file->sections, reader->file->count);
        section->name = mem_string(unwrap(name, &cut));
        *gap = '\0';
        section->kind = key_of(kind);
        section->line = reader->number;
    }
    free(copy);
}

static char *next_line(char *out, int room, void *user)
{
    Reader *reader = user;
    if (!reader->rest[0] || reader->problem)
        return NULL;
    size_t length = strcspn(reader->rest, "\n");
    buffer_truncate(&reader->line, 0);
    buffer_append(&reader->line, reader->rest, length);
    reader->rest += length + (reader->rest[length] == '\n');
    reader->number++;
    const char *content = reader->content = trim((char *)reader->line.data);
    size_t head =
        is_blank_or_comment(content) || content[0] == '[' ? 0 : strcspn(content, "=:") + 1;
    if (length > INI_LONGEST_LINE)
        reader->problem = "the line is longer than the limit of 65536 bytes";
    else if (content[0] == '[')
        add_section(reader);
    else if (head + 2 > (size_t)room)
        reader->problem = "expected KEY = VALUE";
    snprintf(out, (size_t)room, "%.*s\n", reader->problem ? 0 : (int)head, content);
    return out;
}

static int on_entry(void *user, const char *section, const char *key, const char *head_value)
{
    (void)section;
    (void)head_value;
    Reader *reader = user;
    if (reader->file->count == 0) {
        reader->problem = "a key stands before any heading; put [lcdcast] above it";
        return 0;
    }
    IniSection *last = &reader->file->sections[reader->file->count - 1];
    const char *separator = strpbrk(reader->content, "=:");
    char *value = mem_string(separator ? separator + 1 : "");
    IniEntry *entry = MEM_APPEND(last->entries, last->count);
    entry->key = key_of(key);
    entry->value = mem_string(unwrap(value, &entry->cut));
    entry->line = reader->number;
    free(value);
    return 1;
}

bool ini_file_parse(const char *path, const char *text, IniFile *file, Error *err)
{
    Reader reader = {.rest = text, .file = file};
    int bad_line = ini_parse_stream(next_line, &reader, on_entry, &reader);
    buffer_free(&reader.line);
    if (bad_line < 0)
        mem_exhausted();
    if (reader.problem && (!bad_line || bad_line == reader.number))
        return FAIL(err, ERROR_INPUT, "%s:%d: %s", path, reader.number, reader.problem);
    return !bad_line || FAIL(err, ERROR_INPUT,
                             "%s:%d: expected KEY = VALUE or a [heading]; a switch is KEY = yes",
                             path, bad_line);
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
