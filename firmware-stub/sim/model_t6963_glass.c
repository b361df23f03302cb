/* The scan-out of a T6963C or RA6963: from RAM and registers to dots (WG128128A, 9.3 to 9.6). */
#include "firmware-stub/sim/model_t6963_glass.h"

enum {
    ATTRIBUTE_STYLE = 7,
    ATTRIBUTE_INHIBIT = 3,
    ATTRIBUTE_REVERSE = 5,
    ATTRIBUTE_BOLD = 7,
    ATTRIBUTE_BLINK = 8,
    OFFSET_BITS = 0x1F,
    OFFSET_SHIFT = 11,
    CURSOR_PATTERN_BITS = 7,
    CURSOR_X_BITS = 0x7F,
    CURSOR_Y_BITS = 0x1F,
    CURSOR_LOWER_HALF = 0x10,
    BOTH_LAYERS = M6963_SHOW_TEXT | M6963_SHOW_GRAPHIC,
};

/* A dot row as the scan sees it: a dual-scan module counts each half from its own top. */
typedef struct {
    int y;
    uint32_t base;
} ScanLine;

static ScanLine scan_line(const M6963 *lcd, int y)
{
    int half = lcd->chip.config.height / 2;
    if (lcd->chip.config.dual_scan && y >= half)
        return (ScanLine){.y = y - half, .base = M6963_LOWER_HALF};
    return (ScanLine){.y = y};
}

static uint8_t fetch(const M6963 *lcd, ScanLine line, int address)
{
    return lcd->ram[m6963_locate(lcd, (uint32_t)address | line.base)];
}

bool m6963_blink_visible(const M6963 *lcd, uint64_t now)
{
    static const uint16_t phase_ms[8] = {66, 250, 500, 750, 1000, 1250, 1500, 2000};
    return now / (phase_ms[lcd->blink_choice] * UINT64_C(1000000)) % 2 == 0;
}

static uint8_t glyph_row(const M6963 *lcd, ScanLine line, uint8_t code)
{
    int row = line.y % M6963_CELL_HEIGHT;
    if (code < M6963_ROM_CODES && !(lcd->reg.mode & M6963_MODE_ALL_FROM_RAM))
        return lcd->rom[lcd->rom_0201][code][row];
    int table = (lcd->reg.offset & OFFSET_BITS) << OFFSET_SHIFT;
    return fetch(lcd, line, table + code * M6963_CELL_HEIGHT + row);
}

static uint8_t apply_attribute(const M6963 *lcd, uint8_t text, uint8_t attribute, bool visible)
{
    if ((attribute & ATTRIBUTE_BLINK) && !visible)
        text = 0;
    switch (attribute & ATTRIBUTE_STYLE) {
    case ATTRIBUTE_REVERSE:
        return (uint8_t)~text;
    case ATTRIBUTE_INHIBIT:
        return 0;
    case ATTRIBUTE_BOLD:
        return (uint8_t)(lcd->chip.config.chip == MODULE_RA6963 ? text | text >> 1 : text);
    default:
        return text;
    }
}

/* The text and graphic layers combined, for one byte of dot row `y`. */
static uint8_t compose(const M6963 *lcd, int column, int y, bool blink_visible)
{
    const M6963Registers *reg = &lcd->reg;
    ScanLine line = scan_line(lcd, y);
    int mode = reg->mode & M6963_MODE_MASK;
    int cell = line.y / M6963_CELL_HEIGHT * reg->text_area + column;

    uint8_t text = 0;
    if (lcd->show & M6963_SHOW_TEXT)
        text = glyph_row(lcd, line, fetch(lcd, line, reg->text_home + cell));
    if (!(lcd->show & M6963_SHOW_GRAPHIC))
        return text;
    if (mode == M6963_MODE_ATTRIBUTE) {
        if (!(lcd->show & M6963_SHOW_TEXT))
            return 0;
        return apply_attribute(lcd, text, fetch(lcd, line, reg->graphic_home + cell),
                               blink_visible);
    }

    uint8_t graphic = fetch(lcd, line, reg->graphic_home + line.y * reg->graphic_area + column);
    if (!(lcd->show & M6963_SHOW_TEXT))
        return graphic;
    if (mode == M6963_MODE_XOR)
        return text ^ graphic;
    return mode == M6963_MODE_AND ? text & graphic : text | graphic;
}

/* The byte column in which the cursor crosses dot row `y`, or -1. */
static int cursor_column(const M6963 *lcd, int y, bool blink_visible)
{
    if (!(lcd->show & M6963_SHOW_CURSOR) || ((lcd->show & M6963_SHOW_BLINK) && !blink_visible))
        return -1;
    ScanLine line = scan_line(lcd, y);
    int row = line.y / M6963_CELL_HEIGHT + (line.base ? CURSOR_LOWER_HALF : 0);
    int above_bottom = M6963_CELL_HEIGHT - 1 - line.y % M6963_CELL_HEIGHT;
    if (row != (lcd->reg.cursor_y & CURSOR_Y_BITS) ||
        above_bottom > (lcd->reg.cursor_pattern & CURSOR_PATTERN_BITS))
        return -1;
    return lcd->reg.cursor_x & CURSOR_X_BITS;
}

void m6963_glass(const Chip *chip, uint64_t now, uint8_t *dots)
{
    const M6963 *lcd = (const M6963 *)chip;
    const ModuleConfig *config = &chip->config;
    bool visible = m6963_blink_visible(lcd, now);
    uint8_t flip = lcd->reverse && (lcd->show & BOTH_LAYERS) ? 0xFF : 0;

    for (int y = 0; y < config->height; y++) {
        int cursor = cursor_column(lcd, y, visible);
        for (int x = 0, column = 0; x < config->width; column++) {
            uint8_t byte = column == cursor ? 0xFF : compose(lcd, column, y, visible);
            byte ^= flip;
            for (int bit = config->fs - 1; bit >= 0 && x < config->width; bit--, x++)
                *dots++ = byte >> bit & 1;
        }
    }
}

void m6963_peek_or_copy(M6963 *lcd, bool copy, uint64_t now)
{
    const ModuleConfig *config = &lcd->chip.config;
    const M6963Registers *reg = &lcd->reg;
    int area = reg->graphic_area;
    bool hardware_width = area == 32 || area == 40 || area == 64 || area == M6963_MAX_COLUMNS;
    bool attributes = (reg->mode & M6963_MODE_MASK) == M6963_MODE_ATTRIBUTE;
    lcd->error = true;
    if (!hardware_width || area * config->fs < config->width) {
        breach_report(&lcd->chip.log, MODULE_BREACH_COMMAND, now,
                      "Screen %s needs the hardware's column count as the area, not %d",
                      copy ? "Copy" : "Peek", area);
        return;
    }
    if (copy && (attributes || config->dual_scan)) {
        breach_report(&lcd->chip.log, MODULE_BREACH_COMMAND, now,
                      "Screen Copy is not available with attributes or dual scan");
        return;
    }

    int offset = (uint16_t)(reg->pointer - reg->graphic_home);
    bool lower = config->dual_scan && offset >= M6963_LOWER_HALF;
    offset -= lower ? M6963_LOWER_HALF : 0;
    if (offset / area >= m6963_scan_lines(config))
        return;
    lcd->error = false;
    int y = offset / area + (lower ? m6963_scan_lines(config) : 0);
    bool visible = m6963_blink_visible(lcd, now);
    if (!copy) {
        lcd->result = compose(lcd, offset % area, y, visible);
        lcd->has_result = true;
        return;
    }
    uint32_t address = reg->pointer;
    for (int column = offset % area; column < area; column++)
        lcd->ram[m6963_locate(lcd, address++)] = compose(lcd, column, y, visible);
}
