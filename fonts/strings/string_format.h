/* The bytes of a table of strings, which docs/strings.md describes. */
#ifndef FONTS_STRINGS_STRING_FORMAT_H
#define FONTS_STRINGS_STRING_FORMAT_H

#define STRINGS_MAGIC "LS"

enum {
    STRINGS_VERSION = 1,
    STRINGS_AT_VERSION = 2,
    STRINGS_AT_PACKING = 3,
    STRINGS_AT_WIDE = 4,
    STRINGS_AT_LANGUAGES = 5,
    STRINGS_AT_KEYS = 6,
    STRINGS_HEADER_SIZE = 8,

    STRINGS_PLURAL = 0xFF, /* in place of a string's count of reversed areas */
};

/* Bit n of the byte at STRINGS_AT_WIDE says that field n takes one byte more than its least. */
typedef enum { FIELD_X, FIELD_Y, FIELD_SHAPE, FIELD_OFFSET } StringField;

static inline int string_field_size(unsigned wide, StringField field)
{
    return (field == FIELD_OFFSET ? 2 : 1) + (int)(wide >> field & 1);
}

#endif
