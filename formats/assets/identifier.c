#include "formats/assets/identifier.h"

#include "core/buffer.h"
#include "core/mem.h"
#include "core/text.h"

#include <string.h>
#include <utf8proc.h>

/* Each list has a space before and after every word. */
static const char keywords[] =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t"
    " char32_t char8_t class co_await co_return co_yield compl concept const const_cast consteval"
    " constexpr constinit continue decltype default delete do double dynamic_cast else enum"
    " explicit export extern false float for friend goto if inline int long main mutable namespace"
    " new noexcept not not_eq nullptr operator or or_eq private protected public register"
    " reinterpret_cast requires restrict return short signed sizeof static static_assert"
    " static_cast struct switch template this thread_local throw true try typedef typeid typename"
    " typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq"
    " NULL PROGMEM ";

/* Python's keywords, and what the C library, the compilers and the Arduino core declare. Names
 * such as size and int8 are here because <stdint.h> defines SIZE_WIDTH and INT8_WIDTH. */
static const char taken[] =
    " abort abs access acos alarm as asin assert async atan atexit await bit boolean byte calloc"
    " cbrt ceil cli clock close complex constrain cos cosh def degrees del delay div drem dup elif"
    " erf errno except exit exp fabs finally floor fork free from gamma getc gets global i386"
    " import in index init int16 int32 int64 int8 interrupts intmax intptr is isinf isnan j0 j1 jn"
    " kill lambda link linux log log10 log2 logb loop malloc map max memcpy memset micros millis"
    " min nan nice nonlocal open pass pause pipe pow printf ptrdiff putc puts radians raise rand"
    " random read remainder remove rename rewind rindex rint round schar sei select setup shrt"
    " signal sin sinh size sleep sq sqrt stat std stderr stdin stdout strlen sync system tan tanh"
    " time times tone trunc uchar uint uint16 uint32 uint64 uint8 uintmax uintptr ullong llong"
    " ulong unix unlink ushort ushrt wait wchar wint with word write y0 y1 yield yn ";

/* What writers put after a name, in symbols and in macros. */
static const char suffixes[] = " attributes bitmap bitmaps bits cell cmaps data delays dsc frame"
                               " frames glyphs kern map mask pattern patterns ";

static bool listed(const char *list, const char *word, size_t length)
{
    for (const char *at = list; at[1]; at = strchr(at + 1, ' '))
        if (strncmp(at + 1, word, length) == 0 && at[length + 1] == ' ')
            return true;
    return false;
}

static bool is_digit(int c)
{
    return c >= '0' && c <= '9';
}

static bool is_letter(int c)
{
    return text_lower(c) >= 'a' && text_lower(c) <= 'z';
}

static void separate(Buffer *name)
{
    if (name->size && name->data[name->size - 1] != '_')
        buffer_byte(name, '_');
}

static void add_character(Buffer *name, int32_t code)
{
    enum { MOST_PARTS = 20 };
    int32_t parts[MOST_PARTS];
    int boundary = 0;
    utf8proc_ssize_t count = utf8proc_decompose_char(
        code, parts, MOST_PARTS,
        UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK, &boundary);
    for (int i = 0; i < count && i < MOST_PARTS; i++) {
        if (is_letter(parts[i]) || is_digit(parts[i]))
            buffer_byte(name, (unsigned)text_lower(parts[i]));
        else if (parts[i] >= 0x80 && utf8proc_category_string(parts[i])[0] != 'Z')
            buffer_printf(name, "u%04x", (unsigned)parts[i]);
        else
            separate(name);
    }
}

char *identifier_from(const char *text, const char *prefix)
{
    Buffer name = {0};
    while (*text) {
        int32_t code;
        utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)text, -1, &code);
        add_character(&name, length > 0 ? code : (uint8_t)*text); /* else taken as Latin-1 */
        text += length > 0 ? length : 1;
    }
    if (name.size && name.data[name.size - 1] == '_')
        buffer_truncate(&name, name.size - 1);
    const char *word = buffer_text(&name);
    size_t size = name.size;
    bool type_like = size > 2 && strcmp(word + size - 2, "_t") == 0;
    if (size && !is_digit(word[0]) && !type_like && !listed(keywords, word, size) &&
        !listed(taken, word, size) && !text_starts_nocase(word, "lcdcast_"))
        return buffer_take(&name);
    char *prefixed = text_format("%s%s%s", prefix, size ? "_" : "", word);
    buffer_free(&name);
    return prefixed;
}

bool identifier_check(const char *name, Error *err)
{
    bool valid = name[0] && !is_digit(name[0]);
    for (const char *c = name; *c; c++)
        valid = valid && (is_letter(*c) || is_digit(*c) || *c == '_');
    if (valid && !listed(keywords, name, strlen(name)))
        return true;
    char *better = identifier_from(name, "my");
    error_set(err, ERROR_USAGE, "'%s' is %s; try '%s'", name,
              valid ? "reserved in C or C++" : "not a C identifier", better);
    free(better);
    return false;
}

static bool extends(const char *longer, const char *name)
{
    if (!text_starts_nocase(longer, name))
        return false;
    const char *rest = longer + strlen(name);
    return !rest[0] || (rest[0] == '_' && listed(suffixes, rest + 1, strcspn(rest + 1, "_")));
}

bool identifier_clashes(const char *a, const char *b)
{
    return extends(a, b) || extends(b, a);
}
