#include "fonts/sources/codepage.h"

#include "core/buffer.h"
#include "core/mem.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>

struct Decoder {
    iconv_t converter;
};

Decoder *decoder_open(const char *encoding)
{
    /* To iconv, an empty name is the locale's encoding, which differs between machines. */
    if (!encoding[0])
        return NULL;
    Decoder decoder = {.converter = iconv_open("UTF-32LE", encoding)};
    return (intptr_t)decoder.converter == -1 ? NULL : mem_copy(&decoder, sizeof decoder);
}

uint32_t decoder_character(Decoder *decoder, const uint8_t *bytes, size_t length, bool *incomplete)
{
    char input[4], output[4];
    char *from = memcpy(input, bytes, length), *to = output;
    size_t room = sizeof output;
    bool ok = iconv(decoder->converter, &from, &length, &to, &room) != (size_t)-1;
    if (incomplete)
        *incomplete = !ok && errno == EINVAL;
    /* Some code pages hold a letter back in case an accent follows. */
    iconv(decoder->converter, NULL, NULL, &to, &room);
    return ok && room == 0 ? read_le32((const uint8_t *)output) : 0;
}

void decoder_close(Decoder *decoder)
{
    iconv_close(decoder->converter);
    free(decoder);
}

bool codepage_find(const char *name, Codepage *page, Error *err)
{
    bool bare_number = strspn(name, "0123456789") == strlen(name);
    snprintf(page->name, sizeof page->name, "%s%s", bare_number ? "cp" : "", name);
    Decoder *decoder = decoder_open(page->name);
    if (!decoder)
        return FAIL(err, ERROR_USAGE,
                    "unknown code page '%s'; try cp1251, cp437, koi8-r or iso-8859-2, or see "
                    "`iconv -l`",
                    name);
    bool incomplete = false;
    for (int code = 0; code < CODEPAGE_SIZE && !incomplete; code++)
        page->characters[code] =
            decoder_character(decoder, (uint8_t[]){(uint8_t)code}, 1, &incomplete);
    decoder_close(decoder);
    return !incomplete || FAIL(err, ERROR_USAGE,
                               "%s takes several bytes a character; name an 8-bit code page", name);
}

int codepage_code(const Codepage *page, uint32_t character)
{
    for (int code = 0; character && code < CODEPAGE_SIZE; code++)
        if (page->characters[code] == character)
            return code;
    return -1;
}
