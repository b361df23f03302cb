#include "fonts/sources/font_name.h"

#include "core/mem.h"
#include "core/os/file.h"
#include "fonts/sources/family.h"

#include <string.h>

size_t font_name_length(const char *text)
{
    const char *sign = strrchr(text, '@');
    size_t digits = sign && sign > text ? strspn(sign + 1, "0123456789") : 0;
    bool sized = digits && (!sign[1 + digits] || text_equal_nocase(sign + 1 + digits, "px"));
    return sized ? (size_t)(sign - text) : strlen(text);
}

bool font_name_is_word(const char *text)
{
    size_t length = font_name_length(text);
    for (size_t i = 0; i < length; i++)
        if (text[i] == '.' && text_lower(text[i + 1]) != text_upper(text[i + 1]))
            return false;
    return length > 0 && strcspn(text, "/\\,*?[@") >= length && text[0] != '-';
}

bool font_name_resolve(const char *text, size_t folder, int usual_size, FontName *name, Error *err)
{
    size_t length = file_exists(text) ? strlen(text) : font_name_length(text);
    long size = text[length] ? strtol(text + length + 1, NULL, 10) : 0;
    *name = (FontName){0};
    if (text[length] && (size < 1 || size > TYPEFACE_LARGEST_SIZE))
        return FAIL(err, ERROR_USAGE, "%s: the size after @ is in pixels, from 1 to %d", text,
                    TYPEFACE_LARGEST_SIZE);
    name->size = (int)size;
    char *path = text_format("%.*s", (int)length, text);
    const char *word = path + (folder < length ? folder : length);
    bool builtin = text_equal_nocase(word, TYPEFACE_BUILTIN), ok = true;
    if (!builtin && (file_exists(path) || !font_name_is_word(word)))
        name->path = mem_string(path);
    else if (!builtin)
        ok = family_find(word, size ? name->size : usual_size, &name->path, &name->index, err) ||
             FAIL_IN(err, "%s", path);
    free(path);
    return ok;
}
