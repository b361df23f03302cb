#include "core/cells/text_mode.h"

#include "core/text.h"

#include <stdio.h>
#include <string.h>

RomNames rom_names(const Display *display)
{
    RomNames names = {{0}};
    for (const Rom *const *rom = display->controller->text->roms; *rom; rom++) {
        size_t used = strlen(names.text);
        snprintf(names.text + used, sizeof names.text - used, "%s%s", used ? ", " : "",
                 (*rom)->name);
    }
    return names;
}

const Rom *rom_find(const Display *display, const char *name)
{
    const TextMode *text = display->controller->text;
    for (size_t i = 0; text && name && text->roms[i]; i++)
        if (text_equal_nocase(text->roms[i]->name, name))
            return text->roms[i];
    return NULL;
}

void display_set_rom(Display *display, const char *name)
{
    const Rom *rom = rom_find(display, name);
    if (rom)
        display->rom = *rom;
}
