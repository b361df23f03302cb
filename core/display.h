/* Displays as data: the table of modules, and `controller:WxH` for any other. */
#ifndef CORE_DISPLAY_H
#define CORE_DISPLAY_H

#include "core/packing.h"

typedef enum {
    CONTROLLER_OTHER, /* assets only: the stub does not drive it */
    CONTROLLER_T6963,
    CONTROLLER_KS0108,
    CONTROLLER_HD44780,
} Controller;

/* How the glass looks. Lengths are in micrometres and colours are 0xRRGGBB. */
typedef struct {
    int dot_width;
    int dot_height;
    int pitch_x;
    int pitch_y;
    int cell_gap;  /* added to the pitch between character cells, both ways */
    bool negative; /* a set dot is lighter than the ground */
    uint32_t ground;
    uint32_t dot_off;
    uint32_t dot_on;
    int rise_ms;
    int fall_ms;
    const char *description;
} Glass;

enum { DISPLAY_MOST_CHIPS = 4, KS0108_CHIP_WIDTH = 64, DISPLAY_LARGEST_SIDE = 16384 };

/* KS0108 select lines, as levels with CS1 in bit 0, CS2 in bit 1 and CS3 in bit 2. */
typedef struct {
    int chips;
    uint8_t select[DISPLAY_MOST_CHIPS]; /* for each chip, from the left */
    uint8_t idle;
} ChipSelect;

typedef struct {
    char name[32];    /* as -d takes it, in lower case */
    const char *part; /* the full part number, or NULL */
    const char *chip; /* "T6963C", "RA6963", "KS0108B", "ST7066U", "SSD1306"... */
    Controller controller;
    bool ra6963; /* has that chip's extra commands */
    /* In dots; a character module's gaps are not counted. Both are 0 for display_none(). */
    int width;
    int height;
    Packing packing; /* the native layout; on a T6963, `bits` is the FS setting */
    /* A text cell in dots: FS by 8 on a T6963, 5x8 or 5x10 on an HD44780, else 0. */
    int cell_width;
    int cell_height;
    ChipSelect chip_select;
    Glass glass;
} Display;

/* A module's name or part number in any letter case, or `controller:WxH`. Errors suggest a name. */
bool display_find(const char *name, Display *display, Error *err);
/* Row `index` of the table; false past its end. */
bool display_listed(size_t index, Display *display);
/* Appends the names that may stand before the colon. */
void display_list_families(Buffer *out);
/* Stands in where no display is named: no size limit, square dots, positive glass. */
Display display_none(void);

/* Changes nothing on other controllers than the T6963. */
void display_set_fs(Display *display, int fs);
/* 5x10 cells, which only a one-line HD44780 module has. */
bool display_set_tall_cells(Display *display, Error *err);

/* Whole text cells; 0 where there is no text mode. */
int display_columns(const Display *display);
int display_rows(const Display *display);
/* HD44780: whether it runs in two-line mode (N = 1), and a cell's DDRAM address. */
bool display_two_line_mode(const Display *display);
int display_cell_address(const Display *display, int column, int row);

#endif
