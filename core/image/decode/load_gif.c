/* GIF through giflib, one frame at a time, composed as browsers do. */
#include "core/image/decode/loader.h"
#include "core/mem.h"
#include "core/numeric.h"

#include <gif_lib.h>
#include <string.h>

enum { DELAY_UNIT_MS = 10, LEAST_DELAY = 2, USUAL_DELAY = 10 }; /* browsers slow faster frames */

typedef struct {
    GifFileType *file;
    bool overran;
    GraphicsControlBlock control; /* of the frame to come */
    Rect drawn;                   /* by the last frame, clipped */
    int disposal;
    uint8_t *covered; /* what lay under `drawn` */
} Gif;

static const char *recognise(const uint8_t *data, size_t size)
{
    return loader_has_magic(data, size, 0, "GIF8") ? "GIF" : NULL;
}

static int read_bytes(GifFileType *file, GifByteType *out, int wanted)
{
    ImageDecoder *decoder = file->UserData;
    if ((size_t)wanted > decoder->size - decoder->position) {
        ((Gif *)decoder->state)->overran = true;
        return 0;
    }
    memcpy(out, decoder->data + decoder->position, (size_t)wanted);
    decoder->position += (size_t)wanted;
    return wanted;
}

static bool failed(const Gif *gif, int code, Error *err)
{
    const char *reason = GifErrorString(code);
    return gif->overran ? FAIL_CUT_SHORT(err)
                        : FAIL_DAMAGED(err, "GIF", reason ? reason : "a block is wrong");
}

static bool read_extension(ImageDecoder *decoder)
{
    enum { APPLICATION_NAME_SIZE = 11, LOOP_BLOCK = 1 };
    Gif *gif = decoder->state;
    int code;
    GifByteType *block; /* its size, then its bytes */
    if (DGifGetExtension(gif->file, &code, &block) != GIF_OK)
        return false;
    if (block && code == GRAPHICS_EXT_FUNC_CODE)
        DGifExtensionToGCB(block[0], block + 1, &gif->control);
    bool loop = block && code == APPLICATION_EXT_FUNC_CODE && block[0] == APPLICATION_NAME_SIZE &&
                memcmp(block + 1, "NETSCAPE2.0", APPLICATION_NAME_SIZE) == 0;
    while (block) {
        if (DGifGetExtensionNext(gif->file, &block) != GIF_OK)
            return false;
        if (loop && block && block[0] >= 3 && block[1] == LOOP_BLOCK) {
            int repeats = (int)read_le16(block + 2);
            decoder->plays = repeats ? repeats + 1 : 0;
        }
    }
    return true;
}

/* Reads up to the next frame's pixels. */
static DecodeStep more(ImageDecoder *decoder, Error *err)
{
    Gif *gif = decoder->state;
    gif->control = (GraphicsControlBlock){.TransparentColor = NO_TRANSPARENT_COLOR};
    GifRecordType type;
    while (DGifGetRecordType(gif->file, &type) == GIF_OK) {
        if (type == TERMINATE_RECORD_TYPE)
            return DECODE_END;
        /* Unlike DGifGetImageDesc(), this keeps no record of past frames. */
        if (type == IMAGE_DESC_RECORD_TYPE && DGifGetImageHeader(gif->file) == GIF_OK)
            return DECODE_FRAME;
        if (type != EXTENSION_RECORD_TYPE || !read_extension(decoder))
            break;
    }
    failed(gif, gif->file->Error, err);
    return DECODE_FAILED;
}

static bool open_file(ImageDecoder *decoder, Error *err)
{
    Gif *gif = decoder->state = mem_alloc(1, sizeof *gif);
    int code = 0;
    gif->file = DGifOpen(decoder, read_bytes, &code);
    if (!gif->file)
        return failed(gif, code, err);
    DecodeStep step = more(decoder, err);
    if (step != DECODE_FRAME)
        return step == DECODE_END && FAIL_DAMAGED(err, "GIF", "it has no frames");
    /* Browsers widen a screen that is too small for the first frame. */
    const GifImageDesc *first = &gif->file->Image;
    return loader_set_size(decoder, int_max(gif->file->SWidth, first->Left + first->Width),
                           int_max(gif->file->SHeight, first->Top + first->Height), err);
}

static uint8_t *canvas_at(const ImageDecoder *decoder, int x, int y)
{
    return decoder->memory + (size_t)y * decoder->picture.stride + (size_t)x * PIXEL_GREY_ALPHA;
}

static void dispose_and_save(ImageDecoder *decoder, Gif *gif)
{
    size_t size = (size_t)gif->drawn.width * PIXEL_GREY_ALPHA;
    for (int y = 0; y < gif->drawn.height; y++) {
        uint8_t *row = canvas_at(decoder, gif->drawn.x, gif->drawn.y + y);
        if (gif->disposal == DISPOSE_BACKGROUND)
            memset(row, 0, size);
        else if (gif->disposal == DISPOSE_PREVIOUS)
            memcpy(row, gif->covered + y * size, size);
    }
    const GifImageDesc *frame = &gif->file->Image;
    Rect *drawn = &gif->drawn;
    drawn->x = int_min(frame->Left, decoder->picture.width);
    drawn->y = int_min(frame->Top, decoder->picture.height);
    drawn->width = int_min(frame->Width, decoder->picture.width - drawn->x);
    drawn->height = int_min(frame->Height, decoder->picture.height - drawn->y);
    /* Some old encoders wrote 4 for "restore to previous". */
    gif->disposal = gif->control.DisposalMode == 4 ? DISPOSE_PREVIOUS : gif->control.DisposalMode;
    if (gif->disposal != DISPOSE_PREVIOUS)
        return;
    size = (size_t)drawn->width * PIXEL_GREY_ALPHA;
    gif->covered = mem_resize(gif->covered, size, (size_t)drawn->height);
    for (int y = 0; y < drawn->height; y++)
        memcpy(gif->covered + y * size, canvas_at(decoder, drawn->x, drawn->y + y), size);
}

/* Reads the rows `first`, `first + step` and so on of the frame. */
static bool draw_rows(ImageDecoder *decoder, const uint8_t greys[256], int first, int step)
{
    Gif *gif = decoder->state;
    const GifImageDesc *frame = &gif->file->Image;
    GifPixelType *line = mem_alloc((size_t)frame->Width, 1);
    bool ok = true;
    for (int y = first; ok && y < frame->Height; y += step) {
        ok = DGifGetLine(gif->file, line, frame->Width) == GIF_OK;
        if (y >= gif->drawn.height)
            continue;
        uint8_t *pixel = canvas_at(decoder, gif->drawn.x, gif->drawn.y + y);
        for (int x = 0; x < gif->drawn.width; x++, pixel += PIXEL_GREY_ALPHA)
            if (line[x] != gif->control.TransparentColor) {
                pixel[0] = greys[line[x]];
                pixel[1] = 255;
            }
    }
    free(line);
    return ok;
}

static bool read_frame(ImageDecoder *decoder, Error *err)
{
    Gif *gif = decoder->state;
    const GifImageDesc *frame = &gif->file->Image;
    const ColorMapObject *palette = frame->ColorMap ? frame->ColorMap : gif->file->SColorMap;
    if (!palette)
        return FAIL_DAMAGED(err, "GIF", "a frame has no palette");
    if (!picture_check_size(frame->Width, frame->Height, err))
        return false;
    uint8_t greys[256] = {0};
    for (int i = 0; i < palette->ColorCount && i < 256; i++)
        greys[i] =
            picture_luma(palette->Colors[i].Red, palette->Colors[i].Green, palette->Colors[i].Blue);
    if (!decoder->memory)
        loader_allocate(decoder, PIXEL_GREY_ALPHA);
    dispose_and_save(decoder, gif);
    int delay = gif->control.DelayTime;
    decoder->delay_ms = (delay < LEAST_DELAY ? USUAL_DELAY : delay) * DELAY_UNIT_MS;
    bool ok = frame->Interlace
                  ? draw_rows(decoder, greys, 0, 8) && draw_rows(decoder, greys, 4, 8) &&
                        draw_rows(decoder, greys, 2, 4) && draw_rows(decoder, greys, 1, 2)
                  : draw_rows(decoder, greys, 0, 1);
    return ok || failed(gif, gif->file->Error, err);
}

static void close_file(ImageDecoder *decoder)
{
    Gif *gif = decoder->state;
    if (gif->file)
        DGifCloseFile(gif->file, NULL);
    free(gif->covered);
    free(gif);
}

const Loader loader_gif = {.recognise = recognise,
                           .open = open_file,
                           .read = read_frame,
                           .more = more,
                           .close = close_file};
