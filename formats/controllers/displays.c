#include "core/display.h"

#include "core/numeric.h"
#include "core/text.h"
#include "formats/controllers/display_table.h"

#include <stdio.h>
#include <string.h>

enum { HD44780_DDRAM_SIZE = 80, HD44780_SECOND_LINE = 0x40, CELL_HEIGHT = 8, TALL_HEIGHT = 10 };

static const char see_list[] = "`lcdcast displays` lists them";

static const DisplayFamily *family_named(const char *name)
{
    for (const DisplayFamily *family = display_families; family->name; family++)
        if (text_equal_nocase(name, family->name) ||
            (family->alias && text_equal_nocase(name, family->alias)))
            return family;
    return NULL;
}

/* One active-high line a chip; four chips need two encoded lines. */
static ChipSelect usual_chip_select(int width)
{
    ChipSelect table = {.chips = int_div_up(width, KS0108_CHIP_WIDTH)};
    for (int chip = 0; chip < table.chips; chip++)
        table.select[chip] = (uint8_t)(table.chips == DISPLAY_MOST_CHIPS ? chip : 1 << chip);
    return table;
}

static Display of_family(const DisplayFamily *family, int width, int height)
{
    Display display = {
        .chip = family->chip,
        .controller = family->controller,
        .ra6963 = family->ra6963,
        .width = width,
        .height = height,
        .packing = family->packing,
        .glass = *family->glass,
    };
    snprintf(display.name, sizeof display.name, "%s:%dx%d", family->name, width, height);
    if (family->controller == CONTROLLER_T6963 || family->controller == CONTROLLER_HD44780) {
        display.cell_width = family->packing.bits;
        display.cell_height = CELL_HEIGHT;
    }
    if (family->controller == CONTROLLER_HD44780) {
        display.width *= display.cell_width;
        display.height *= display.cell_height;
    }
    if (family->controller == CONTROLLER_KS0108)
        display.chip_select = usual_chip_select(width);
    return display;
}

static Display of_module(const DisplayModule *module)
{
    Display display = of_family(family_named(module->family), module->width, module->height);
    snprintf(display.name, sizeof display.name, "%s", module->name);
    display.part = module->part;
    if (module->glass)
        display.glass = *module->glass;
    return display;
}

static bool find_sized(const char *name, const char *colon, Display *display, Error *err)
{
    char word[32];
    snprintf(word, sizeof word, "%.*s", (int)(colon - name), name);
    const DisplayFamily *family = family_named(word);
    if (!family) {
        Suggestion near = {.word = word};
        for (family = display_families; family->name; family++)
            suggestion_offer(&near, family->name);
        error_set(err, ERROR_USAGE, "unknown controller '%s'", word);
        suggestion_append(&near, "", see_list, err);
        return false;
    }
    bool characters = family->controller == CONTROLLER_HD44780;
    int size[2];
    if (!text_to_ints(colon + 1, size, 2) || size[0] < 1 || size[1] < 1)
        return FAIL(err, ERROR_USAGE, "display '%s' needs a size after the colon, such as %s:%s",
                    name, family->name, characters ? "16x2" : "84x48");
    bool fits = size[0] <= family->most_width && size[1] <= family->most_height;
    if (characters && (!fits || size[0] * (size[1] == 3 ? 4 : size[1]) > HD44780_DDRAM_SIZE))
        return FAIL(err, ERROR_USAGE,
                    "display '%s': the size is in characters, and one %s holds at most 80x1, "
                    "40x2 or 20x4",
                    name, family->chip);
    if (!fits)
        return FAIL(err, ERROR_USAGE, "display '%s': at most %dx%d dots with this controller", name,
                    family->most_width, family->most_height);
    *display = of_family(family, size[0], size[1]);
    return true;
}

bool display_find(const char *name, Display *display, Error *err)
{
    const char *colon = strchr(name, ':');
    if (colon)
        return find_sized(name, colon, display, err);
    char stem[40];
    snprintf(stem, sizeof stem, "%.*s", (int)strcspn(name, "-"), name);
    Suggestion near = {.word = name};
    Suggestion near_stem = {.word = stem};
    for (const DisplayModule *module = display_modules; module->name; module++) {
        /* What follows the dash of a part number is the glass and the light, not the wiring. */
        if (text_equal_nocase(module->part ? stem : name, module->name)) {
            *display = of_module(module);
            return true;
        }
        suggestion_offer(&near, module->name);
        suggestion_offer(&near_stem, module->name);
    }
    const DisplayFamily *family = family_named(name);
    if (family)
        return FAIL(err, ERROR_USAGE, "'%s' is a controller; add the size, such as %s:%s", name,
                    family->name, family->controller == CONTROLLER_HD44780 ? "16x2" : "128x64");
    if (text_to_ints(name, (int[2]){0}, 2))
        return FAIL(err, ERROR_USAGE,
                    "'%s' is only a size; add the controller, as in CONTROLLER:%s; %s", name, name,
                    see_list);
    error_set(err, ERROR_USAGE, "unknown display '%s'", name);
    suggestion_append(near.best[0] ? &near : &near_stem, "", see_list, err);
    return false;
}

bool display_listed(size_t index, Display *display)
{
    for (size_t i = 0; display_modules[i].name; i++)
        if (i == index) {
            *display = of_module(&display_modules[i]);
            return true;
        }
    return false;
}

void display_list_families(Buffer *out)
{
    for (const DisplayFamily *family = display_families; family->name; family++)
        buffer_printf(out, "%s%s", family == display_families ? "" : ", ", family->name);
}

Display display_none(void)
{
    Display display = of_family(family_named("generic"), 0, 0);
    snprintf(display.name, sizeof display.name, "none");
    return display;
}

void display_set_fs(Display *display, int fs)
{
    if (display->controller == CONTROLLER_T6963)
        display->packing.bits = display->cell_width = fs;
}

bool display_set_tall_cells(Display *display, Error *err)
{
    if (display->controller != CONTROLLER_HD44780 || display_rows(display) != 1)
        return FAIL(err, ERROR_USAGE,
                    "5x10 cells exist on one-line HD44780 modules only, such as hd44780:16x1, "
                    "and %s is not one",
                    display->name);
    display->height = display->cell_height = TALL_HEIGHT;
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

/* Most 16x1 modules are wired as 8x2 side by side; those with 5x10 cells cannot be. */
static bool is_split_line(const Display *display)
{
    return display_rows(display) == 1 && display_columns(display) == 16 &&
           display->cell_height == CELL_HEIGHT;
}

bool display_two_line_mode(const Display *display)
{
    return display_rows(display) > 1 || is_split_line(display);
}

int display_cell_address(const Display *display, int column, int row)
{
    if (is_split_line(display))
        return column / 8 * HD44780_SECOND_LINE + column % 8;
    /* The third and fourth rows continue the first and second. */
    return row % 2 * HD44780_SECOND_LINE + row / 2 * display_columns(display) + column;
}
