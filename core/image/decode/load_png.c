/*
 * PNG. Every file's chunks and compressed stream are checked here, which stb_image does not do.
 * Plain 8-bit grey and colour files are then finished in place; stb_image decodes the rest.
 */
#include "core/image/decode/exif.h"
#include "core/image/decode/loader.h"
#include "core/image/decode/png_filter.h"
#include "core/mem.h"
#include "core/numeric.h"
#include "core/os/huge_pages.h"

#include <libdeflate.h>
#include <string.h>

enum { SIGNATURE_SIZE = 8, CHUNK_FRAME = 12, HEADER_SIZE = 13, TYPE_PALETTE = 3 };

typedef struct {
    int depth;
    int channels;
    bool interlaced;
    bool indirect;          /* a palette or a colour key */
    const uint8_t *palette; /* the PLTE chunk from its length on, or NULL */
    Buffer stream;
} Png;

static const char *recognise(const uint8_t *data, size_t size)
{
    return loader_has_magic(data, size, 0, "\x89PNG") ? "PNG" : NULL;
}

static bool read_header(ImageDecoder *decoder, const uint8_t *body, size_t size, Error *err)
{
    static const int channels_of_type[] = {1, 0, 3, 1, 2, 0, 4};
    Png *png = decoder->state;
    if (size != HEADER_SIZE || png->channels)
        return FAIL_DAMAGED(err, "PNG", "its header is wrong");
    png->depth = body[8];
    png->channels = body[9] < COUNT_OF(channels_of_type) ? channels_of_type[body[9]] : 0;
    png->indirect = body[9] == TYPE_PALETTE;
    png->interlaced = body[12];
    bool depth_exists = png->depth >= (png->channels > 1 ? 8 : 1) &&
                        png->depth <= (png->indirect ? 8 : 16) && !(png->depth & (png->depth - 1));
    if (!png->channels || !depth_exists || body[10] || body[11] || body[12] > 1)
        return FAIL_DAMAGED(err, "PNG", "its header names no known kind of pixel");
    return loader_set_size(decoder, read_be32(body), read_be32(body + 4), err);
}

static bool read_chunk(ImageDecoder *decoder, const uint8_t *type, size_t size, Error *err)
{
    enum { ANCILLARY = 0x20 };
    Png *png = decoder->state;
    const uint8_t *body = type + 4;
    if (memcmp(type, "IHDR", 4) == 0 && !read_header(decoder, body, size, err))
        return false;
    if (!(type[0] & ANCILLARY) && libdeflate_crc32(0, type, size + 4) != read_be32(body + size))
        return FAIL_DAMAGED(err, "PNG", "a checksum is wrong");
    if (memcmp(type, "CgBI", 4) == 0)
        return FAIL(err, ERROR_INPUT,
                    "this PNG is in Apple's private variant; save it again as a plain PNG");
    if (!png->channels)
        return FAIL_DAMAGED(err, "PNG", "it has no header");
    if (memcmp(type, "IDAT", 4) == 0)
        buffer_append(&png->stream, body, size);
    else if (memcmp(type, "PLTE", 4) == 0)
        png->palette = type - 4;
    else if (memcmp(type, "tRNS", 4) == 0)
        png->indirect = true;
    else if (memcmp(type, "eXIf", 4) == 0)
        decoder->picture.orientation = exif_orientation(body, size);
    return true;
}

static bool open_file(ImageDecoder *decoder, Error *err)
{
    const uint8_t *data = decoder->data;
    Png *png = decoder->state = mem_alloc(1, sizeof *png);
    buffer_reserve(&png->stream, decoder->size);
    if (decoder->size >= SIGNATURE_SIZE && !loader_has_magic(data, decoder->size, 4, "\r\n\x1A\n"))
        return FAIL_DAMAGED(err, "PNG", "its line ends were converted, as if it were text");
    for (size_t at = SIGNATURE_SIZE; at + CHUNK_FRAME <= decoder->size;) {
        size_t size = read_be32(data + at);
        if (size > decoder->size - at - CHUNK_FRAME)
            break;
        if (!read_chunk(decoder, data + at + 4, size, err))
            return false;
        if (memcmp(data + at + 4, "IEND", 4) == 0)
            return true;
        at += CHUNK_FRAME + size;
    }
    return FAIL_CUT_SHORT(err);
}

/* With the byte that names its filter. */
static size_t row_size(const Png *png, int width)
{
    return 1 + (size_t)int_div_up(width * png->channels * png->depth, 8);
}

static size_t inflated_size(const Png *png, int width, int height)
{
    static const Rect adam7[] = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                                 {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}}; /* start and step */
    if (!png->interlaced)
        return row_size(png, width) * (size_t)height;
    size_t size = 0;
    for (const Rect *pass = adam7; pass < adam7 + COUNT_OF(adam7); pass++)
        if (width > pass->x && height > pass->y)
            size += row_size(png, int_div_up(width - pass->x, pass->width)) *
                    (size_t)int_div_up(height - pass->y, pass->height);
    return size;
}

static bool inflate(ImageDecoder *decoder, Error *err)
{
    enum { BEST_RATIO = 1032, SURPLUS = 1 << 16 }; /* viewers accept a little data too many */
    Png *png = decoder->state;
    size_t size = inflated_size(png, decoder->picture.width, decoder->picture.height);
    if (size / BEST_RATIO > png->stream.size || png->stream.size == 0)
        return FAIL_DAMAGED(err, "PNG", "it holds too few pixels for its size");
    struct libdeflate_decompressor *inflater = libdeflate_alloc_decompressor();
    if (!inflater)
        mem_exhausted();
    decoder->memory = huge_pages_alloc(size + SURPLUS);
    size_t got = 0;
    enum libdeflate_result result = libdeflate_zlib_decompress(
        inflater, png->stream.data, png->stream.size, decoder->memory, size + SURPLUS, &got);
    libdeflate_free_decompressor(inflater);
    buffer_free(&png->stream);
    return (result == LIBDEFLATE_SUCCESS && got >= size) ||
           FAIL_DAMAGED(err, "PNG", "its pixels do not decompress to its size");
}

/* Viewers show an index beyond the palette as black, and stb_image as whatever its stack holds. So
 * it gets a copy with the palette filled up, whose checksum it does not mind. */
static bool read_with_full_palette(ImageDecoder *decoder, Error *err)
{
    enum { FULL_SIZE = 3 * 256, BODY = 8 };
    const uint8_t *palette = ((const Png *)decoder->state)->palette;
    size_t size = palette ? read_be32(palette) : 0;
    if (size == 0 || size >= FULL_SIZE || size % 3 != 0)
        return loader_read_with_stb(decoder, decoder->data, decoder->size, err);
    size_t before = (size_t)(palette - decoder->data), after = before + BODY + size;
    Buffer copy = {0};
    buffer_append(&copy, decoder->data, after);
    memcpy(copy.data + before, (const uint8_t[]){0, 0, FULL_SIZE >> 8, FULL_SIZE & 0xFF}, 4);
    memset(buffer_extend(&copy, FULL_SIZE - size), 0, FULL_SIZE - size);
    buffer_append(&copy, decoder->data + after, decoder->size - after);
    bool ok = loader_read_with_stb(decoder, copy.data, copy.size, err);
    buffer_free(&copy);
    return ok;
}

static bool read_frame(ImageDecoder *decoder, Error *err)
{
    const Png *png = decoder->state;
    Picture *picture = &decoder->picture;
    if (!inflate(decoder, err))
        return false;
    if (png->depth != 8 || png->interlaced || png->indirect) {
        free(decoder->memory);
        return read_with_full_palette(decoder, err);
    }
    picture->kind = (PixelKind)png->channels;
    picture->stride = row_size(png, picture->width);
    picture->pixels = decoder->memory + 1;
    uint8_t *zeros = mem_alloc(picture->stride + PNG_FILTER_SLACK, 1);
    bool ok = true;
    for (int y = 0; ok && y < picture->height; y++) {
        uint8_t *row = decoder->memory + (size_t)y * picture->stride + 1;
        ok = png_unfilter(row[-1], row, y ? row - picture->stride : zeros, picture->stride - 1,
                          picture->kind);
    }
    free(zeros);
    return ok || FAIL_DAMAGED(err, "PNG", "a row has an unknown filter");
}

static void close_file(ImageDecoder *decoder)
{
    Png *png = decoder->state;
    buffer_free(&png->stream);
    free(png);
}

const Loader loader_png = {
    .recognise = recognise, .open = open_file, .read = read_frame, .close = close_file};
