#include "tests/support/runtime_screen.h"

#include "core/mem.h"
#include "core/numeric.h"

#include <string.h>

uint8_t runtime_screen_packing_code(Packing packing)
{
    return (uint8_t)(packing.bits + 16 * (int)packing.order + 64 * packing.msb_first +
                     128 * packing.inverted);
}

static size_t index_of(const RuntimeScreen *target, size_t line, size_t column)
{
    size_t stride =
        (size_t)packing_stride(target->packing, target->expected.width, target->expected.height);
    assert_true(column < stride && line * stride + column < target->size);
    return line * stride + column;
}

static void write_byte(void *context, uint16_t line, uint16_t column, uint8_t byte)
{
    RuntimeScreen *target = context;
    target->ram[index_of(target, line, column)] = byte;
    target->writes[index_of(target, line, column)]++;
}

static uint8_t read_byte(void *context, uint16_t line, uint16_t column)
{
    const RuntimeScreen *target = context;
    return target->ram[index_of(target, line, column)];
}

RuntimeScreen *runtime_screen_new(Random *random, Packing packing, int most_width, int most_height)
{
    RuntimeScreen *target = mem_alloc(1, sizeof *target);
    int16_t width = (int16_t)random_between(random, 1, most_width);
    int16_t height = (int16_t)random_between(random, 1, most_height);
    uint8_t code = runtime_screen_packing_code(packing);
    target->packing = packing;
    target->kind = (RuntimeScreenKind)random_between(random, EASEL_BUFFER, EASEL_WRITE_ONLY);
    target->expected = check_random_bitmap(random, width, height);
    Buffer packed = {0};
    packing_pack(packing, &target->expected, &packed);
    target->size = LCDCAST_BUFFER_SIZE(width, height, code);
    assert_int_equal(target->size, packed.size);
    target->ram = memcpy(mem_alloc(target->size, 1), packed.data, target->size);
    target->writes = mem_alloc(target->size, 1);
    buffer_free(&packed);
    LcdcastRead *read = target->kind == EASEL_READABLE ? read_byte : NULL;
    target->screen = target->kind == EASEL_BUFFER
                         ? (LcdcastScreen)LCDCAST_BUFFER(width, height, code, target->ram)
                         : (LcdcastScreen)LCDCAST_SCREEN(width, height, code, write_byte, read);
    target->screen.context = target;
    if (random_between(random, 0, 1))
        target->screen.ink = (uint8_t)random_between(random, LCDCAST_REVERSE, LCDCAST_TOGGLE);
    return target;
}

void runtime_screen_free(RuntimeScreen *target)
{
    bitmap_free(&target->expected);
    free(target->ram);
    free(target->writes);
    free(target);
}

static void clear_byte_around(RuntimeScreen *target, int x, int y)
{
    int bits = target->packing.bits;
    for (int i = 0; i < bits; i++) {
        if (target->packing.order == PACK_ROWS)
            bitmap_set(&target->expected, x - x % bits + i, y, false);
        else
            bitmap_set(&target->expected, x, y - y % bits + i, false);
    }
}

void runtime_screen_expect(RuntimeScreen *target, const Bitmap *dots, const Bitmap *mask, int x,
                           int y)
{
    Bitmap *expected = &target->expected;
    int ink = target->screen.ink;
    bool opaque = ink == LCDCAST_COPY || ink == LCDCAST_REVERSE;
    for (int pass = target->kind != EASEL_WRITE_ONLY; pass < 2; pass++) {
        for (int row = 0; row < expected->height; row++) {
            for (int column = 0; column < expected->width; column++) {
                int u = column - x, v = row - y;
                bool dot = bitmap_get(dots, u, v);
                if (u < 0 || v < 0 || u >= dots->width || v >= dots->height ||
                    (mask && !bitmap_get(mask, u, v)) || (!opaque && !dot))
                    continue;
                if (pass == 0)
                    clear_byte_around(target, column, row);
                else if (ink == LCDCAST_TOGGLE)
                    bitmap_row(expected, row)[column] ^= 1;
                else
                    bitmap_set(expected, column, row,
                               dot == (ink == LCDCAST_COPY || ink == LCDCAST_SET));
            }
        }
    }
}

int runtime_screen_check(RuntimeScreen *target)
{
    Bitmap shown = packing_unpack(target->packing, target->ram, target->expected.width,
                                  target->expected.height);
    check_same_dots(&shown, &target->expected);
    Buffer packed = {0};
    packing_pack(target->packing, &shown, &packed);
    assert_memory_equal(target->ram, packed.data, target->size);
    buffer_free(&packed);
    bitmap_free(&shown);
    int most = 0;
    for (size_t i = 0; i < target->size; i++)
        most = int_max(most, target->writes[i]);
    memset(target->writes, 0, target->size);
    return most;
}
