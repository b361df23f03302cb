/* Every format, read by a reader of its own, against FreeType. */
#include "core/text.h"
#include "tests/support/check.h"
#include "tests/support/font_check.h"

#include <stdlib.h>

static const struct {
    const char *path;
    int sizes[5];
} fonts[] = {
    {DEJAVU "DejaVuSans.ttf", {8, 12, 17, 32}},
    {DEJAVU "DejaVuSansMono-Bold.ttf", {9, 15}},
    {LIBERATION "LiberationSerif-Italic.ttf", {7, 11, 24}},
    {LIBERATION "LiberationSans-Regular.ttf", {10, 48}},
    {TERMINUS, {12, 16, 32}},
    {UNIFONT, {16, 20}},
};

static void check_range(const char *path, int size, const char *format, const char *options,
                        uint32_t first, uint32_t last, int least_glyphs)
{
    FT_Face face = reference_open(path, 0, size);
    char *all = text_format("--range %u-%u %s", first, last, options);
    Converted converted = converted_new(path, size, format, all);
    assert_true(check_against_reference(&converted, face, first, last) >= least_glyphs);
    Shape outside = {0};
    assert_false(converted.reader(converted.font, first - 1, &outside));
    assert_false(converted.reader(converted.font, last + 1, &outside));
    converted_free(&converted);
    reference_close(face);
    free(all);
}

static void check_all_fonts(const char *format, const char *options, uint32_t last)
{
    for (size_t i = 0; i < COUNT_OF(fonts); i++)
        for (const int *size = fonts[i].sizes; *size; size++)
            check_range(fonts[i].path, *size, format, options, ' ', last, 95);
}

TEST(native_in_rows_of_8)
{
    check_all_fonts("native", "-d wg24064a", 0x45F);
}

TEST(native_in_rows_of_6)
{
    check_all_fonts("native", "-d wg24064a --fs 6", 0xFF);
}

TEST(native_in_pages)
{
    check_all_fonts("native", "-d wg12864e", 0xFF);
}

TEST(gfx)
{
    check_all_fonts("gfx", "", 0xFF);
}

TEST(u8g2)
{
    check_all_fonts("u8g2", "", 0x45F);
    check_range(DEJAVU "DejaVuSans.ttf", 12, "u8g2", "--full-boxes", ' ', 0xFF, 190);
}

TEST(glcd)
{
    check_all_fonts("glcd", "", '~');
    check_range(DEJAVU "DejaVuSans.ttf", 12, "glcd", "", ' ', 0xFF, 190);
}

TEST(lvgl)
{
    check_all_fonts("lvgl", "", 0x45F);
}

TEST(lvgl8)
{
    check_all_fonts("lvgl8", "", 0x45F);
    check_range(DEJAVU "DejaVuSans.ttf", 14, "lvgl8", "", 0x2000, 0x1F700, 2000);
}

TEST(lvgl8_lacks_the_code_after_a_run)
{
    Converted converted = converted_new("builtin", 8, "lvgl8", "--range 48-57,65-90");
    for (uint32_t code = ' '; code <= '~'; code++) {
        Shape shape = {0};
        bool wanted = (code >= '0' && code <= '9') || (code >= 'A' && code <= 'Z');
        assert_int_equal(read_lvgl8(converted.font, code, &shape), wanted);
        free(shape.dots);
    }
    converted_free(&converted);
}

TEST(every_height_has_the_right_pages)
{
    static const int heights[] = {7, 8, 9, 15, 16, 17};
    for (size_t i = 0; i < COUNT_OF(heights); i++) {
        int height = heights[i], pages = (height + 7) / 8;
        char *options = text_format("-d wg12864e --chars H --height %d", height);
        Converted native = converted_new("builtin", 8, "native", options);
        Converted glcd = converted_new("builtin", 8, "glcd", options);
        assert_int_equal(native.bytes.size, 16 + 7 + 6 + 6 * pages);
        assert_int_equal(glcd.bytes.size, 6 + 5 * pages);
        converted_free(&native);
        converted_free(&glcd);
        free(options);

        options = text_format("--height %d", height);
        check_range(DEJAVU "DejaVuSans.ttf", height, "glcd", options, '0', '9', 10);
        check_range(DEJAVU "DejaVuSans.ttf", height, "glcd", options, 'A', 'I', 9);
        free(options);
    }
}

TEST(u8g2_counts_around_the_block_size)
{
    static const uint32_t counts[] = {1, 99, 100, 101, 199, 200, 201, 256, 300};
    for (size_t i = 0; i < COUNT_OF(counts); i++)
        check_range(UNIFONT, 16, "u8g2", "", 0x4E00, 0x4E00 + counts[i] - 1, (int)counts[i]);
}

TEST(over_64_kb_of_glyphs)
{
    check_range(UNIFONT, 16, "native", "-d wg12864e", 0x4E00, 0x59FF, 3072);
    check_range(UNIFONT, 16, "u8g2", "", 0x4E00, 0x59FF, 3072);
    check_range(UNIFONT, 16, "lvgl", "", 0x4E00, 0x59FF, 3072);
}

TEST(digits_of_150_pixels)
{
    static const char *const formats[] = {"native", "gfx", "glcd", "lvgl"};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        check_range(DEJAVU "DejaVuSans.ttf", 150, formats[i], "-d wg128128a", '0', '9', 10);
}

TEST(sparse_codes_and_higher_planes)
{
    check_range(DEJAVU "DejaVuSans.ttf", 14, "lvgl", "", 0x2000, 0x1F700, 2000);
    check_range(DEJAVU "DejaVuSans.ttf", 14, "native", "-d wg24064a", 0xF000, 0x1F700, 500);
}

static void check_kerning(const char *format, const char *options,
                          int (*kerning)(const void *, uint32_t, uint32_t))
{
    FT_Face face = reference_open(DEJAVU "DejaVuSerif.ttf", 0, 20);
    Converted converted = converted_new(DEJAVU "DejaVuSerif.ttf", 20, format, options);
    int kerned = 0;
    for (uint32_t left = ' '; left <= '~'; left++) {
        for (uint32_t right = ' '; right <= '~'; right++) {
            FT_Vector expected;
            FT_Get_Kerning(face, FT_Get_Char_Index(face, left), FT_Get_Char_Index(face, right),
                           FT_KERNING_DEFAULT, &expected);
            assert_int_equal(kerning(converted.font, left, right), expected.x / 64);
            kerned += expected.x != 0;
        }
    }
    assert_true(kerned > 50);
    converted_free(&converted);
    reference_close(face);
}

TEST(kerning_equals_freetypes)
{
    check_kerning("native", "-d wg24064a --kerning", read_native_kerning);
    check_kerning("lvgl", "--kerning", read_lvgl_kerning);
    check_kerning("lvgl8", "--kerning", read_lvgl_kerning);
    check_kerning("lvgl", "--kerning --range latin1,cyrillic", read_lvgl_kerning);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(native_in_rows_of_8),
        cmocka_unit_test(native_in_rows_of_6),
        cmocka_unit_test(native_in_pages),
        cmocka_unit_test(gfx),
        cmocka_unit_test(u8g2),
        cmocka_unit_test(glcd),
        cmocka_unit_test(lvgl),
        cmocka_unit_test(lvgl8),
        cmocka_unit_test(lvgl8_lacks_the_code_after_a_run),
        cmocka_unit_test(every_height_has_the_right_pages),
        cmocka_unit_test(u8g2_counts_around_the_block_size),
        cmocka_unit_test(over_64_kb_of_glyphs),
        cmocka_unit_test(digits_of_150_pixels),
        cmocka_unit_test(sparse_codes_and_higher_planes),
        cmocka_unit_test(kerning_equals_freetypes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
