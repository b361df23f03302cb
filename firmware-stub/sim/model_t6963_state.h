/* The state of a T6963C or RA6963, shared by its instruction set and its scan-out. Private to them.
 */
#ifndef FIRMWARE_STUB_SIM_MODEL_T6963_STATE_H
#define FIRMWARE_STUB_SIM_MODEL_T6963_STATE_H

#include "firmware-stub/sim/model.h"

enum {
    M6963_ADDRESS_SPACE = 0x10000,
    M6963_LOWER_HALF = 0x8000,
    M6963_MAX_COLUMNS = 80,
    M6963_CELL_HEIGHT = 8,
    M6963_ROM_CODES = 0x80,

    /* Mode Set */
    M6963_MODE_OR = 0,
    M6963_MODE_XOR = 1,
    M6963_MODE_AND = 3,
    M6963_MODE_ATTRIBUTE = 4,
    M6963_MODE_MASK = 7,
    M6963_MODE_ALL_FROM_RAM = 8,

    /* Display Mode */
    M6963_SHOW_BLINK = 1,
    M6963_SHOW_CURSOR = 2,
    M6963_SHOW_TEXT = 4,
    M6963_SHOW_GRAPHIC = 8,
};

typedef enum { M6963_AUTO_OFF, M6963_AUTO_WRITE, M6963_AUTO_READ } M6963Auto;

typedef struct {
    uint16_t text_home, graphic_home, pointer;
    uint8_t text_area, graphic_area, offset;
    uint8_t cursor_x, cursor_y, cursor_pattern;
    uint8_t mode;
} M6963Registers;

typedef struct {
    Chip chip;
    M6963Registers reg;
    uint8_t show;

    /* RA6963 */
    bool reverse, cursor_follows, rom_0201;
    uint8_t blink_choice;

    M6963Auto auto_mode;
    uint8_t stack[2]; /* the last two data, the newer second */
    int stacked;
    uint8_t result; /* of a Data Read or a Screen Peek */
    bool has_result, error, seen_ready;
    uint64_t busy_until;

    uint8_t rom[2][M6963_ROM_CODES][M6963_CELL_HEIGHT]; /* by rom_0201 */
    uint8_t ram[M6963_ADDRESS_SPACE];
} M6963;

/* Where in `ram` a bus address lands, as the module decodes only some address lines. */
static inline uint32_t m6963_locate(const M6963 *lcd, uint32_t address)
{
    const ModuleConfig *config = &lcd->chip.config;
    return address & ((config->ram_size - 1) | (config->dual_scan ? M6963_LOWER_HALF : 0));
}

static inline int m6963_scan_lines(const ModuleConfig *config)
{
    return config->dual_scan ? (config->height + 1) / 2 : config->height;
}

#endif
