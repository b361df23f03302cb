/* Legacy character sets through iconv: 8-bit code pages, and what old bitmap fonts are coded in. */
#ifndef FONTS_SOURCES_CODEPAGE_H
#define FONTS_SOURCES_CODEPAGE_H

#include "core/error.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { CODEPAGE_SIZE = 256 };

typedef struct {
    char name[32];
    uint32_t characters[CODEPAGE_SIZE]; /* 0 where the code is unassigned */
} Codepage;

/* By any name that iconv knows, or a bare number such as 1251. Refuses multi-byte encodings. */
bool codepage_find(const char *name, Codepage *page, Error *err);
/* The character's code, or -1. */
int codepage_code(const Codepage *page, uint32_t character);

/* The character that `length` bytes stand for in an encoding, for many codes in a row. */
typedef struct Decoder Decoder;

/* NULL if iconv does not know the encoding. */
Decoder *decoder_open(const char *encoding);
/* 0 if the bytes are not one character; `incomplete` (may be NULL) says if more could follow. */
uint32_t decoder_character(Decoder *decoder, const uint8_t *bytes, size_t length, bool *incomplete);
void decoder_close(Decoder *decoder);

#endif
