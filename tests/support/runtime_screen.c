#include "tests/support/runtime_screen.h"

#include "core/mem.h"
#include "core/numeric.h"

#include <string.h>

uint8_t easel_packing_code(Packing packing)
{
    return (uint8_t)(packing.bits + 16 * (int)packing.order + 64 * packing.msb_first +
                     128 * packing.inverted);
}

static size_t index_of(const Easel *easel, size_t line, size_t column)
{
    size_t stride =
        (size_t)packing_stride(easel->packing, easel->expected.width, easel->expected.height);
    assert_true(column < stride && line * stride + column < easel->size);
    return line * stride + column;
}

static void write_byte(void *context, uint16_t line, uint16_t column, uint8_t byte)
{
    Easel *easel = context;
    easel->ram[index_of(easel, line, column)] = byte;
    easel->writes[index_of(easel, line, column)]++;
}

static uint8_t read_byte(void *context, uint16_t line, uint16_t column)
{
    const Easel *easel = context;
    return easel->ram[index_of(easel, line, column)];
}

Easel *easel_new(Random *random, Packing packing, int most_width, int most_height)
{
    Easel *easel = mem_alloc(1, sizeof *easel);
    int16_t width = (int16_t)random_between(random, 1, most_width);
    int16_t height = (int16_t)random_between(random, 1, most_height);
    uint8_t code = easel_packing_code(packing);
    easel->packing = packing;
    easel->kind = (EaselKind)random_between(random, EASEL_BUFFER, EASEL_WRITE_ONLY);
    easel->expected = check_random_bitmap(random, width, height);
    Buffer packed = {0};
    packing_pack(packing, &easel->expected, &packed);
    easel->size = LCDCAST_BUFFER_SIZE(width, height, code);
    assert_int_equal(easel->size, packed.size);
    easel->ram = memcpy(mem_alloc(easel->size, 1), packed.data, easel->size);
    easel->writes = mem_alloc(easel->size, 1);
    buffer_free(&packed);
    LcdcastRead *read = easel->kind == EASEL_READABLE ? read_byte : NULL;
    easel->screen = easel->kind == EASEL_BUFFER
                        ? (LcdcastScreen)LCDCAST_BUFFER(width, height, code, easel->ram)
                        : (LcdcastScreen)LCDCAST_SCREEN(width, height, code, write_byte, read);
    easel->screen.context = easel;
    if (random_between(random, 0, 1))
        easel->screen.ink = (uint8_t)random_between(random, LCDCAST_REVERSE, LCDCAST_TOGGLE);
    return easel;
}

void easel_free(Easel *easel)
{
    bitmap_free(&easel->expected);
    free(easel->ram);
    free(easel->writes);
    free(easel);
}

static void clear_byte_around(Easel *easel, int x, int y)
{
    int bits = easel->packing.bits;
    for (int i = 0; i < bits; i++) {
        if (easel->packing.order == PACK_ROWS)
            bitmap_set(&easel->expected, x - x % bits + i, y, false);
        else
            bitmap_set(&easel->expected, x, y - y % bits + i, false);
    }
}

void easel_expect(Easel *easel, const Bitmap *dots, const Bitmap *mask, int x, int y)
{
    Bitmap *expected = &easel->expected;
    int ink = easel->screen.ink;
    bool opaque = ink == LCDCAST_COPY || ink == LCDCAST_REVERSE;
    for (int pass = easel->kind != EASEL_WRITE_ONLY; pass < 2; pass++) {
        for (int row = 0; row < expected->height; row++) {
            for (int column = 0; column < expected->width; column++) {
                int u = column - x, v = row - y;
                bool dot = bitmap_get(dots, u, v);
                if (u < 0 || v < 0 || u >= dots->width || v >= dots->height ||
                    (mask && !bitmap_get(mask, u, v)) || (!opaque && !dot))
                    continue;
                if (pass == 0)
                    clear_byte_around(easel, column, row);
                else if (ink == LCDCAST_TOGGLE)
                    bitmap_row(expected, row)[column] ^= 1;
                else
                    bitmap_set(expected, column, row,
                               dot == (ink == LCDCAST_COPY || ink == LCDCAST_SET));
            }
        }
    }
}

int easel_check(Easel *easel)
{
    Bitmap shown =
        packing_unpack(easel->packing, easel->ram, easel->expected.width, easel->expected.height);
    check_same_dots(&shown, &easel->expected);
    Buffer packed = {0};
    packing_pack(easel->packing, &shown, &packed);
    assert_memory_equal(easel->ram, packed.data, easel->size);
    buffer_free(&packed);
    bitmap_free(&shown);
    int most = 0;
    for (size_t i = 0; i < easel->size; i++)
        most = int_max(most, easel->writes[i]);
    memset(easel->writes, 0, easel->size);
    return most;
}
