/* The runtime's text, against the glyphs that the plain reader of native fonts finds. */
#include "core/mem.h"
#include "core/numeric.h"
#include "core/os/file.h"
#include "tests/support/font_check.h"
#include "tests/support/runtime_screen.h"

#include <limits.h>
#include <string.h>
#include <utf8proc.h>

enum { AT_HEIGHT = 5, AT_ASCENT = 6, AT_LINE_HEIGHT = 7, MARGIN = 64 };

static Converted convert(const char *path, int size, const char *options)
{
    if (!file_exists(path))
        skip();
    return converted_new(path, size, "native", options);
}

/* Draws the text on the model, and gives its width. */
static int expect_text(RuntimeScreen *target, const uint8_t *font, const int32_t *codes, int count,
                       int x, int y)
{
    Bitmap sheet = bitmap_new(2 * MARGIN + count * 40, (count + 1) * 40);
    int pen = 0, top = 0, left = 0, right = 0, width = 0;
    uint32_t before = 0;
    for (int i = 0; i <= count; i++) {
        if (i == count || codes[i] == '\n') {
            width = int_max(width, pen);
            top += i < count ? font[AT_LINE_HEIGHT] : 0;
            pen = 0;
            before = 0;
            continue;
        }
        Shape shape = {0};
        uint32_t code = (uint32_t)codes[i];
        if (!read_native(font, code, &shape))
            assert_true(read_native(font, code = '?', &shape));
        pen += before ? read_native_kerning(font, before, code) : 0;
        for (size_t k = 0; k < shape.count; k++) {
            Dot dot = shape.dots[k];
            bitmap_set(&sheet, MARGIN + pen + dot.x, top + font[AT_ASCENT] + dot.y, true);
            left = int_min(left, pen + dot.x);
            right = int_max(right, pen + dot.x + 1);
        }
        pen += shape.advance;
        right = int_max(right, pen);
        before = code;
        free(shape.dots);
    }
    Bitmap box = bitmap_crop(&sheet, (Rect){MARGIN + left, 0, right - left, top + font[AT_HEIGHT]});
    runtime_screen_expect(target, &box, NULL, x + left, y);
    bitmap_free(&box);
    bitmap_free(&sheet);
    return width;
}

static void check_random_text(Random *random, const uint8_t *font, Packing packing)
{
    static const int32_t alphabet[] = {'A', 'V',  'T',  'o',  'f',   'j',    'W',    '.',
                                       ' ', '\n', 0xC5, 0xE9, 0x416, 0x20AC, 0x4E00, 0x1D538};
    RuntimeScreen *target = runtime_screen_new(random, packing, 300, 70);
    int32_t codes[24];
    uint8_t text[sizeof codes + 1] = {0};
    int count = random_between(random, 0, COUNT_OF(codes));
    uint8_t *end = text;
    for (int i = 0; i < count; i++) {
        codes[i] = alphabet[random_between(random, 0, COUNT_OF(alphabet) - 1)];
        end += utf8proc_encode_char(codes[i], end);
    }
    int x = random_between(random, -40, target->screen.width);
    int y = random_between(random, -30, target->screen.height);
    int width = expect_text(target, font, codes, count, x, y);
    assert_int_equal(lcdcast_text_width(LCDCAST_FONT(font), (char *)text), width);
    assert_int_equal(lcdcast_text(&target->screen, LCDCAST_FONT(font), (char *)text, x, y), width);
    assert_true(runtime_screen_check(target) <= 1);
    runtime_screen_free(target);
}

TEST(draws_kerned_and_overhanging_glyphs_anywhere)
{
#define GLYPHS " --kerning --range ascii,U+C0-U+FF,U+410-U+44F,U+20AC"
    static const struct {
        const char *path;
        int size;
        const char *display, *options;
    } fonts[] = {
        {DEJAVU "DejaVuSans.ttf", 13, "wg24064a", "-d wg24064a" GLYPHS ",U+1D538"},
        {LIBERATION "LiberationSerif-Italic.ttf", 24, "wg24064a", "-d wg24064a --fs 6" GLYPHS},
        {LIBERATION "LiberationSerif-Italic.ttf", 17, "wg12864e", "-d wg12864e" GLYPHS},
        {DEJAVU "DejaVuSans.ttf", 20, "wg12864e", "-d wg12864e --line-height 11" GLYPHS},
    };
    Random random = {1};
    for (size_t i = 0; i < COUNT_OF(fonts); i++) {
        Converted font = convert(fonts[i].path, fonts[i].size, fonts[i].options);
        Display display = check_display(fonts[i].display);
        display_set_fs(&display, strstr(fonts[i].options, "--fs 6") ? 6 : 8);
        assert_true(read_native_kerning(font.font, 'T', 'o') < 0);
        for (int k = 0; k < 400; k++)
            check_random_text(&random, font.font, display.packing);
        converted_free(&font);
    }
}

static void check_same_text(const void *font, const char *text, const char *same)
{
    uint8_t bytes[2][LCDCAST_BUFFER_SIZE(200, 48, LCDCAST_KS0108)] = {{0}};
    int widths[2];
    for (int i = 0; i < 2; i++) {
        LcdcastScreen screen = LCDCAST_BUFFER(200, 48, LCDCAST_KS0108, bytes[i]);
        char *exact = mem_string(i ? same : text);
        widths[i] = (i ? lcdcast_text_P : lcdcast_text)(&screen, LCDCAST_FONT(font), exact, 2, 0);
        free(exact);
    }
    assert_true(widths[0] > 0);
    assert_int_equal(widths[0], widths[1]);
    assert_memory_equal(bytes[0], bytes[1], sizeof bytes[0]);
}

TEST(shows_a_stand_in_for_each_malformed_part)
{
    Converted font = convert(DEJAVU "DejaVuSans.ttf", 12, "-d wg12864e --range ascii");
    /* The Unicode Standard's example of maximal subparts, in its section 3.9. */
    check_same_text(font.font, "a\xF1\x80\x80\xE1\x80\xC2\x62\x80\x63\x80\xBF\x64", "a???b?c??d");
    check_same_text(font.font, "\xC1\x81-\xE0\x81\x81-\xF0\x80\x81\x81", "?\?-??\?-????");
    check_same_text(font.font, "\xED\xA0\x80 \xF4\x90\x80\x80 \xFF", "??? ???? ?");
    check_same_text(font.font, "a\xE2\x82\nb\xF0\x9F\x98", "a?\nb?");
    check_same_text(font.font, "one\r\ntwo", "one\ntwo");
    converted_free(&font);
}

TEST(leaves_out_what_has_no_stand_in)
{
    Converted font = convert(DEJAVU "DejaVuSans.ttf", 12, "-d wg12864e --chars 12");
    check_same_text(font.font, "1x\xFF\x32", "12");
    converted_free(&font);
}

TEST(takes_bytes_in_a_code_page)
{
    Converted font =
        convert(DEJAVU "DejaVuSans.ttf", 12, "-d wg12864e --codepage cp1251 --chars Жё");
    Shape zhe = {0}, yo = {0};
    assert_true(read_native(font.font, 0xC6, &zhe) && read_native(font.font, 0xB8, &yo));
    assert_int_equal(lcdcast_text_width_P(LCDCAST_FONT(font.font), "\xC6\xB8"),
                     zhe.advance + yo.advance);
    free(zhe.dots);
    free(yo.dots);
    converted_free(&font);
}

TEST(draws_nothing_for_bad_calls)
{
    Converted font = convert(DEJAVU "DejaVuSans.ttf", 12, "-d wg12864e --range ascii");
    LcdcastAddress address = LCDCAST_FONT(font.font);
    LcdcastScreen screen = LCDCAST_SCREEN(64, 64, LCDCAST_KS0108, NULL, NULL); /* would crash */
    static const int far[] = {INT_MIN, INT_MAX};
    for (size_t i = 0; i < COUNT_OF(far); i++) {
        assert_true(lcdcast_text(&screen, address, "jA", far[i], 0) > 0);
        assert_true(lcdcast_text(&screen, address, "jA", 0, far[i]) > 0);
    }
    char long_line[5000] = {0};
    assert_int_equal(lcdcast_text_width(address, memset(long_line, 'W', 4999)), 32767);
    screen.packing = LCDCAST_T6963_FS8;
    assert_int_equal(lcdcast_text(&screen, address, "A", 0, 0), -1);
    font.bytes.data[2]++; /* the version */
    assert_int_equal(lcdcast_text_width(address, "A"), -1);
    converted_free(&font);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(draws_kerned_and_overhanging_glyphs_anywhere),
        cmocka_unit_test(shows_a_stand_in_for_each_malformed_part),
        cmocka_unit_test(leaves_out_what_has_no_stand_in),
        cmocka_unit_test(takes_bytes_in_a_code_page),
        cmocka_unit_test(draws_nothing_for_bad_calls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
