#include "core/display.h"

#include "core/numeric.h"

enum { CELL_HEIGHT = 8, TALL_CELL_HEIGHT = 10 };

/* One active-high line a chip; four chips need two encoded lines. */
static ChipSelect usual_chip_select(int chips)
{
    ChipSelect table = {.chips = chips};
    for (int chip = 0; chip < chips; chip++)
        table.select[chip] = (uint8_t)(chips == DISPLAY_MOST_CHIPS ? chip : 1 << chip);
    return table;
}

Display display_new(const Controller *controller, int width, int height)
{
    Display display = {
        .controller = controller, .width = width, .height = height, .packing = controller->packing};
    if (controller->text) {
        display.cell_width = controller->packing.bits;
        display.cell_height = CELL_HEIGHT;
    }
    if (display_is_character(&display)) {
        display.width *= display.cell_width;
        display.height *= display.cell_height;
    }
    if (display_has(&display, FEATURE_CHIP_SELECTS))
        display.chip_select = usual_chip_select(int_div_up(width, controller->chip_width));
    return display;
}

void display_set_fs(Display *display, int fs)
{
    if (display_has(display, FEATURE_FS_PIN))
        display->packing.bits = display->cell_width = fs;
}

bool display_set_tall_cells(Display *display)
{
    if (!display_has(display, FEATURE_TALL_CELLS) || display_rows(display) != 1)
        return false;
    display->height = display->cell_height = TALL_CELL_HEIGHT;
    return true;
}

int display_columns(const Display *display)
{
    return display->cell_width ? display->width / display->cell_width : 0;
}

int display_rows(const Display *display)
{
    return display->cell_height ? display->height / display->cell_height : 0;
}

int display_chips(const Display *display)
{
    return int_max(display->chip_select.chips, 1);
}
