/* What a controller's character ROM holds. */
#ifndef CORE_ROM_H
#define CORE_ROM_H

#include <stdbool.h>
#include <stdint.h>

enum { ROM_CODES = 256, ROM_NO_CHARACTER = U'∅', ROM_FULL_BLOCK = U'█' };

typedef struct {
    const char *name; /* as --rom takes it; for a user's own, that of the one it is based on */
    bool from_file;
    /* The Unicode character that each code shows, or ROM_NO_CHARACTER. A shorter chart ends with
     * zeros. */
    uint32_t characters[ROM_CODES + 1];
    /* Pairs of a character that the ROM lacks, and the one that is shown for it. May be NULL. */
    const uint32_t *stand_ins;
} Rom;

/* 0 for a code that is blank, unknown or belongs to RAM, and for every code if `rom` is NULL. */
static inline uint32_t rom_character(const Rom *rom, uint8_t code)
{
    return rom && rom->characters[code] != ROM_NO_CHARACTER ? rom->characters[code] : 0;
}

/* The first code that shows just this character, or -1. */
static inline int rom_search(const Rom *rom, uint32_t character)
{
    for (int code = 0; character && code < ROM_CODES; code++)
        if (rom_character(rom, (uint8_t)code) == character)
            return code;
    return -1;
}

#endif
