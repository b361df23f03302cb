/* BMP. stb_image refuses RLE and unused palettes, and accepts a file that is cut short. */
#include "core/image/decode/loader.h"
#include "core/mem.h"

enum { FILE_HEADER = 14, OS2_HEADER = 12, INFO_HEADER = 40, HEADER_WITH_ALPHA = 56 };
enum { PLAIN = 0, RLE8 = 1, RLE4 = 2, BIT_FIELDS = 3, ALPHA_BIT_FIELDS = 6 };

typedef struct {
    int depth;
    uint32_t compression;
    bool top_down;
    size_t pixels_at;
    uint32_t masks[4]; /* red, green, blue, alpha */
    uint8_t greys[256];
} Bmp;

static const char *recognise(const uint8_t *data, size_t size)
{
    /* The header's size is small, which tells a BMP from text that starts with "BM". */
    bool plausible = size < FILE_HEADER + 4 || read_le32(data + FILE_HEADER) < 256;
    return loader_has_magic(data, size, 0, "BM") && plausible ? "BMP" : NULL;
}

static bool read_masks(ImageDecoder *decoder, size_t header, Error *err)
{
    Bmp *bmp = decoder->state;
    if (bmp->compression == PLAIN) {
        int bits = bmp->depth == 16 ? 5 : 8;
        for (int i = 0; i < 3; i++)
            bmp->masks[i] = ((1U << bits) - 1) << (2 - i) * bits;
        bmp->masks[3] = bmp->depth == 32 ? 0xFF000000 : 0;
        return true;
    }
    size_t count = header >= HEADER_WITH_ALPHA || bmp->compression == ALPHA_BIT_FIELDS ? 4 : 3;
    if (decoder->size < FILE_HEADER + INFO_HEADER + 4 * count)
        return FAIL_CUT_SHORT(err);
    for (size_t i = 0; i < count; i++)
        bmp->masks[i] = read_le32(decoder->data + FILE_HEADER + INFO_HEADER + 4 * i);
    return true;
}

static void read_palette(ImageDecoder *decoder, size_t header)
{
    Bmp *bmp = decoder->state;
    size_t step = header == OS2_HEADER ? 3 : 4;
    size_t at = FILE_HEADER + header;
    for (int i = 0; i < 1 << bmp->depth && at + step <= bmp->pixels_at; i++, at += step)
        bmp->greys[i] =
            picture_luma(decoder->data[at + 2], decoder->data[at + 1], decoder->data[at]);
}

static bool is_known(const Bmp *bmp)
{
    switch (bmp->compression) {
    case PLAIN:
        return bmp->depth == 24 || (bmp->depth > 0 && 32 % bmp->depth == 0);
    case RLE8:
        return bmp->depth == 8;
    case RLE4:
        return bmp->depth == 4;
    case BIT_FIELDS:
    case ALPHA_BIT_FIELDS:
        return bmp->depth == 16 || bmp->depth == 32;
    default:
        return false;
    }
}

static bool open_file(ImageDecoder *decoder, Error *err)
{
    Bmp *bmp = decoder->state = mem_alloc(1, sizeof *bmp);
    if (decoder->size < FILE_HEADER + OS2_HEADER)
        return FAIL_CUT_SHORT(err);
    const uint8_t *info = decoder->data + FILE_HEADER;
    size_t header = read_le32(info);
    bool old = header == OS2_HEADER;
    if (!old && header < 16)
        return FAIL_DAMAGED(err, "BMP", "its header has an unknown size");
    if (decoder->size < FILE_HEADER + header)
        return FAIL_CUT_SHORT(err);
    int64_t width = old ? (int32_t)read_le16(info + 4) : (int32_t)read_le32(info + 4);
    int64_t height = old ? (int32_t)read_le16(info + 6) : (int32_t)read_le32(info + 8);
    bmp->depth = (int)read_le16(info + (old ? 10 : 14));
    bmp->compression = header >= 20 ? read_le32(info + 16) : PLAIN;
    bmp->top_down = height < 0;
    bmp->pixels_at = read_le32(decoder->data + 10);
    if (!loader_set_size(decoder, width, bmp->top_down ? -height : height, err))
        return false;
    if (!is_known(bmp))
        return FAIL(err, ERROR_INPUT,
                    "cannot decode a BMP of %d bits with compression %u; save it again as PNG",
                    bmp->depth, (unsigned)bmp->compression);
    if (bmp->pixels_at >= decoder->size)
        return FAIL_CUT_SHORT(err);
    if (bmp->pixels_at < FILE_HEADER + header)
        return FAIL_DAMAGED(err, "BMP", "its pixels start inside its header");
    if (bmp->depth > 8)
        return read_masks(decoder, header, err);
    read_palette(decoder, header);
    return true;
}

static uint8_t *row_at(const ImageDecoder *decoder, int stored_row)
{
    const Bmp *bmp = decoder->state;
    int y = bmp->top_down ? stored_row : decoder->picture.height - 1 - stored_row;
    return decoder->memory + (size_t)y * decoder->picture.stride;
}

static unsigned index_at(const uint8_t *bytes, int position, int depth)
{
    int bit = position * depth;
    return bytes[bit / 8] >> (8 - depth - bit % 8) & ((1U << depth) - 1);
}

static uint8_t field(uint32_t pixel, uint32_t mask)
{
    if (mask == 0)
        return 0;
    int shift = __builtin_ctz(mask);
    uint64_t most = mask >> shift;
    uint64_t value = (pixel & mask) >> shift;
    return (uint8_t)(most == 255 ? value : (value * 255 + most / 2) / most);
}

static void convert_row(const Bmp *bmp, const uint8_t *in, int width, uint8_t *out)
{
    for (int x = 0; x < width; x++) {
        if (bmp->depth <= 8) {
            *out++ = bmp->greys[index_at(in, x, bmp->depth)];
        } else if (bmp->depth == 24) {
            *out++ = picture_luma(in[3 * x + 2], in[3 * x + 1], in[3 * x]);
        } else {
            uint32_t pixel = bmp->depth == 16 ? read_le16(in + 2 * x) : read_le32(in + 4 * x);
            *out++ = picture_luma(field(pixel, bmp->masks[0]), field(pixel, bmp->masks[1]),
                                  field(pixel, bmp->masks[2]));
            if (bmp->masks[3])
                *out++ = field(pixel, bmp->masks[3]);
        }
    }
}

static bool read_plain(ImageDecoder *decoder, Error *err)
{
    const Bmp *bmp = decoder->state;
    size_t bits = (size_t)decoder->picture.width * (size_t)bmp->depth;
    size_t stride = (bits + 31) / 32 * 4;
    if (stride * (size_t)decoder->picture.height > decoder->size - bmp->pixels_at)
        return FAIL_CUT_SHORT(err);
    loader_allocate(decoder, bmp->masks[3] ? PIXEL_GREY_ALPHA : PIXEL_GREY);
    for (int y = 0; y < decoder->picture.height; y++)
        convert_row(bmp, decoder->data + bmp->pixels_at + y * stride, decoder->picture.width,
                    row_at(decoder, y));
    loader_drop_unused_alpha(decoder);
    return true;
}

/* Pixels that the runs skip stay transparent, as in browsers. */
static bool read_runs(ImageDecoder *decoder, Error *err)
{
    enum { END_OF_ROW, END_OF_PICTURE, MOVE };
    const Bmp *bmp = decoder->state;
    const Picture *picture = &decoder->picture;
    const uint8_t *in = decoder->data + bmp->pixels_at;
    const uint8_t *end = decoder->data + decoder->size;
    loader_allocate(decoder, PIXEL_GREY_ALPHA);
    for (int x = 0, y = 0; y < picture->height;) {
        if (end - in < 2)
            return FAIL_CUT_SHORT(err);
        bool run = in[0] > 0;
        int count = run ? in[0] : in[1];
        int size = run || count < MOVE ? 0 : count == MOVE ? 2 : (count * bmp->depth + 15) / 16 * 2;
        if (end - in < 2 + size)
            return FAIL_CUT_SHORT(err);
        if (run || count > MOVE) {
            for (int i = 0; i < count && x < picture->width; i++, x++) {
                uint8_t *pixel = row_at(decoder, y) + x * PIXEL_GREY_ALPHA;
                pixel[0] = bmp->greys[run ? index_at(in + 1, i % (8 / bmp->depth), bmp->depth)
                                          : index_at(in + 2, i, bmp->depth)];
                pixel[1] = 255;
            }
        } else if (count == END_OF_PICTURE) {
            break;
        } else if (count == END_OF_ROW) {
            x = 0;
            y++;
        } else {
            x += x < picture->width ? in[2] : 0;
            y += in[3];
        }
        in += 2 + size;
    }
    return true;
}

static bool read_frame(ImageDecoder *decoder, Error *err)
{
    uint32_t compression = ((const Bmp *)decoder->state)->compression;
    return (compression == RLE8 || compression == RLE4 ? read_runs : read_plain)(decoder, err);
}

const Loader loader_bmp = {.recognise = recognise, .open = open_file, .read = read_frame};
