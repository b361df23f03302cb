#include "core/device/line_faults.h"

#include <stdbool.h>

/* A spoiled command may still work, through bits that the chip ignores: that weighs less. */
enum { SURPRISE = 1, CONTRADICTION = 8 };

static bool is_short(LineFault fault)
{
    return (fault & (fault - 1)) != 0;
}

/* A byte as it arrives. In a short, low wins. */
static uint8_t pass(LineFault fault, uint8_t byte)
{
    if (!is_short(fault))
        return byte | fault;
    return (byte & fault) == fault ? byte : byte & (uint8_t)~fault;
}

static bool spoils(LineFault fault, const Finding *finding)
{
    for (int i = 0; i < FINDING_MOST_COMMANDS; i++) {
        NeededCommand command = finding->commands[i];
        if ((pass(fault, command.code) ^ command.code) & command.care)
            return true;
    }
    return false;
}

static int doubt_of(LineFault fault, const Finding *finding, uint8_t lines)
{
    if (pass(fault, finding->got) != finding->got)
        return CONTRADICTION;
    uint8_t known = finding->known & lines;
    if ((known & fault) != fault)
        known &= (uint8_t)~fault;
    bool as_predicted = ((pass(fault, finding->expected) ^ finding->got) & known) == 0;
    if (spoils(fault, finding))
        return known && as_predicted ? SURPRISE : 0;
    return as_predicted ? 0 : CONTRADICTION;
}

static int total_doubt(LineFault fault, const Finding *findings, size_t count, uint8_t lines)
{
    int doubt = 0;
    for (size_t i = 0; i < count; i++)
        doubt += doubt_of(fault, &findings[i], lines);
    return doubt;
}

LineFaults line_faults_rank(const Finding *findings, size_t count, uint8_t lines)
{
    LineFaults ranked = {.doubt = total_doubt(0, findings, count, lines)};
    for (int high = 0; high < 8; high++) {
        for (int low = 0; low <= high; low++) {
            LineFault fault = (LineFault)(1 << high | 1 << low);
            if (fault & ~lines)
                continue;
            int doubt = total_doubt(fault, findings, count, lines);
            if (doubt < ranked.doubt)
                ranked = (LineFaults){.best = {fault}, .count = 1, .doubt = doubt};
            else if (doubt == ranked.doubt && ranked.count > 0)
                ranked.best[ranked.count++] = fault;
        }
    }
    return ranked;
}
