#include "core/image/decode/pnm.h"

#include "core/buffer.h"

#include <string.h>

enum { PLAIN_BITS = 1, LAST_PLAIN = 3, RAW_BITS = 4, PAM = 7, LARGEST_NUMBER = 1 << 30 };

typedef struct {
    const uint8_t *at;
    const uint8_t *end;
    bool complete;
    Error *err;
} Scanner;

static bool is_blank(int c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

size_t pnm_blank_size(const uint8_t *data, size_t size)
{
    size_t at = 0;
    for (bool comment = false; at < size; at++) {
        comment = data[at] == '#' || (comment && data[at] != '\n' && data[at] != '\r');
        if (!comment && !is_blank(data[at]))
            break;
    }
    return at;
}

static bool skip_blank(Scanner *in)
{
    in->at += pnm_blank_size(in->at, (size_t)(in->end - in->at));
    return in->at < in->end;
}

static PnmStep damaged(Error *err, const char *why)
{
    error_set(err, ERROR_INPUT, "damaged PNM: %s", why);
    return PNM_FAILED;
}

static PnmStep read_number(Scanner *in, bool one_digit, int64_t *value)
{
    if (!skip_blank(in))
        return PNM_NEED_MORE;
    if (*in->at < '0' || *in->at > '9')
        return damaged(in->err, "something else stands where a number should");
    *value = 0;
    do {
        if (*value < LARGEST_NUMBER)
            *value = *value * 10 + (*in->at - '0');
    } while (++in->at < in->end && !one_digit && *in->at >= '0' && *in->at <= '9');
    return in->at < in->end || one_digit || in->complete ? PNM_DONE : PNM_NEED_MORE;
}

enum { WIDTH, HEIGHT, MOST, DEPTH, FIELDS };

/* Stops at the newline after ENDHDR. */
static PnmStep read_pam_fields(Scanner *in, int64_t fields[FIELDS])
{
    static const char *const keys[FIELDS + 1] = {"WIDTH", "HEIGHT", "MAXVAL", "DEPTH", "ENDHDR"};
    while (skip_blank(in)) {
        const uint8_t *line_end = memchr(in->at, '\n', (size_t)(in->end - in->at));
        if (!line_end)
            break;
        int key = 0;
        while (key <= FIELDS && ((size_t)(line_end - in->at) < strlen(keys[key]) ||
                                 memcmp(in->at, keys[key], strlen(keys[key])) != 0))
            key++;
        if (key < FIELDS) {
            Scanner line = {in->at + strlen(keys[key]), line_end, true, in->err};
            if (read_number(&line, false, &fields[key]) != PNM_DONE)
                return damaged(in->err, "a header line has no number");
        }
        in->at = line_end;
        if (key == FIELDS)
            return PNM_DONE;
    }
    return PNM_NEED_MORE;
}

PnmStep pnm_read_header(const uint8_t *data, size_t size, Pnm *pnm, Error *err)
{
    Scanner in = {.at = data, .end = data + size, .err = err};
    if (!skip_blank(&in) || (in.end - in.at < 2 && in.at[0] == 'P'))
        return PNM_NEED_MORE;
    if (in.at[0] != 'P' || in.at[1] < '1' || in.at[1] > '0' + PAM)
        return damaged(err, "it does not start with P1 to P7");
    int type = in.at[1] - '0';
    in.at += 2;
    int64_t fields[FIELDS] = {[MOST] = 1, [DEPTH] = type % 3 == 0 ? PIXEL_RGB : PIXEL_GREY};
    PnmStep step = type == PAM ? read_pam_fields(&in, fields) : PNM_DONE;
    for (int i = 0; type != PAM && step == PNM_DONE && i < (type % 3 == 1 ? MOST : DEPTH); i++)
        step = read_number(&in, false, &fields[i]);
    if (step != PNM_DONE)
        return step;
    if (!picture_check_size(fields[WIDTH], fields[HEIGHT], err))
        return PNM_FAILED;
    if (fields[MOST] < 1 || fields[MOST] > UINT16_MAX || fields[DEPTH] < 1 || fields[DEPTH] > 4)
        return damaged(err, "its maximum value or depth is out of range");
    if (*in.at == '#') /* a comment may stand before the one blank that ends the header */
        in.at = memchr(in.at, '\n', (size_t)(in.end - in.at));
    if (!in.at)
        return PNM_NEED_MORE;
    if (!is_blank(*in.at))
        return damaged(err, "its header does not end with white space");
    *pnm = (Pnm){.type = type,
                 .width = (int)fields[WIDTH],
                 .height = (int)fields[HEIGHT],
                 .kind = (PixelKind)fields[DEPTH],
                 .most = (int)fields[MOST],
                 .header_size = (size_t)(in.at + 1 - data)};
    return PNM_DONE;
}

static size_t sample_count(const Pnm *pnm)
{
    return (size_t)pnm->width * (size_t)pnm->height * pnm->kind;
}

size_t pnm_raster_size(const Pnm *pnm)
{
    if (pnm->type == RAW_BITS)
        return ((size_t)pnm->width + 7) / 8 * (size_t)pnm->height;
    return sample_count(pnm) * (pnm->type > LAST_PLAIN && pnm->most > 255 ? 2 : 1);
}

static uint8_t scaled(int64_t value, int most)
{
    return (uint8_t)(value >= most ? 255 : (value * 255 + most / 2) / most);
}

static PnmStep read_plain(const Pnm *pnm, Scanner *in, uint8_t *pixels)
{
    for (size_t i = 0, count = sample_count(pnm); i < count; i++) {
        int64_t value;
        PnmStep step = read_number(in, pnm->type == PLAIN_BITS, &value);
        if (step != PNM_DONE)
            return step;
        if (value > pnm->most)
            return damaged(in->err, "a sample is above the maximum value");
        pixels[i] = scaled(pnm->type == PLAIN_BITS ? !value : value, pnm->most);
    }
    return PNM_DONE;
}

PnmStep pnm_read_raster(const Pnm *pnm, const uint8_t *raster, size_t size, bool complete,
                        uint8_t *pixels, size_t *used, Error *err)
{
    size_t count = sample_count(pnm);
    *used = pnm_raster_size(pnm);
    if (size < *used)
        return PNM_NEED_MORE;
    if (pnm->type <= LAST_PLAIN) {
        Scanner in = {.at = raster, .end = raster + size, .complete = complete, .err = err};
        PnmStep step = read_plain(pnm, &in, pixels);
        *used = (size_t)(in.at - raster);
        return step;
    }
    if (pnm->type == RAW_BITS) {
        for (int y = 0; y < pnm->height; y++, raster += (pnm->width + 7) / 8)
            for (int x = 0; x < pnm->width; x++)
                *pixels++ = raster[x / 8] << x % 8 & 0x80 ? 0 : 255;
    } else if (pnm->most == 255) {
        memcpy(pixels, raster, count);
    } else {
        for (size_t i = 0; i < count; i++)
            pixels[i] = scaled(pnm->most > 255 ? read_be16(raster + 2 * i) : raster[i], pnm->most);
    }
    return PNM_DONE;
}
