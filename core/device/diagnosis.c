#include "core/device/diagnosis.h"

#include "core/device/bus_trials.h"

enum {
    FLOATING = 0xFF,
    LOW_NIBBLE = 0x0F,
    KS0108_IN_RESET = 0x10, /* a line that is stuck high shows in the data too */
    MOST_FAULTS_NAMED = 4,
};

static const char *const control_lines[] = {
    [CONTROLLER_T6963] = "/CE, /RD, /WR, C/D and /RESET",
    [CONTROLLER_KS0108] = "E, R/W, D/I, /RST and the chip selects (--cs gives their levels)",
    [CONTROLLER_HD44780] = "E, RS and R/W (give --write-only if R/W is grounded)",
};

static int name_lines(unsigned lines, Buffer *out)
{
    int count = 0;
    for (int line = 0; line < 8; line++) {
        if (lines >> line & 1)
            buffer_printf(out, "%sDB%d", !count++ ? "" : lines >> line == 1 ? " and " : ", ", line);
    }
    return count;
}

static bool blame_idle_lines(const Evidence *evidence, Buffer *out)
{
    if (evidence->idle == FLOATING)
        return false;
    if ((evidence->idle & evidence->lines) == 0) {
        buffer_string(out, "every data line is held low, as by a module without power; check Vdd "
                           "and ground");
        return true;
    }
    int count = name_lines(evidence->idle ^ FLOATING, out);
    buffer_printf(out, " %s stuck low; look for a short to ground, or a wire on the wrong pin",
                  count > 1 ? "are" : "is");
    return true;
}

static bool blame_silence(const Display *display, const Evidence *evidence, Buffer *out)
{
    int chips = display->chip_select.chips ? display->chip_select.chips : 1;
    int silent = 0, first = 0;
    for (int chip = chips - 1; chip >= 0; chip--) {
        if (evidence->status[chip] == FLOATING) {
            silent++;
            first = chip;
        }
    }
    if (silent == chips)
        buffer_printf(out, "no module answers; check its power, that -d names it, and %s",
                      control_lines[display->controller]);
    else if (silent > 0)
        buffer_printf(out,
                      "dead chip select: chip %d of %d (columns %d to %d) does not answer; check "
                      "CS%d and the other selects, and that --cs gives their levels",
                      first + 1, chips, first * KS0108_CHIP_WIDTH,
                      (first + 1) * KS0108_CHIP_WIDTH - 1, first % 3 + 1);
    return silent > 0;
}

static unsigned always_high(const Evidence *evidence)
{
    unsigned lines = FLOATING;
    for (size_t i = 0; i < evidence->count; i++)
        lines &= evidence->findings[i].got;
    return lines;
}

static bool blame_reset(const Display *display, const Evidence *evidence, Buffer *out)
{
    bool held = display->controller == CONTROLLER_T6963;
    for (size_t i = 0; i < evidence->count; i++)
        held = held && evidence->findings[i].got == 0;
    if (display->controller == CONTROLLER_KS0108)
        held = evidence->status[0] & KS0108_IN_RESET & ~always_high(evidence);
    if (held)
        buffer_string(out, "the controller stays in reset; check the reset line");
    return held;
}

static void blame_data_lines(const Display *display, const Evidence *evidence, Buffer *out)
{
    uint8_t lines = evidence->lines;
    if (display->controller == CONTROLLER_HD44780 &&
        (always_high(evidence) & LOW_NIBBLE) == LOW_NIBBLE)
        lines &= (uint8_t)~LOW_NIBBLE;
    LineFaults faults = line_faults_rank(evidence->findings, evidence->count, lines);
    if (faults.count == 0 && lines != evidence->lines) {
        buffer_string(out, "DB0 to DB3 are not connected; give --bus 4 if that is meant");
        return;
    }
    if (faults.count == 0 || faults.count > MOST_FAULTS_NAMED) {
        buffer_printf(out,
                      "the module answers (status %02Xh), but no one bad data line explains its "
                      "errors; check the order of the data lines, the size given to -d, and %s",
                      evidence->status[0], control_lines[display->controller]);
        return;
    }
    if (faults.doubt > 0)
        buffer_string(out, "most likely ");
    for (size_t i = 0; i < faults.count; i++) {
        buffer_string(out, i > 0 ? ", or " : "");
        bool shorted = name_lines(faults.best[i], out) > 1;
        buffer_string(out, shorted ? " are shorted together" : " is stuck high or not connected");
    }
    buffer_string(out, "; check the wires and the solder joints there");
}

bool diagnosis_run(Port *port, const DeviceConfig *config, Buffer *verdict, Error *err)
{
    const Display *display = &config->display;
    Link *link = link_new(port, config->baud ? config->baud : LINK_DEFAULT_BAUD, config->cancelled);
    Evidence evidence;
    bool ok = link_connect(link, err) && experiments_run(link, config, &evidence, err);
    link_free(link);
    if (ok && !blame_idle_lines(&evidence, verdict) &&
        !blame_silence(display, &evidence, verdict) && !blame_reset(display, &evidence, verdict))
        blame_data_lines(display, &evidence, verdict);
    return ok;
}
