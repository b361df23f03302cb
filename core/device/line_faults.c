#include "core/device/line_faults.h"

#include <stdbool.h>

/* A spoiled command may still work, through bits that the chip ignores: that weighs less. */
enum { SURPRISE = 1, CONTRADICTION = 8 };

static bool is_short(Suspect suspect)
{
    return (suspect & (suspect - 1)) != 0;
}

/* A byte as it arrives. In a short, low wins. */
static uint8_t pass(Suspect suspect, uint8_t byte)
{
    if (!is_short(suspect))
        return byte | suspect;
    return (byte & suspect) == suspect ? byte : byte & (uint8_t)~suspect;
}

static bool spoils(Suspect suspect, const Finding *finding)
{
    for (int i = 0; i < FINDING_MOST_COMMANDS; i++) {
        NeededCommand command = finding->commands[i];
        if ((pass(suspect, command.code) ^ command.code) & command.care)
            return true;
    }
    return false;
}

static int doubt_of(Suspect suspect, const Finding *finding, uint8_t lines)
{
    if (pass(suspect, finding->got) != finding->got)
        return CONTRADICTION;
    uint8_t known = finding->known & lines;
    if ((known & suspect) != suspect)
        known &= (uint8_t)~suspect;
    bool as_predicted = ((pass(suspect, finding->expected) ^ finding->got) & known) == 0;
    if (spoils(suspect, finding))
        return known && as_predicted ? SURPRISE : 0;
    return as_predicted ? 0 : CONTRADICTION;
}

static int total_doubt(Suspect suspect, const Finding *findings, size_t count, uint8_t lines)
{
    int doubt = 0;
    for (size_t i = 0; i < count; i++)
        doubt += doubt_of(suspect, &findings[i], lines);
    return doubt;
}

Suspects suspects_rank(const Finding *findings, size_t count, uint8_t lines)
{
    Suspects ranked = {.doubt = total_doubt(0, findings, count, lines)};
    for (int high = 0; high < 8; high++) {
        for (int low = 0; low <= high; low++) {
            Suspect suspect = (Suspect)(1 << high | 1 << low);
            if (suspect & ~lines)
                continue;
            int doubt = total_doubt(suspect, findings, count, lines);
            if (doubt < ranked.doubt)
                ranked = (Suspects){.best = {suspect}, .count = 1, .doubt = doubt};
            else if (doubt == ranked.doubt && ranked.count > 0)
                ranked.best[ranked.count++] = suspect;
        }
    }
    return ranked;
}
