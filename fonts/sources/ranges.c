#include "fonts/sources/ranges.h"

#include "core/mem.h"
#include "core/text.h"
#include "fonts/characters.h"

#include <string.h>

static const struct {
    const char *name;
    const char *list;
} named_sets[] = {
    {"ascii", "U+20-7E"},
    {"space", "U+20"},
    {"digits", "U+30-39"},
    {"0-9", "U+30-39"}, /* nobody means the first ten control codes by it */
    {"upper", "U+41-5A"},
    {"lower", "U+61-7A"},
    {"letters", "U+41-5A U+61-7A"},
    {"punctuation", "U+21-2F U+3A-40 U+5B-60 U+7B-7E"},
    {"latin1", "U+20-7E U+A0-FF"},
    {"latin-1", "U+20-7E U+A0-FF"},
    {"latin-ext", "U+100-17F U+218-21B"},
    {"greek", "U+386 U+388-38A U+38C U+38E-3A1 U+3A3-3CE"},
    {"cyrillic", "U+400-45F U+490-491"},
    {"hebrew", "U+5D0-5EA"},
    {"arrows", "U+2190-2195"},
    {"box", "U+2500-257F"},
    {"blocks", "U+2580-259F"},
    {"hiragana", "U+3041-3096"},
    {"katakana", "U+30A1-30FC"},
    {"halfwidth-katakana", "U+FF61-FF9F"},
    {"cjk", "U+4E00-9FA5"},
    {"hangul", "U+AC00-D7A3"},
};

static const char decimal_digits[] = "0123456789";
static const char hex_digits[] = "0123456789abcdefABCDEF";
static const char separators[] = ", \t\r\n";

typedef enum { WRITTEN_NUMBER, WRITTEN_UNICODE, WRITTEN_LITERAL } Written;

static bool read_digits(const char **at, const char *digits, uint32_t *value)
{
    size_t length = strspn(*at, digits);
    uint32_t base = digits == hex_digits ? 16 : 10;
    *value = 0;
    for (size_t i = 0; i < length && *value <= CHARACTER_LAST; i++)
        *value = *value * base + (uint32_t)(strchr(hex_digits, text_lower((*at)[i])) - hex_digits);
    *at += length;
    return length > 0;
}

/* `written` comes in as the form of the range's start, since U+4E00-9FA5 is hexadecimal twice. */
static bool read_value(const char **at, Written *written, uint32_t *value)
{
    bool unicode = text_starts_nocase(*at, "u+");
    if (unicode || text_starts_nocase(*at, "0x")) {
        *at += 2;
        *written = unicode ? WRITTEN_UNICODE : WRITTEN_NUMBER;
        return read_digits(at, hex_digits, value);
    }
    if (*written == WRITTEN_UNICODE)
        return read_digits(at, hex_digits, value);
    if (strspn(*at, decimal_digits)) {
        *written = WRITTEN_NUMBER;
        return read_digits(at, decimal_digits, value);
    }
    *written = WRITTEN_LITERAL;
    *value = character_next(at);
    return *value != 0;
}

static bool read_range(const char **at, Range *range)
{
    Written written = WRITTEN_NUMBER;
    if (!read_value(at, &written, &range->first))
        return false;
    range->last = range->first;
    range->numeric = written == WRITTEN_NUMBER;
    size_t dash = **at == '-' ? 1 : strncmp(*at, "..", 2) == 0 ? 2 : 0;
    *at += dash;
    return !dash || read_value(at, &written, &range->last);
}

static bool read_target(const char **at, Range *range)
{
    Written written = WRITTEN_NUMBER;
    if (**at != '=' && **at != '>')
        return false;
    ++*at;
    return read_value(at, &written, &range->target);
}

static bool unknown_item(const char *item, bool maps, Error *err)
{
    if (maps)
        return FAIL(err, ERROR_USAGE, "cannot read '%s'; write U+B0=127 or 0x410-0x44F=0xC0", item);
    Suggestion near = {.word = item};
    for (size_t i = 0; i < COUNT_OF(named_sets) && !strpbrk(item, decimal_digits); i++)
        suggestion_offer(&near, named_sets[i].name);
    error_set(err, ERROR_USAGE, "cannot read '%s'", item);
    suggestion_append(&near, "",
                      "write 32-126, 0x400-0x45F, U+B0, A-Z, or a name such as ascii, latin1, "
                      "cyrillic or all",
                      err);
    return false;
}

static bool parse_item(const char *item, bool maps, Ranges *ranges, Error *err)
{
    Range range = {0};
    const char *at = item;
    if (!read_range(&at, &range) || (maps && !read_target(&at, &range)) || *at)
        return unknown_item(item, maps, err);
    if (range.first > range.last)
        return FAIL(err, ERROR_USAGE, "'%s' runs backwards; put the lower end first", item);
    if (range.last > CHARACTER_LAST || range.target + (range.last - range.first) > CHARACTER_LAST)
        return FAIL(err, ERROR_USAGE, "'%s' goes past U+10FFFF, where Unicode ends", item);
    *MEM_APPEND(ranges->items, ranges->count) = range;
    return true;
}

static bool add_named(const char *name, Ranges *ranges)
{
    if (text_equal_nocase(name, "all")) {
        *MEM_APPEND(ranges->items, ranges->count) =
            (Range){.last = CHARACTER_LAST, .everything = true};
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(named_sets); i++) {
        if (!text_equal_nocase(name, named_sets[i].name))
            continue;
        for (const char *at = named_sets[i].list; *at; at += strspn(at, separators))
            read_range(&at, MEM_APPEND(ranges->items, ranges->count));
        return true;
    }
    return false;
}

bool ranges_parse(const char *list, bool maps, Ranges *ranges, Error *err)
{
    bool ok = true;
    for (list += strspn(list, separators); ok && *list; list += strspn(list, separators)) {
        /* "32 - 126" and "U+B0 = 127" are one item, or the dash would be taken as a character. */
        Buffer item = {0};
        for (bool joined = true; joined;) {
            size_t length = strcspn(list, separators);
            buffer_append(&item, list, length);
            list += length + strspn(list + length, " ");
            bool open = item.size > 1 && strchr("-=>", item.data[item.size - 1]);
            bool sign = *list && strchr("-=>", *list) && list[1] == ' ';
            joined = *list && !strchr(separators, *list) && (open || sign);
        }
        ok = (!maps && add_named(buffer_text(&item), ranges)) ||
             parse_item(buffer_text(&item), maps, ranges, err);
        buffer_free(&item);
    }
    return ok;
}

/* '0', 'a' or 'A' for an ASCII digit or letter; else 0. */
static int kind_of(char c)
{
    return c >= '0' && c <= '9' ? '0' : text_upper(c) != c ? 'a' : text_lower(c) != c ? 'A' : 0;
}

bool ranges_look_alike(const char *text)
{
    bool spans = false, others = false;
    for (const char *at = text; *at; at++) {
        bool span = kind_of(*at) && at[1] == '-' && kind_of(at[2]) == kind_of(*at) && at[2] > *at;
        spans |= span;
        others |= !span && kind_of(*at);
        at += span ? 2 : 0;
    }
    Range range = {0};
    return (spans && !others) || (read_range(&text, &range) && !*text && range.last > range.first &&
                                  range.first >= ' ' && range.last <= CHARACTER_LAST);
}
