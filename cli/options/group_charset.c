#include "cli/options/group_charset.h"

#include "cli/options/group_font.h"
#include "core/os/file.h"
#include "formats/messages/printed.h"

#include <string.h>

const OptionGroup charset_options = {
    .title = "Characters",
    .options =
        (const Option[]){
            {.name = "range",
             .value = "LIST",
             .repeats = true,
             .help = "such as 32-126,0x400-0x45F,U+B0,A-Z, or ascii, digits, latin1, latin-ext, "
                     "greek, cyrillic, all (default: ascii)"},
            {.name = "chars", .value = "TEXT", .repeats = true, .help = "these very characters"},
            {.name = "chars-from",
             .value = "FILE",
             .is_path = true,
             .repeats = true,
             .help = "the characters of a text file, or of the strings in C, JSON, .po or .mo"},
            {.name = "exclude", .value = "LIST", .repeats = true, .help = "ranges to leave out"},
            {.name = "map",
             .value = "LIST",
             .repeats = true,
             .help = "add characters under other codes, such as U+B0=127 or 0x410-0x44F=0xC0"},
            {.name = "codepage",
             .value = "NAME",
             .help = "store glyphs under the codes of an 8-bit code page, such as cp1251; alone, "
                     "it chooses all of them"},
            {0},
        },
};

static bool add_file(const Args *args, const char *path, Charset *set, StringList *dependencies,
                     Notes *notes, Error *err)
{
    enum { LARGEST_FILE = 16 << 20 };
    Printed printed = {.encoding = args_string(args, "encoding"),
                       .codepage = set->page ? set->page->name : NULL};
    Buffer bytes = {0};
    if (strcmp(path, "-") != 0)
        strings_add(dependencies, path);
    bool ok = file_read(path, LARGEST_FILE, &bytes, err) &&
              printed_read(path_label(path), &bytes, &printed, notes, err);
    charset_add_text(set, buffer_text(&printed.text));
    for (size_t i = 0; i < printed.numbers.size; i++)
        charset_add(set, printed.numbers.data[i], WANT_IF_THERE);
    buffer_free(&printed.text);
    buffer_free(&printed.numbers);
    buffer_free(&bytes);
    return ok;
}

static bool add_text(const Args *args, const char *typed, Charset *set, Error *err)
{
    Buffer text = {0};
    bool ok = options_typed_text(args, typed, &text, err);
    charset_add_text(set, buffer_text(&text));
    buffer_free(&text);
    return ok;
}

static bool add_option(const Args *args, const Arg *arg, Charset *set, StringList *dependencies,
                       Notes *notes, Error *err)
{
    const char *name = arg->option->name;
    if (strcmp(name, "range") == 0)
        return charset_add_ranges(set, arg->value, err);
    if (strcmp(name, "map") == 0)
        return charset_add_maps(set, arg->value, err);
    if (strcmp(name, "chars") == 0)
        return add_text(args, arg->value, set, err);
    if (strcmp(name, "chars-from") == 0)
        return add_file(args, arg->value, set, dependencies, notes, err);
    return true;
}

static bool blame(const Args *args, const char *name, Error *err)
{
    args_blame(args, name, err);
    return false;
}

bool options_charset(const Args *args, bool only_maps, Codepage *page, Charset *set,
                     StringList *dependencies, Notes *notes, Error *err)
{

    const char *text = args_string(args, "codepage");
    if (text && !codepage_find(text, page, err))
        return blame(args, "codepage", err);
    set->page = text ? page : NULL;

    bool chosen =
        args_has(args, "range") || args_has(args, "chars") || args_has(args, "chars-from");
    if (!chosen && !(only_maps && args_has(args, "map")) &&
        !charset_add_ranges(set, set->page ? "32-255" : "ascii", err))
        return false;
    /* In the order given, which is the order of CG RAM patterns. */
    for (const Arg *arg = args->given; arg < args->given + args->given_count; arg++)
        if (!add_option(args, arg, set, dependencies, notes, err))
            return blame(args, arg->option->name, err);
    for (size_t i = 0; (text = args_nth(args, "exclude", i)); i++)
        if (!charset_exclude(set, text, err))
            return blame(args, "exclude", err);
    return charset_finish(set, notes, err) &&
           (set->count > 0 ||
            FAIL(err, ERROR_INPUT,
                 "no characters are chosen; check --range, --chars and --exclude"));
}
