#include "formats/controllers/hd44780/controller.h"

#include "firmware-stub/sim/module_config.h"
#include "formats/controllers/hd44780/parts.h"

enum { MOST_ROWS = 4 };

/* The third row takes as much DDRAM as the third and the fourth. */
static const char *size_limit(int columns, int rows)
{
    bool fits = columns <= DDRAM_SIZE && rows <= MOST_ROWS &&
                columns * (rows == 3 ? MOST_ROWS : rows) <= DDRAM_SIZE;
    return fits ? NULL : "80x1, 40x2 or 20x4";
}

static const TextMode text_mode = {
    .roms = (const Rom *const[]){&hd44780_rom_a00, &hd44780_rom_a02, &hd44780_rom_cyrillic, NULL},
    .blank = BLANK_CODE,
    .telltale_code = 0xA0,
    .first_code = SLOTS, /* codes 8 to 15 repeat 0 to 7, and keep NUL out of strings */
    .first_alias = 0,
    .code_count = SLOTS,
    .cursor_columns = DDRAM_SIZE,
    .cell_address = hd44780_cell_address,
};

const ConnectorPin hd44780_usual_pins[] = {
    PIN("Vss", GROUND),
    PIN("Vdd", SUPPLY),
    PIN("Vo", CONTRAST),
    PIN("RS", CD),
    PIN("R/W", RW),
    PIN("E", E),
    DB0_TO_DB7,
    PIN("A", LED_ANODE),
    NOTED("K", GROUND, "backlight"),
    {.signal = SIGNAL_END},
};

static const Connector connector = {
    .numbered = true,
    .pins = hd44780_usual_pins,
    .backlight = CONNECTOR_UNKNOWN_BACKLIGHT,
    .caution = "This is the usual order of the pins. Some modules swap pins 1 and 2, or 15 and 16, "
               "which can destroy them: check your module's datasheet.",
    .fewer_wires = "With --bus 4, leave DB0 to DB3 open. With --write-only, tie R/W to GND.",
};

#define PARALLEL                                                                                   \
    .ability = ABILITY_HD44780, .readable = true, .connector = &connector,                         \
    .diagnose = hd44780_diagnose,                                                                  \
    .lines = "E, RS and R/W (give --bus 4 if only DB4-DB7 are wired, and --write-only if R/W "     \
             "is grounded)"

static const Wiring wirings[] = {
    {.name = "8", .bus = BUS_HD44780_8, .data_lines = 0xFF, PARALLEL},
    {.name = "4", .bus = BUS_HD44780_4, .data_lines = 0xF0, PARALLEL},
    {0},
};

static void choose_model(const Display *display, ModuleConfig *config)
{
    config->chip = MODULE_ST7066U;
    config->width = display_columns(display);
    config->height = display_rows(display);
    config->split_row = config->height == 1 && hd44780_two_line_mode(display);
    config->tall_cells = display->cell_height > 8;
}

const Controller controller_hd44780 = {
    .name = "HD44780",
    .features = FEATURE_TALL_CELLS | FEATURE_WRITE_ONLY,
    .packing = {.order = PACK_ROWS, .bits = 5, .msb_first = true},
    .most_width = DDRAM_SIZE,
    .most_height = MOST_ROWS,
    .size_limit = size_limit,
    .text = &text_mode,
    .wirings = wirings,
    .driver = &hd44780_driver,
    .controls = CONTROLS_BASIC | CONTROLS_CURSOR | CONTROL_BIT(CONTROL_SHIFT),
    .self_test = &hd44780_self_test,
    .choose_model = choose_model,
};
