#include "formats/controllers/connector_table.h"

#include <string.h>

/* clang-format off */
#define PINS(...) .pins = (const ConnectorPin[]){__VA_ARGS__, {.signal = SIGNAL_END}}
#define PIN(name, kind) {.signal = SIGNAL_##kind, .label = (name)}
#define NOTED(name, kind, text) {.signal = SIGNAL_##kind, .label = (name), .note = (text)}
#define DB(n) {.signal = (Signal)(SIGNAL_DB0 + (n))}
#define DB0_TO_DB7 DB(0), DB(1), DB(2), DB(3), DB(4), DB(5), DB(6), DB(7)

#define CHARACTER_PINS PINS(                                                                       \
    PIN("Vss", GROUND), PIN("Vdd", SUPPLY), PIN("Vo", CONTRAST),                                   \
    PIN("RS", CD), PIN("R/W", RW), PIN("E", E),                                                    \
    DB0_TO_DB7,                                                                                    \
    PIN("A", LED_ANODE), NOTED("K", GROUND, "backlight"))

static const char unknown_backlight[] =
    "An LED backlight needs a series resistor, unless the module carries one.";

static const Connector modules[] = {
    {.display = "wg128128a", .numbered = true, .lcd_millivolts = 16500,
     PINS(NOTED("FGND", GROUND, "frame"), PIN("GND", GROUND), PIN("Vdd", SUPPLY),   /* 1-3 */
          PIN("Vo", CONTRAST),                                                      /* 4 */
          PIN("/WR", WR), PIN("/RD", RD), PIN("/CE", CE), PIN("C/D", CD),           /* 5-8 */
          PIN("NC", UNUSED), PIN("/RESET", RESET),                                  /* 9-10 */
          DB0_TO_DB7,                                                               /* 11-18 */
          PIN("FS", FS), PIN("Vee", VEE),                                           /* 19-20 */
          PIN("A", LED_ANODE), NOTED("K", GROUND, "backlight")),                    /* 21-22 */
     .backlight = "The LED takes 96 mA at 3.5 V: put 16 ohms, 1/4 W, between 5V and A."},

    {.display = "wg24064a", .numbered = true, .lcd_millivolts = 12500,
     PINS(NOTED("FG", GROUND, "frame"), PIN("Vss", GROUND), PIN("Vdd", SUPPLY),     /* 1-3 */
          PIN("Vo", CONTRAST),                                                      /* 4 */
          PIN("/WR", WR), PIN("/RD", RD), PIN("/CE", CE), PIN("C/D", CD),           /* 5-8 */
          PIN("Vee", VEE), PIN("/RESET", RESET),                                    /* 9-10 */
          DB0_TO_DB7,                                                               /* 11-18 */
          PIN("FS", FS), PIN("NC", UNUSED)),                                        /* 19-20 */
     .backlight = "The LED is not on this connector. It takes 100 mA at 3.5 V: put 15 ohms, "
                  "1/4 W, between 5V and its A terminal, and K to GND."},

    {.display = "rg12864g1", .numbered = true, .lcd_millivolts = 8500,
     PINS(PIN("Vss", GROUND), PIN("Vdd", SUPPLY), PIN("Vo", CONTRAST),              /* 1-3 */
          PIN("C/D", CD), PIN("/RD", RD), PIN("/WR", WR),                           /* 4-6 */
          DB0_TO_DB7,                                                               /* 7-14 */
          PIN("/CE", CE), PIN("/RESET", RESET), PIN("Vee", VEE),                    /* 15-17 */
          NOTED("MD2", SUPPLY, "32 columns"), PIN("FS1", FS),                       /* 18-19 */
          NOTED("HLT", SUPPLY, "low would stop the clock")),                        /* 20 */
     .backlight = "The LED is not on this connector. It takes 330 mA at 4.2 V, which is most of "
                  "what a USB port gives: put 2.7 ohms, 1/2 W, between a separate 5 V supply and "
                  "its A terminal, and K to GND.",
     .caution = "Pin 2 is Vdd here, where other T6963 modules have ground."},

    {.display = "wg12864e", .numbered = true, .lcd_millivolts = 8200,
     PINS(PIN("Vss", GROUND), PIN("Vdd", SUPPLY), PIN("Vo", CONTRAST),              /* 1-3 */
          PIN("D/I", CD), PIN("R/W", RW), PIN("E", E),                              /* 4-6 */
          DB0_TO_DB7,                                                               /* 7-14 */
          NOTED("CS1", CS1, "left half"), NOTED("CS2", CS2, "right half"),          /* 15-16 */
          PIN("/RST", RESET), PIN("Vee", VEE),                                      /* 17-18 */
          NOTED("BL+", UNUSED, "EL enable: see below"), PIN("BL-", UNUSED)),        /* 19-20 */
     .backlight = "Pin 19 is the enable input of the EL lamp, not an LED anode. The datasheet "
                  "does not say which level lights it: try 5V, then GND, through 1 kilohm.",
     .caution = "The datasheet does not say whether the module makes Vee itself. If pin 18 "
                "measures no negative voltage, feed it -5 V. The four icons are not supported."},

    {.display = "wh1604a", .numbered = true, .lcd_millivolts = 4500, CHARACTER_PINS,
     .backlight = "The LED takes 60 mA at 3.5 V: put 27 ohms, 1/4 W, between 5V and A."},
};

static const char check_datasheet[] =
    "Pin numbers differ from one module to the next, and a wrong guess can destroy it: take them "
    "from your module's datasheet.";

static const Connector controllers[] = {
    [CONTROLLER_T6963] = {
        PINS(PIN("Vss", GROUND), PIN("Vdd", SUPPLY), PIN("Vo", CONTRAST), PIN("Vee", VEE),
             PIN("C/D", CD), PIN("/WR", WR), PIN("/RD", RD), PIN("/CE", CE), PIN("/RESET", RESET),
             DB0_TO_DB7, PIN("FS", FS)),
        .backlight = unknown_backlight, .caution = check_datasheet},
    [CONTROLLER_KS0108] = {
        PINS(PIN("Vss", GROUND), PIN("Vdd", SUPPLY), PIN("Vo", CONTRAST), PIN("Vee", VEE),
             PIN("D/I", CD), PIN("R/W", RW), PIN("E", E), DB0_TO_DB7,
             PIN("CS1", CS1), PIN("CS2", CS2), NOTED("CS3", CS3, "if the module has it"),
             PIN("/RST", RESET)),
        .backlight = unknown_backlight, .caution = check_datasheet},
    [CONTROLLER_HD44780] = {
        .numbered = true, CHARACTER_PINS, .backlight = unknown_backlight,
        .caution = "This is the usual order of the pins. Some modules swap pins 1 and 2, or 15 "
                   "and 16, which can destroy them: check your module's datasheet."},
};
/* clang-format on */

const Connector *connector_find(const Display *display)
{
    for (size_t i = 0; i < COUNT_OF(modules); i++)
        if (strcmp(modules[i].display, display->name) == 0)
            return &modules[i];
    return display->controller == CONTROLLER_OTHER ? NULL : &controllers[display->controller];
}
