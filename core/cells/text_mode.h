/* How a controller codes its character cells, and what its character ROMs hold. */
#ifndef CORE_CELLS_TEXT_MODE_H
#define CORE_CELLS_TEXT_MODE_H

#include "core/display.h"

enum { ROM_CODES = 256, ROM_NO_CHARACTER = U'∅' };

struct Rom {
    const char *name; /* as --rom takes it */
    /* The Unicode character that each code shows, or ROM_NO_CHARACTER. A shorter chart ends with
     * zeros. */
    uint32_t characters[ROM_CODES + 1];
    /* Pairs of a character that the ROM lacks, and the one that is shown for it. May be NULL. */
    const uint32_t *stand_ins;
};

struct TextMode {
    const Rom *const *roms; /* the usual one first; ends with NULL */
    uint8_t blank;          /* the code of an empty cell, in every ROM */
    uint8_t full_block;     /* likewise; 0 if there is none */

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

/* 0 for a code that is blank or belongs to RAM, and for every code if `rom` is NULL. */
static inline uint32_t rom_character(const Rom *rom, uint8_t code)
{
    return rom && rom->characters[code] != ROM_NO_CHARACTER ? rom->characters[code] : 0;
}

/* NULL if the display's controller has none of that name. */
const Rom *rom_find(const Display *display, const char *name);

/* Changes nothing if it has none of that name, or `name` is NULL. */
void display_set_rom(Display *display, const char *name);

#endif
