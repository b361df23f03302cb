#include "formats/messages/placeholder.h"

#include <string.h>

#define DIGITS "0123456789"
#define NAME_CHARACTERS DIGITS "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* Both give 0 if there is none. */
static size_t printf_length(const char *text)
{
    const char *at = text + 1;
    if (*at == '(' && at[1 + strspn(at + 1, NAME_CHARACTERS)] == ')')
        at += 2 + strspn(at + 1, NAME_CHARACTERS);
    at += strspn(at, DIGITS "$-+#.*");
    at += strspn(at, "hlLz");
    return *at && strchr("diuoxXfFeEgGcsS@", *at) ? (size_t)(at - text) + 1 : 0;
}

static size_t braces_length(const char *text)
{
    const char *at = text + 1 + (text[1] == '{');
    at += strspn(at, NAME_CHARACTERS " .");
    if (*at == ':' || *at == ',') /* a format, or ICU's "{count, plural, ...}" */
        at += strcspn(at, "{}");
    return *at == '}' || *at == '{' ? (size_t)(at - text) + 1 + (*at == '}' && at[1] == '}') : 0;
}

const char *placeholder_find(const char *text, size_t *length)
{
    for (; (text = strpbrk(text, "%{")); text += text[0] == '%' && text[1] == '%' ? 2 : 1)
        if ((*length = *text == '%' ? printf_length(text) : braces_length(text)) > 0)
            return text;
    return NULL;
}

const char *placeholder_characters(const char *placeholder, size_t length)
{
    static const struct {
        const char *conversions, *characters;
    } numbers[] = {
        {"di", DIGITS " -"},     {"uo", DIGITS " "},   {"x", DIGITS " abcdef"},
        {"X", DIGITS " ABCDEF"}, {"fF", DIGITS " -."}, {"eg", DIGITS " -.+e"},
        {"EG", DIGITS " -.+E"},
    };
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (strchr(numbers[i].conversions, placeholder[length - 1]))
            return numbers[i].characters;
    return "";
}
