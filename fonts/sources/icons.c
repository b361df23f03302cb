#include "fonts/sources/icons.h"

#include "core/mem.h"
#include "fonts/characters.h"
#include "fonts/sources/face_lookup.h"
#include "fonts/sources/ranges.h"

#include <string.h>
#include <utf8proc.h>

enum { PRIVATE_FIRST = 0xE000, MOST_SUGGESTIONS = 6 };

/* What style sheets put before the names. */
static const char *const class_prefixes[] = {"fa-", "mdi-", "bi-", "ti-", "ri-", "nf-", "icon-"};

typedef struct {
    Typeface *typeface;
    FaceLookup **lookups;
    size_t count;
} Search;

/* A new string of capitals and digits, with one underscore for whatever lies between them. */
static char *symbol_of(const char *name)
{
    Buffer symbol = {0};
    bool gap = false;
    for (; *name; name++) {
        bool kept = text_lower(*name) != text_upper(*name) || (*name >= '0' && *name <= '9');
        if (kept)
            buffer_printf(&symbol, "%s%c", gap && symbol.size ? "_" : "", text_upper(*name));
        gap = !kept;
    }
    return buffer_take(&symbol);
}

static bool is_private(uint32_t character)
{
    return utf8proc_category((int32_t)character) == UTF8PROC_CATEGORY_CO;
}

/* The very name, or else one that differs in letter case or in - for _. */
static unsigned find_in_face(FaceLookup *lookup, const char *name)
{
    size_t count;
    const GlyphName *names = face_lookup_names(lookup, &count);
    unsigned loose = 0;
    for (size_t i = 0; i < count; i++) {
        const char *a = names[i].name, *b = name;
        if (strcmp(a, b) == 0)
            return names[i].index;
        while (*a && *b &&
               (text_lower(*a) == text_lower(*b) || (strchr("-_", *a) && strchr("-_", *b))))
            a++, b++;
        if (!*a && !*b && !loose)
            loose = names[i].index;
    }
    return loose;
}

/* Text fonts have glyphs called `plus` and `house` too, so one with a private code goes first. */
static bool find_icon(const Search *search, const char *name, Icon *icon)
{
    for (size_t i = 0; i < search->count && !(icon->index && is_private(icon->character)); i++) {
        unsigned index = find_in_face(search->lookups[i], name);
        uint32_t character = index ? face_lookup_character(search->lookups[i], index) : 0;
        if (index && (!icon->index || is_private(character)))
            *icon = (Icon){.character = character, .source = i, .index = index};
    }
    return icon->index != 0;
}

static bool fail_with_near_names(const Search *search, const char *name, Error *err)
{
    Suggestion nearest = {.word = name};
    StringList holding = {0};
    char *wanted = symbol_of(name);
    for (size_t i = 0; i < search->count; i++) {
        size_t count;
        const GlyphName *names = face_lookup_names(search->lookups[i], &count);
        for (size_t k = 0; k < count; k++) {
            char *symbol = symbol_of(names[k].name);
            suggestion_offer(&nearest, names[k].name);
            if (wanted[0] && strstr(symbol, wanted))
                strings_add(&holding, names[k].name);
            free(symbol);
        }
    }
    Buffer near = {0};
    if (nearest.best[0])
        buffer_printf(&near, "'%s'", nearest.best);
    for (size_t i = 0; i < holding.count && i < MOST_SUGGESTIONS; i++)
        if (strcmp(holding.items[i], nearest.best) != 0)
            buffer_printf(&near, "%s'%s'", near.size ? ", " : "", holding.items[i]);
    error_set(err, ERROR_INPUT, "no glyph or ligature in %s is called '%s'",
              typeface_name(search->typeface), name);
    if (near.size)
        error_set(err, ERROR_INPUT, "%s; did you mean %s?", err->message, buffer_text(&near));
    else
        error_set(err, ERROR_INPUT,
                  "%s; not every font names its icons, so give the code too, as in %s=U+F1EB",
                  err->message, name);
    buffer_free(&near);
    strings_free(&holding);
    free(wanted);
    return false;
}

/* An icon keeps its character unless it has none, or an earlier font has another glyph there. */
static bool settle_character(const Icons *icons, Typeface *typeface, Icon *icon)
{
    for (size_t i = 0; typeface_face(typeface, icon->source) && i < icons->count; i++)
        if (icons->items[i].source == icon->source && icons->items[i].index == icon->index)
            icon->character = icons->items[i].character;
    Glyph there;
    if (icon->character && typeface_find(typeface, icon->character, &there) &&
        there.source == icon->source && there.index == icon->index)
        return true;
    for (icon->character = PRIVATE_FIRST; icon->character <= CHARACTER_LAST; icon->character++) {
        if (is_private(icon->character) && !typeface_find(typeface, icon->character, &there)) {
            typeface_bind(typeface, icon->character, icon->source, icon->index);
            return true;
        }
    }
    return false;
}

static bool find_by_name(const Search *search, const char *name, Icon *icon, Error *err)
{
    const char *bare = name;
    for (size_t i = 0; i < COUNT_OF(class_prefixes); i++)
        if (text_starts_nocase(name, class_prefixes[i]) && name[strlen(class_prefixes[i])])
            bare = name + strlen(class_prefixes[i]);
    return find_icon(search, name, icon) || find_icon(search, bare, icon) ||
           fail_with_near_names(search, bare, err);
}

static bool find_by_code(const Search *search, const char *code, Icon *icon, Error *err)
{
    Ranges ranges = {0};
    bool ok = ranges_parse(code, false, &ranges, err) && ranges.count == 1 &&
              ranges.items[0].first == ranges.items[0].last;
    uint32_t character = ok ? ranges.items[0].first : 0;
    free(ranges.items);
    Glyph glyph;
    if (!ok)
        return FAIL(err, ERROR_USAGE, "'%s' is not one character; write wifi=U+F1EB", code);
    if (!typeface_find(search->typeface, character, &glyph))
        return FAIL(err, ERROR_INPUT, "no glyph in %s for %s", typeface_name(search->typeface),
                    character_label(character).text);
    *icon = (Icon){.character = character, .source = glyph.source, .index = glyph.index};
    return true;
}

/* Cuts a =CODE off the name. */
static bool add_icon(Icons *icons, const Search *search, char *name, Charset *set, Error *err)
{
    Icon icon = {0};
    char *code = strchr(name + 1, '=');
    if (code)
        *code++ = '\0';
    if (!(code ? find_by_code(search, code, &icon, err) : find_by_name(search, name, &icon, err)))
        return false;
    if (!settle_character(icons, search->typeface, &icon))
        return FAIL(err, ERROR_INPUT, "the fonts leave no private character free for '%s'", name);
    icon.symbol = symbol_of(name);
    for (size_t i = 0; i < icons->count; i++) {
        const Icon *other = &icons->items[i];
        if (strcmp(other->symbol, icon.symbol) == 0) {
            free(icon.symbol);
            return other->character == icon.character ||
                   FAIL(err, ERROR_USAGE,
                        "'%s' and an earlier name would share one macro; name one of them "
                        "yourself, as in other=U+F1EB",
                        name);
        }
    }
    *MEM_APPEND(icons->items, icons->count) = icon;
    charset_add(set, icon.character, WANT_BY_NAME)->any_code = true;
    return true;
}

bool icons_add(Icons *icons, const char *list, Typeface *typeface, Charset *set, Error *err)
{
    static const char separators[] = ", \t\r\n";
    Search search = {.typeface = typeface};
    for (size_t i = 0; i < typeface_count(typeface); i++)
        *MEM_APPEND(search.lookups, search.count) = face_lookup_open(typeface_face(typeface, i));
    bool ok = true;
    for (list += strspn(list, separators); ok && *list; list += strspn(list, separators)) {
        size_t length = strcspn(list, separators);
        char *name = text_format("%.*s", (int)length, list);
        ok = add_icon(icons, &search, name, set, err);
        free(name);
        list += length;
    }
    for (size_t i = 0; i < search.count; i++)
        face_lookup_close(search.lookups[i]);
    free(search.lookups);
    return ok;
}

void icons_free(Icons *icons)
{
    for (size_t i = 0; i < icons->count; i++)
        free(icons->items[i].symbol);
    free(icons->items);
    *icons = (Icons){0};
}
