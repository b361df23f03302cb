/* A simulated LCD module, seen from its connector: pin changes in, data lines and glass out.
 *
 * The caller owns the clock. Every call that takes `now` gives the time since power-on in
 * nanoseconds, which must never decrease. Nothing here prints, blocks or keeps global state. */
#ifndef FIRMWARE_STUB_SIM_MODULE_H
#define FIRMWARE_STUB_SIM_MODULE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The board's side of the cable, one bit a line. A module ignores the other bus's strobes. */
enum {
    MODULE_PIN_DATA = 0xFF, /* DB0 is bit 0 */
    MODULE_PIN_CD = 1 << 8, /* C/D, D/I or RS */
    MODULE_PIN_WR = 1 << 9, /* /WR, /RD and /CE: the 8080 bus */
    MODULE_PIN_RD = 1 << 10,
    MODULE_PIN_CE = 1 << 11,
    MODULE_PIN_E = 1 << 12, /* E and R/W: the 6800 bus */
    MODULE_PIN_RW = 1 << 13,
    MODULE_PIN_CS1 = 1 << 14,
    MODULE_PIN_CS2 = 1 << 15,
    MODULE_PIN_CS3 = 1 << 16,
    MODULE_PIN_RESET = 1 << 17, /* active low */
    MODULE_PIN_COUNT = 18,
    MODULE_PIN_ALL = (1 << MODULE_PIN_COUNT) - 1,
    MODULE_PIN_CS_SHIFT = 14,
};

enum { MODULE_MAX_CHIPS = 4, MODULE_GLYPH_ROWS = 11 };

typedef enum { MODULE_T6963C, MODULE_RA6963, MODULE_KS0108, MODULE_ST7066U } ModuleChip;

/* Which of the chip's ROMs: A00 or 0101, and then 0201. */
typedef enum { MODULE_ROM_USUAL, MODULE_ROM_SECOND } ModuleRom;

/* Draws a character of a mask ROM into `rows`, which arrives zeroed: top row first, five dots wide,
 * leftmost dot in bit 4. `code` is the byte in display RAM. Rows 8-10 show in 5x10 mode only. */
typedef void ModuleGlyphFn(const void *context, ModuleRom rom, uint8_t code,
                           uint8_t rows[MODULE_GLYPH_ROWS]);

/* A KS0108 listens while (lines & mask) == level, where CS1 is bit 0 of the lines. */
typedef struct {
    uint8_t mask, level;
} ModuleSelect;

/* Wiring mistakes. The masks are of data lines, DB0 in bit 0. */
typedef struct {
    bool absent;        /* nothing on the cable: the data lines float */
    uint8_t stuck_low;  /* tied to ground */
    uint8_t stuck_high; /* tied to the supply */
    uint8_t shorted;    /* joined to each other: low wins */
    uint8_t open;       /* broken: the module sees high, the board sees a floating line */
    uint8_t dead_chips; /* KS0108 chips that are never selected, the leftmost in bit 0 */
} ModuleFaults;

/* Every field but the first three may be left zero. */
typedef struct ModuleConfig {
    ModuleChip chip;
    int width, height; /* in dots; ST7066U: in characters */
    uint64_t seed;     /* of the RAM's power-on contents */

    /* How long an ordinary operation keeps the chip busy. Default: 1 us for the 6963s, 8 us for the
     * KS0108, and 39 us for the ST7066U, whose other execution times scale with it. */
    uint32_t busy_ns;

    /* T6963C and RA6963 */
    int fs;            /* dots a byte, 6 or 8 (default) */
    uint32_t stall_ns; /* extra busy time of an operation that meets the end of a scan line */
    uint32_t ram_size; /* a power of two, mirrored above; default 8 KB; per half if dual_scan */
    bool dual_scan;    /* the lower half of the glass is at home + 8000h */
    bool rom_0201;     /* the katakana ROM */

    /* KS0108, left to right. All zero: chip n listens while CS(n+1) is high. */
    ModuleSelect selects[MODULE_MAX_CHIPS];

    /* ST7066U */
    bool four_bit;    /* only DB4-DB7 are wired */
    bool rw_grounded; /* the module never sees R/W high */
    bool split_row;   /* one row that is wired as two halves, at 00h and 40h (most 16x1) */
    bool tall_cells;  /* one row of 5x11 cells, for the 5x10 font */

    ModuleFaults faults;

    ModuleGlyphFn *glyph; /* NULL leaves ROM characters blank */
    const void *glyph_context;
} ModuleConfig;

typedef enum {
    MODULE_BREACH_BUSY,       /* a transfer while busy or in reset; the chip drops it */
    MODULE_BREACH_NO_STATUS,  /* 6963: a transfer without a status read that showed ready */
    MODULE_BREACH_AUTO_MODE,  /* 6963: a command other than Auto Reset in auto mode */
    MODULE_BREACH_CONTENTION, /* two outputs on one data line */
    MODULE_BREACH_SETUP,
    MODULE_BREACH_HOLD,
    MODULE_BREACH_PULSE,   /* a strobe or reset pulse, or an E cycle, that is too short */
    MODULE_BREACH_ACCESS,  /* the data lines were sampled before the chip's output was valid */
    MODULE_BREACH_COMMAND, /* a code the chip lacks, missing operands, an address out of range */
    MODULE_BREACH_KINDS,
} ModuleBreach;

typedef struct Module Module;

/* Powers a module on at time 0. Returns NULL if module_config_problem() objects or memory is short.
 * The config is copied. */
Module *module_new(const ModuleConfig *config);
void module_free(Module *module);

/* Why no such module can exist, as a static string, or NULL. */
const char *module_config_problem(const ModuleConfig *config);

/* Sets busy_ns and stall_ns to the slowest that the config's chip is known or assumed to be. */
void module_config_slowest(ModuleConfig *config);

/* The board's pins from `now` on, as an AVR holds them: `outputs` marks the lines it drives (DDR)
 * and `levels` their levels (PORT), where a high level on an input is a pull-up. A control line
 * that is not driven rests inactive. A data line that nobody drives or pulls keeps its last level.
 * Lines that change in one call change at the same instant. */
void module_set_pins(Module *module, uint64_t now, uint32_t levels, uint32_t outputs);

/* The board reads the data lines. Too early after the strobe is a breach and returns stale lines.
 */
uint8_t module_sample(Module *module, uint64_t now);

/* The size of the glass in dots. An ST7066U's cells are 5x8 (or 5x11) with no gaps between them. */
int module_glass_width(const Module *module);
int module_glass_height(const Module *module);

/* Fills width * height bytes, row by row, with 1 for each driven dot and 0 for the others: what the
 * eye would see at `now`, with layers, attributes, cursor, blinking, shifts and on/off applied. */
void module_glass(const Module *module, uint64_t now, uint8_t *dots);

/* Grows whenever the chip accepts something that may alter the glass. */
uint64_t module_revision(const Module *module);

/* The chip's own RAM, for tests. 6963: by bus address. KS0108: chip * 512 + page * 64 + column.
 * ST7066U: DDRAM at its addresses, CGRAM from 80h. */
uint8_t module_peek(const Module *module, uint32_t address);

/* Whether the chip is between operations: not in auto mode, nor waiting for a second nibble. */
bool module_at_rest(const Module *module);

unsigned long module_breach_count(const Module *module, ModuleBreach kind);
unsigned long module_breach_total(const Module *module);

/* The first breach of a kind, with its time, or "". The text lives as long as the module. */
const char *module_breach_message(const Module *module, ModuleBreach kind);

/* The earliest breach of any kind, or "". */
const char *module_first_breach(const Module *module);

/* A few words for a report, such as "bus contention". */
const char *module_breach_name(ModuleBreach kind);

#endif
