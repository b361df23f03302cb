#include "core/notes.h"

#include "core/buffer.h"

PRINTF_LIKE(2, 0) static void add(StringList *list, const char *format, va_list args)
{
    Buffer text = {0};
    buffer_vprintf(&text, format, args);
    strings_add(list, buffer_text(&text));
    buffer_free(&text);
}

void notes_warn(Notes *notes, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    if (notes)
        add(&notes->warnings, format, args);
    va_end(args);
}

void notes_detail(Notes *notes, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    if (notes)
        add(&notes->details, format, args);
    va_end(args);
}

void notes_add_all(Notes *notes, const char *label, const Notes *more)
{
    for (size_t i = 0; i < more->warnings.count; i++)
        notes_warn(notes, "%s%s%s", label ? label : "", label ? ": " : "", more->warnings.items[i]);
    for (size_t i = 0; i < more->details.count; i++)
        notes_detail(notes, "%s%s%s", label ? label : "", label ? ": " : "",
                     more->details.items[i]);
}

void notes_free(Notes *notes)
{
    strings_free(&notes->warnings);
    strings_free(&notes->details);
}
