#include "cli/options/rom_option.h"

#include "core/cells/text_mode.h"
#include "core/os/file.h"
#include "fonts/text/rom_file.h"

#include <string.h>

static bool no_such_rom(const Args *args, const Display *display, const char *name, Error *err)
{
    return FAIL_OPTION(
        args, "rom", err, "the %s has no ROM '%s'%s; choose %s, ascii or none, or name a ROM file",
        display->chip, name, args_choice(args, "rom", 0) < 0 ? ", and there is no such file" : "",
        rom_names(display).text);
}

bool options_check_rom(const Args *args, const Display *display, Error *err)
{
    const char *name = args_string(args, "rom");
    return !name || display->rom.from_file || rom_find(display, name) ||
           text_choice_index("ascii|none", name) >= 0 || no_such_rom(args, display, name, err);
}

bool options_rom(const Args *args, Display *display, Error *err)
{
    const char *name = args_string(args, "rom");
    if (!name || !display->controller->text)
        return true;
    if (args_choice(args, "rom", 0) >= 0) {
        display_set_rom(display, name);
        return args->manifest || !display_is_character(display) ||
               options_check_rom(args, display, err);
    }
    if (strcmp(name, "-") == 0 || !file_exists(name))
        return no_such_rom(args, display, name, err);
    Buffer bytes = {0};
    bool ok = file_read(name, ROM_FILE_LARGEST, &bytes, err) &&
              rom_file_parse(name, &bytes, display, err);
    buffer_free(&bytes);
    return ok;
}
