/* How a controller codes its character cells, and which character ROMs it comes with. */
#ifndef CORE_CELLS_TEXT_MODE_H
#define CORE_CELLS_TEXT_MODE_H

#include "core/display.h"

struct TextMode {
    const Rom *const *roms; /* the usual one first; ends with NULL */
    uint8_t blank;          /* the code of an empty cell, in every ROM */
    uint8_t telltale_code;  /* from here on, the ROMs are easy to tell apart */

    /* Patterns in RAM. With FEATURE_RAM_ONLY in use, they take all codes instead. */
    uint8_t first_code;  /* of pattern 0 */
    uint8_t first_alias; /* below first_code, the codes from here on show the patterns too */
    int code_count;
    int offset_step; /* of a register that says where in RAM code 0 would be; 0 if there is none */

    int cursor_columns; /* that the cursor can reach */
    /* The address of a cell in the controller's own RAM; NULL where the driver chooses it. */
    int (*cell_address)(const Display *display, int column, int row);
    /* The command that firmware must give before it shows such cells; NULL if there is none. */
    int (*mode_command)(bool ram_only, bool attributes);
};

/* False for the codes of patterns. */
static inline bool text_mode_in_rom(const TextMode *text, int code)
{
    return code < text->first_alias || code >= text->first_code + text->code_count;
}

typedef struct {
    char text[64];
} RomNames;

/* Those of a display with a text mode, apart by commas. */
RomNames rom_names(const Display *display);

/* NULL if the display's controller has none of that name. */
const Rom *rom_find(const Display *display, const char *name);

/* Changes nothing if it has none of that name, or `name` is NULL. */
void display_set_rom(Display *display, const char *name);

#endif
