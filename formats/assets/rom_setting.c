#include "formats/assets/rom_setting.h"

#include <stdlib.h>
#include <string.h>

enum { LAST_UNICODE = 0x10FFFF };

void rom_setting_write(Asset *asset, const Cells *frames, size_t count)
{
    const Rom *rom = &asset->display.rom;
    if (!rom->from_file || frames->ram_only)
        return;
    bool used[ROM_CODES] = {false};
    for (size_t i = 0; i < count; i++)
        for (int k = 0; k < frames[i].columns * frames[i].rows; k++)
            used[frames[i].map[k]] = true;
    Buffer list = {0};
    for (int code = 0; code < ROM_CODES; code++)
        if (used[code] && rom_character(rom, (uint8_t)code))
            buffer_printf(&list, "%s%02X=U+%04X", list.size ? " " : "", code,
                          rom->characters[code]);
    if (list.size)
        asset_setting(asset, ROM_SETTING, "%s", buffer_text(&list));
    buffer_free(&list);
}

bool rom_setting_read(const char *value, Rom *rom)
{
    for (char *end; *value; value = end) {
        unsigned long code = strtoul(value, &end, 16);
        if (code >= ROM_CODES || strncmp(end, "=U+", 3) != 0)
            return false;
        unsigned long character = strtoul(end + 3, &end, 16);
        if (character > LAST_UNICODE)
            return false;
        rom->characters[code] = (uint32_t)character;
    }
    return true;
}
