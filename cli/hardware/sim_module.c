#include "cli/hardware/sim_module.h"

#include "fonts/text/rom.h"

#include <string.h>

enum {
    ALL_SELECT_LINES = 7,
    SINGLE_SCAN_LINES = 128,
    /* Modules whose picture would crowd the usual 8 KB carry the next size of RAM. */
    LARGE_PICTURE_BYTES = 5120,
    LARGE_RAM = 32768,
};

static void draw_glyph(void *context, ModuleRom rom, uint8_t code, uint8_t rows[MODULE_GLYPH_ROWS])
{
    static const Rom roms[] = {
        [MODULE_ROM_6963_0101] = ROM_T6963_0101,
        [MODULE_ROM_6963_0201] = ROM_T6963_0201,
        [MODULE_ROM_A00] = ROM_HD44780_A00,
    };
    (void)context;
    rom_shape(roms[rom], code, rows);
}

bool sim_module_config(const Display *display, ModuleConfig *config, Error *err)
{
    *config =
        (ModuleConfig){.width = display->width, .height = display->height, .glyph = draw_glyph};
    switch (display->controller) {
    case CONTROLLER_T6963:
        config->chip = display->ra6963 ? MODULE_RA6963 : MODULE_T6963C;
        config->fs = display->packing.bits;
        config->dual_scan = display->height > SINGLE_SCAN_LINES;
        if (packing_size(display->packing, display->width, display->height) > LARGE_PICTURE_BYTES)
            config->ram_size = LARGE_RAM;
        break;
    case CONTROLLER_KS0108:
        config->chip = MODULE_KS0108;
        for (int i = 0; i < display->chip_select.chips; i++)
            config->selects[i] =
                (ModuleSelect){.mask = ALL_SELECT_LINES, .level = display->chip_select.select[i]};
        break;
    case CONTROLLER_HD44780:
        config->chip = MODULE_ST7066U;
        config->width = display_columns(display);
        config->height = display_rows(display);
        config->split_row = config->height == 1 && display_two_line_mode(display);
        config->tall_cells = display->cell_height > ROM_ROWS;
        break;
    default:
        return FAIL(err, ERROR_USAGE,
                    "%s cannot be simulated: there are models of the T6963, KS0108 and HD44780",
                    display->name);
    }
    const char *problem = module_config_problem(config);
    return !problem || FAIL(err, ERROR_USAGE, "%s cannot be simulated: %s", display->name, problem);
}

bool sim_module_add_fault(ModuleConfig *config, const char *fault, Error *err)
{
    ModuleFaults *faults = &config->faults;
    const struct {
        const char *prefix;
        uint8_t *mask;
        int count, first, last;
    } kinds[] = {
        {"stuck-low:", &faults->stuck_low, 1, 0, 7},
        {"stuck-high:", &faults->stuck_high, 1, 0, 7},
        {"open:", &faults->open, 1, 0, 7},
        {"short:", &faults->shorted, 2, 0, 7},
        {"dead-chip:", &faults->dead_chips, 1, 1, MODULE_MAX_CHIPS},
    };
    if (strcmp(fault, "absent") == 0) {
        faults->absent = true;
        return true;
    }
    for (size_t k = 0; k < COUNT_OF(kinds); k++) {
        int numbers[2];
        if (!text_starts_nocase(fault, kinds[k].prefix) ||
            !text_to_ints(fault + strlen(kinds[k].prefix), numbers, kinds[k].count))
            continue;
        for (int i = 0; i < kinds[k].count; i++) {
            if (numbers[i] < kinds[k].first || numbers[i] > kinds[k].last)
                return FAIL(err, ERROR_USAGE, "in fault '%s', the number must be from %d to %d",
                            fault, kinds[k].first, kinds[k].last);
            *kinds[k].mask |= (uint8_t)(1 << (numbers[i] - kinds[k].first));
        }
        return true;
    }
    return FAIL(err, ERROR_USAGE,
                "unknown fault '%s'; use absent, stuck-low:N, stuck-high:N, open:N, short:N,M or "
                "dead-chip:N",
                fault);
}

Bitmap sim_module_glass(const Module *module, const Display *display, uint64_t now)
{
    Bitmap glass = bitmap_new(module_glass_width(module), module_glass_height(module));
    module_glass(module, now, glass.dots);
    glass.height = display->height; /* leaves out the cursor's line below 5x10 cells */
    return glass;
}

void sim_module_breaches(const Module *module, Notes *notes)
{
    for (ModuleBreach kind = 0; kind < MODULE_BREACH_KINDS; kind++) {
        unsigned long count = module_breach_count(module, kind);
        if (count > 0)
            notes_warn(notes, "the simulated module reports: %s (%lu time%s), first %s",
                       module_breach_name(kind), count, count == 1 ? "" : "s",
                       module_breach_message(module, kind));
    }
}
