#include "fonts/text/rom.h"

#include "fonts/sources/builtin.h"

#include <string.h>

enum {
    A00_YEN = 0x5C,
    A00_RIGHT_ARROW = 0x7E,
    A00_LEFT_ARROW = 0x7F,
    A00_KATAKANA = 0xA1,
    A00_DEGREE = 0xDF, /* the katakana ring, which every driver uses for degrees */
    A00_SYMBOLS = 0xE0,
    T6963_ASCII_OFFSET = 0x20,
    T6963_0101_BLANK = 0x5F,
    T6963_0101_ACCENTS = 0x60,
    T6963_0201_KATAKANA = 0x41,
    T6963_ROM_CODES = 0x80,
    HALF_WIDTH_KATAKANA = 0xFF61,
};

/* E9h (a raised -1) and F8h (x under a bar) have no code point, so they take private ones. The
 * plain letters are tall forms for 5x10 cells; a search meets their ASCII codes first. */
static const uint32_t a00_symbols[] = U"αäβεµσρg√\uF8E9jˣ¢Ⱡñöpqθ∞ΩüΣπ\uF8F8y千万円÷ █";
static const uint32_t t6963_accents[] = U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ";

static uint32_t a00_character(uint32_t code)
{
    if (code == A00_YEN)
        return U'¥';
    if (code == A00_RIGHT_ARROW)
        return U'→';
    if (code == A00_LEFT_ARROW)
        return U'←';
    if (code >= ' ' && code < A00_RIGHT_ARROW)
        return code;
    if (code >= A00_SYMBOLS)
        return a00_symbols[code - A00_SYMBOLS];
    return code >= A00_KATAKANA ? HALF_WIDTH_KATAKANA + code - A00_KATAKANA : 0;
}

static uint32_t t6963_0101_character(uint32_t code)
{
    if (code < T6963_0101_BLANK)
        return code + T6963_ASCII_OFFSET;
    if (code >= T6963_0101_ACCENTS && code < T6963_ROM_CODES)
        return t6963_accents[code - T6963_0101_ACCENTS];
    return 0;
}

static uint32_t t6963_0201_character(uint32_t code)
{
    if (code + T6963_ASCII_OFFSET <= '_')
        return code + T6963_ASCII_OFFSET;
    if (code >= T6963_0201_KATAKANA && code < T6963_ROM_CODES)
        return HALF_WIDTH_KATAKANA + code - T6963_0201_KATAKANA;
    return 0;
}

uint32_t rom_character(Rom rom, uint8_t code)
{
    switch (rom) {
    case ROM_HD44780_A00:
        return a00_character(code);
    case ROM_T6963_0101:
        return t6963_0101_character(code);
    case ROM_T6963_0201:
        return t6963_0201_character(code);
    case ROM_NONE:
        break;
    }
    return 0;
}

bool rom_code(Rom rom, uint32_t character, uint8_t *code)
{
    if (rom == ROM_HD44780_A00 && character == U'°') {
        *code = A00_DEGREE;
        return true;
    }
    character = builtin_twin(character);
    for (int candidate = 0; character && candidate <= UINT8_MAX; candidate++) {
        if (rom_character(rom, (uint8_t)candidate) == character) {
            *code = (uint8_t)candidate;
            return true;
        }
    }
    return false;
}

void rom_shape(Rom rom, uint8_t code, uint8_t rows[ROM_ROWS])
{
    (void)builtin_shape(rom_character(rom, code), rows);
}

Rom rom_usual(const Display *display)
{
    if (display->controller == CONTROLLER_HD44780)
        return ROM_HD44780_A00;
    return display->controller == CONTROLLER_T6963 ? ROM_T6963_0101 : ROM_NONE;
}

static bool usual_shape(const Display *display, uint8_t code, Pattern *shape)
{
    *shape = (Pattern){0};
    return builtin_shape(rom_character(rom_usual(display), code), shape->rows);
}

static bool t6963_0201_shape(const Display *display, uint8_t code, Pattern *shape)
{
    (void)display;
    *shape = (Pattern){0};
    return builtin_shape(rom_character(ROM_T6963_0201, code), shape->rows);
}

RomShape *rom_shapes(Rom rom)
{
    return rom == ROM_T6963_0201 ? t6963_0201_shape : usual_shape;
}

RomShape *rom_shapes_named(const char *name)
{
    return name && strcmp(name, "0201") == 0 ? t6963_0201_shape : usual_shape;
}
