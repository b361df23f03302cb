#include "tests/support/font_check.h"

#include "core/numeric.h"
#include "core/os/file.h"
#include "core/os/process.h"
#include "core/text.h"
#include "tests/support/check.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_WORDS = 40 };

static Buffer run(const char *const argv[], const Buffer *input)
{
    ProcessResult result;
    Error err;
    if (!process_run(argv, input, FILE_SIZE_LIMIT, &result, &err))
        fail_msg("%s", err.message);
    if (result.status != 0)
        fail_msg("%s: %s", argv[0], buffer_text(&result.errors));
    buffer_free(&result.errors);
    return result.output;
}

static void *compile_and_load(const Buffer *code)
{
    static const char headers[] = "-I" TEST_SOURCE_DIR "/tests/fonts";
    char path[] = TEST_BUILD_DIR "/font-XXXXXX";
    close(mkstemp(path));
    Buffer output = run((const char *[]){"cc", "-std=c99", "-Wall", "-Wextra", "-Werror", "-shared",
                                         "-fPIC", headers, "-xc", "-", "-o", path, NULL},
                        code);
    buffer_free(&output);
    void *library = dlopen(path, RTLD_NOW);
    unlink(path);
    assert_non_null(library);
    return library;
}

Converted converted_new(const char *path, int size, const char *format, const char *options)
{
    static const char program[] = TEST_BUILD_DIR "/lcdcast";
    static FontReader *const readers[] = {read_native, read_u8g2, read_glcd,
                                          read_gfx,    read_lvgl, read_lvgl8};
    Converted converted = {
        .reader = readers[text_choice_index("native|u8g2|glcd|gfx|lvgl|lvgl8", format)]};
    bool compiled = text_choice_index("gfx|lvgl|lvgl8", format) >= 0;
    char *line = text_format("--size %d -f %s --name sample --emit %s %s", size, format,
                             compiled ? "c" : "bin", options);
    StringList words = {0};
    strings_split(&words, text_trim(line), ' ');
    const char *argv[MOST_WORDS] = {program, "font", path};
    for (size_t i = 0; i < words.count; i++)
        argv[3 + i] = words.items[i];
    converted.bytes = run(argv, NULL);
    converted.library = compiled ? compile_and_load(&converted.bytes) : NULL;
    converted.font = compiled ? dlsym(converted.library, "sample") : converted.bytes.data;
    assert_non_null(converted.font);
    strings_free(&words);
    free(line);
    return converted;
}

void converted_free(Converted *converted)
{
    if (converted->library)
        dlclose(converted->library);
    buffer_free(&converted->bytes);
}

FT_Face reference_open(const char *path, long index, int size)
{
    if (!file_exists(path))
        skip();
    FT_Library library;
    FT_Face face;
    unsetenv("FREETYPE_PROPERTIES");
    assert_int_equal(FT_Init_FreeType(&library), 0);
    assert_int_equal(FT_New_Face(library, path, index, &face), 0);
    assert_int_equal(FT_Set_Pixel_Sizes(face, 0, (FT_UInt)size), 0);
    return face;
}

void reference_close(FT_Face face)
{
    FT_Done_FreeType(face->glyph->library);
}

bool reference_shape(FT_Face face, uint32_t character, Shape *shape)
{
    if (FT_Get_Char_Index(face, character) == 0)
        return false;
    assert_int_equal(FT_Load_Char(face, character, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO), 0);
    FT_GlyphSlot slot = face->glyph;
    for (int y = 0; y < (int)slot->bitmap.rows; y++)
        for (int x = 0; x < (int)slot->bitmap.width; x++)
            if (slot->bitmap.buffer[y * slot->bitmap.pitch + x / 8] & 0x80 >> x % 8)
                shape_add(shape, slot->bitmap_left + x, y - slot->bitmap_top);
    shape->advance = (int)(slot->advance.x + 32) / 64;
    return true;
}

/* A proportional glcd glyph starts at the pen or later, and has a blank column after it. Its rows
 * count from a top that is the same for all glyphs. */
static void adapt_to_glcd(const uint8_t *font, const Shape *actual, Shape *expected, int *ascent)
{
    int left = 0, right = 1;
    for (size_t i = 0; i < expected->count; i++) {
        left = int_min(left, expected->dots[i].x);
        right = int_max(right, expected->dots[i].x + 1);
    }
    if (*ascent == INT_MIN && actual->count && expected->count)
        *ascent = actual->dots[0].y - expected->dots[0].y;
    for (size_t i = 0; i < expected->count; i++)
        expected->dots[i] = (Dot){expected->dots[i].x - left, expected->dots[i].y + *ascent};
    if (read_be16(font) > 1)
        expected->advance = int_max(expected->advance, right + 1) - left;
}

int check_against_reference(const Converted *converted, FT_Face face, uint32_t first, uint32_t last)
{
    int glyphs = 0, ascent = INT_MIN;
    for (uint32_t code = first; code <= last; code++) {
        Shape expected = {0}, actual = {0};
        bool wanted = reference_shape(face, code, &expected);
        bool there = converted->reader(converted->font, code, &actual);
        if (wanted && converted->reader == read_glcd)
            adapt_to_glcd(converted->font, &actual, &expected, &ascent);
        if (there != wanted || actual.count != expected.count ||
            (wanted && actual.advance != expected.advance) ||
            (actual.count && memcmp(actual.dots, expected.dots, actual.count * sizeof(Dot)) != 0))
            fail_msg("%s at %d, U+%04X: %zu dots and advance %d, not %zu and %d", face->family_name,
                     face->size->metrics.y_ppem, code, actual.count, actual.advance, expected.count,
                     expected.advance);
        glyphs += wanted;
        free(expected.dots);
        free(actual.dots);
    }
    return glyphs;
}
