#include "core/device/control.h"

static bool lacks(const Display *display, const char *what, const char *owners, Error *err)
{
    return FAIL(err, ERROR_USAGE, "the %s of %s has no %s; %s", display->chip, display->name, what,
                owners);
}

static bool check_cursor(const Display *display, const Control *control, Error *err)
{
    enum { T6963_CURSOR_COLUMNS = 80, T6963_CURSOR_ROWS = 32 };
    int columns = display_columns(display), rows = display_rows(display);
    if (display->controller == CONTROLLER_KS0108)
        return lacks(display, "cursor", "the T6963 and the HD44780 have one", err);
    columns = columns < T6963_CURSOR_COLUMNS ? columns : T6963_CURSOR_COLUMNS;
    rows = rows < T6963_CURSOR_ROWS ? rows : T6963_CURSOR_ROWS;
    if (control->kind == CONTROL_CURSOR_AT && (control->value < 0 || control->value >= columns ||
                                               control->second < 0 || control->second >= rows))
        return FAIL(err, ERROR_USAGE, "%d,%d is off the screen; its cells run from 0,0 to %d,%d",
                    control->value, control->second, columns - 1, rows - 1);
    if (control->kind != CONTROL_CURSOR_LINES)
        return true;
    if (control->value < 1 || control->value > CURSOR_FULL_HEIGHT)
        return FAIL(err, ERROR_USAGE, "a cursor is 1 to %d lines high", CURSOR_FULL_HEIGHT);
    if (display->controller == CONTROLLER_HD44780 && control->value != 1 &&
        control->value != CURSOR_FULL_HEIGHT)
        return FAIL(err, ERROR_USAGE, "the %s has a line and a blinking block, and no other shape",
                    display->chip);
    return true;
}

static bool check_start_line(const Display *display, int line, Error *err)
{
    enum { KS0108_LINES = 64 };
    if (display->controller != CONTROLLER_KS0108)
        return lacks(display, "start line", "only the KS0108 has one", err);
    if (line < 0 || line >= KS0108_LINES)
        return FAIL(err, ERROR_USAGE, "the start line is 0 to %d", KS0108_LINES - 1);
    return true;
}

bool control_check(const Display *display, const Control *control, Error *err)
{
    static const char ra6963_only[] = "only the RA6963 has";
    switch (control->kind) {
    case CONTROL_CURSOR:
    case CONTROL_CURSOR_AT:
    case CONTROL_CURSOR_LINES:
    case CONTROL_CURSOR_BLINK:
        return check_cursor(display, control, err);
    case CONTROL_MODE:
    case CONTROL_LAYERS:
        return display->controller == CONTROLLER_T6963 ||
               lacks(display, "layers", "only the T6963 and the RA6963 have", err);
    case CONTROL_START_LINE:
        return check_start_line(display, control->value, err);
    case CONTROL_SHIFT:
        return display->controller == CONTROLLER_HD44780 ||
               lacks(display, "display shift", "only the HD44780 has", err);
    case CONTROL_REVERSE:
        return display->ra6963 || lacks(display, "screen reverse", ra6963_only, err);
    case CONTROL_BLINK_TIME:
        return display->ra6963 || lacks(display, "blink time setting", ra6963_only, err);
    case CONTROL_CURSOR_MOVE:
        return display->ra6963 || lacks(display, "cursor auto-move", ra6963_only, err);
    case CONTROL_ROM:
        return display->ra6963 || lacks(display, "ROM select", ra6963_only, err);
    default:
        return true;
    }
}
