#include "core/image/decode/non_picture.h"

#include "core/error.h"

#include <string.h>

static const char font[] = "this is a font, not a picture; `lcdcast font` converts and previews it";
static const char video[] =
    "this is a video, not a picture; `lcdcast play` shows it, and `ffmpeg -i "
    "FILE clip.gif` makes an animation to convert";
static const char pdf[] = "this is a PDF, not a picture; `pdftoppm -png FILE page` converts it";

#define MARK(offset, magic, advice)                                                                \
    {                                                                                              \
        offset, magic, sizeof(magic) - 1, advice                                                   \
    }

static const struct {
    size_t offset;
    const char *magic;
    size_t length;
    const char *advice;
} marks[] = {
    MARK(0, "\0\1\0\0\0", font), /* TrueType, with fewer than 256 tables */
    MARK(0, "OTTO", font),       MARK(0, "ttcf", font),
    MARK(0, "wOFF", font),       MARK(0, "wOF2", font),
    MARK(0, "STARTFONT", font),  MARK(0, "\1fcp", font),
    MARK(4, "ftyp", video),      MARK(0, "\x1A\x45\xDF\xA3", video), /* Matroska and WebM */
    MARK(8, "AVI ", video),      MARK(0, "\0\0\1\xBA", video),       /* MPEG */
    MARK(0, "YUV4MPEG2", video), MARK(0, "%PDF-", pdf),
};

const char *non_picture_advice(const uint8_t *data, size_t size)
{
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (size >= marks[i].offset + marks[i].length &&
            memcmp(data + marks[i].offset, marks[i].magic, marks[i].length) == 0)
            return marks[i].advice;
    return NULL;
}
