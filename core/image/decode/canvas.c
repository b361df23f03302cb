#include "core/image/decode/canvas.h"

#include "core/mem.h"
#include "core/numeric.h"

#include <string.h>

enum { ALPHA = 3 };

static size_t row_size(const Canvas *canvas)
{
    return (size_t)canvas->area.width * PIXEL_RGBA;
}

uint8_t *canvas_row(const Canvas *canvas, const ImageDecoder *decoder, int y)
{
    return decoder->memory + (size_t)(canvas->area.y + y) * decoder->picture.stride +
           (size_t)canvas->area.x * PIXEL_RGBA;
}

static void dispose(const Canvas *canvas, const ImageDecoder *decoder)
{
    size_t size = row_size(canvas);
    for (int y = 0; y < canvas->area.height; y++) {
        if (canvas->disposal == DISPOSAL_CLEAR)
            memset(canvas_row(canvas, decoder, y), 0, size);
        else if (canvas->disposal == DISPOSAL_RESTORE)
            memcpy(canvas_row(canvas, decoder, y), canvas->covered + y * size, size);
    }
}

void canvas_begin_frame(Canvas *canvas, ImageDecoder *decoder, Rect area, Disposal disposal)
{
    if (!decoder->memory)
        loader_allocate(decoder, PIXEL_RGBA);
    dispose(canvas, decoder);
    area.x = int_min(area.x, decoder->picture.width);
    area.y = int_min(area.y, decoder->picture.height);
    area.width = int_min(area.width, decoder->picture.width - area.x);
    area.height = int_min(area.height, decoder->picture.height - area.y);
    canvas->area = area;
    canvas->disposal = disposal;
    if (disposal != DISPOSAL_RESTORE)
        return;
    size_t size = row_size(canvas);
    canvas->covered = mem_resize(canvas->covered, size, (size_t)area.height);
    for (int y = 0; y < area.height; y++)
        memcpy(canvas->covered + y * size, canvas_row(canvas, decoder, y), size);
}

/* Neither is premultiplied, so each colour is weighed by how much of it shows. */
static void blend_pixel(const uint8_t *over, uint8_t *under)
{
    unsigned upper = over[ALPHA] * 255U;
    unsigned lower = under[ALPHA] * (255U - over[ALPHA]);
    unsigned both = upper + lower;
    for (int i = 0; i < ALPHA; i++)
        under[i] = (uint8_t)((over[i] * upper + under[i] * lower + both / 2) / both);
    under[ALPHA] = (uint8_t)((both + 127) / 255);
}

void canvas_draw(const Canvas *canvas, const ImageDecoder *decoder, const uint8_t *pixels,
                 bool blend)
{
    size_t size = row_size(canvas);
    for (int y = 0; y < canvas->area.height; y++, pixels += size) {
        uint8_t *row = canvas_row(canvas, decoder, y);
        if (!blend)
            memcpy(row, pixels, size);
        for (size_t i = 0; blend && i < size; i += PIXEL_RGBA) {
            if (pixels[i + ALPHA] == 255)
                memcpy(row + i, pixels + i, PIXEL_RGBA);
            else if (pixels[i + ALPHA])
                blend_pixel(pixels + i, row + i);
        }
    }
}

void canvas_free(Canvas *canvas)
{
    free(canvas->covered);
    *canvas = (Canvas){0};
}

int canvas_delay_ms(int stated_ms)
{
    enum { TOO_SHORT_MS = 10, USUAL_MS = 100 };
    return stated_ms <= TOO_SHORT_MS ? USUAL_MS : stated_ms;
}
