#include "core/cells/text_mode.h"

#include <string.h>

const Rom *rom_find(const Display *display, const char *name)
{
    const TextMode *text = display->controller->text;
    for (size_t i = 0; text && name && text->roms[i]; i++)
        if (strcmp(text->roms[i]->name, name) == 0)
            return text->roms[i];
    return NULL;
}

void display_set_rom(Display *display, const char *name)
{
    const Rom *rom = rom_find(display, name);
    display->rom = rom ? rom : display->rom;
}
