#include "fonts/sources/face_colour.h"

#include "core/mem.h"
#include "core/numeric.h"

enum {
    WHITE = 255,
    DARK = 125,
    CONTRAST = 45 /* between a feature and the glyph's usual tone */
};

/* The mean tone of an area, or -1 if it is mostly clear. */
static int tone_of(const uint8_t *pixels, int pitch, Rect area)
{
    int64_t light = 0, alpha = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        const uint8_t *pixel = pixels + (ptrdiff_t)y * pitch + (ptrdiff_t)area.x * 4;
        for (int x = 0; x < area.width; x++, pixel += 4) {
            light += (29 * pixel[0] + 150 * pixel[1] + 77 * pixel[2]) >> 8; /* Rec. 601 */
            alpha += pixel[3];
        }
    }
    if (2 * alpha < (int64_t)WHITE * area.width * area.height || alpha == 0)
        return -1;
    return light < alpha ? (int)(light * WHITE / alpha) : WHITE;
}

/* A glyph is filled if it is dark, or its features are lighter than it. Else it is outlined. */
static int choose_threshold(const uint8_t *tones, const Bitmap *inside)
{
    size_t counts[WHITE + 1] = {0}, total = bitmap_count(inside), darker = 0, lighter = 0;
    for (size_t i = 0; i < bitmap_area(inside); i++)
        counts[tones[i]] += inside->dots[i];
    int usual = 0;
    for (size_t below = counts[0]; usual < WHITE && below <= total / 2;)
        below += counts[++usual];
    for (int tone = 0; tone <= WHITE; tone++) {
        darker += tone < usual - CONTRAST ? counts[tone] : 0;
        lighter += tone >= usual + CONTRAST ? counts[tone] : 0;
    }
    return usual < DARK || lighter > 2 * darker + total / 32 ? usual + CONTRAST : usual - CONTRAST;
}

Bitmap face_colour_shape(const uint8_t *pixels, int pitch, int width, int height, int to_width,
                         int to_height)
{
    Bitmap inside = bitmap_new(to_width, to_height), dots = bitmap_new(to_width, to_height);
    uint8_t *tones = mem_alloc(bitmap_area(&dots) + 1, 1);
    for (int y = 0; y < to_height; y++) {
        for (int x = 0; x < to_width; x++) {
            Rect area = {.x = x * width / to_width, .y = y * height / to_height};
            area.width = int_max((x + 1) * width / to_width - area.x, 1);
            area.height = int_max((y + 1) * height / to_height - area.y, 1);
            int tone = tone_of(pixels, pitch, area);
            bitmap_set(&inside, x, y, tone >= 0);
            tones[y * to_width + x] = (uint8_t)int_max(tone, 0);
        }
    }
    int threshold = choose_threshold(tones, &inside);
    for (int y = 0; y < to_height; y++) {
        for (int x = 0; x < to_width; x++) {
            bool edge = !bitmap_get(&inside, x - 1, y) || !bitmap_get(&inside, x + 1, y) ||
                        !bitmap_get(&inside, x, y - 1) || !bitmap_get(&inside, x, y + 1);
            bitmap_set(&dots, x, y,
                       bitmap_get(&inside, x, y) && (edge || tones[y * to_width + x] < threshold));
        }
    }
    free(tones);
    bitmap_free(&inside);
    return dots;
}
