#include "cli/hardware/avrdude.h"

#include "core/mem.h"
#include "core/os/file.h"
#include "core/os/process.h"

#include <stdlib.h>
#include <string.h>

/* The stub takes under 3 s at the slowest bootloader's rate. */
enum { WRITE_LIMIT_MS = 6000 };

enum { SIGNATURE_DIGITS = 6, ATMEL = 0x1E };

static void note_command(Notes *notes, const char *const argv[])
{
    Buffer line = {0};
    for (size_t i = 0; argv[i]; i++)
        buffer_printf(&line, " %s", argv[i]);
    notes_detail(notes, "ran%s", buffer_text(&line));
    buffer_free(&line);
}

/* Every version says so, in one letter case or the other, once the chip's signature is right. */
static bool has_begun(const Process *process)
{
    Buffer said = {0};
    process_peek_errors(process, &said);
    bool begun = strstr(buffer_text(&said), "writing") || strstr(buffer_text(&said), "Writing");
    buffer_free(&said);
    return begun;
}

/* The chip's, if avrdude has refused it; else 0. Up to version 7 it writes "Device signature =
 * 0x1e950f", in either letter case, and from 8 on "Device signature = 1E 95 0F". */
static uint32_t refused_signature(const char *said)
{
    static const char label[] = "evice signature =";
    const char *at = strstr(said, label);
    if (!at || !strstr(said, "xpected signature"))
        return 0;
    at += strlen(label);
    at += text_starts_nocase(at, " 0x") ? 3 : 0;
    char digits[SIGNATURE_DIGITS + 1] = "";
    for (int count = 0; *at && count < SIGNATURE_DIGITS; at++)
        if (*at != ' ')
            digits[count++] = *at;
    uint32_t signature = (uint32_t)strtoul(digits, NULL, 16);
    return signature >> 16 == ATMEL ? signature : 0;
}

static bool start(const Avrdude *avrdude, const char *hex_path, bool any_chip, Process *process,
                  Error *err)
{
    const Bootloader *loader = avrdude->bootloader;
    /* avrdude takes some relative names, such as "usb" and "net:...", for other things. */
    char *port = path_absolute(avrdude->port);
    char *operation = text_format("flash:w:%s:i", hex_path);
    /* -D, because a bootloader erases page by page and refuses to erase the chip. */
    /* clang-format off */
    const char *argv[] = {
        "avrdude", "-q", "-p", loader->part, "-c", loader->programmer, "-b", loader->baud,
        "-P", port, "-D", "-U", operation, any_chip ? "-F" : NULL, NULL};
    /* clang-format on */
    bool ok = process_start(process, argv, NULL, err);
    if (ok)
        note_command(avrdude->notes, argv);
    free(port);
    free(operation);
    return ok;
}

typedef struct {
    bool ended; /* by itself */
    bool begun, done;
    char *said;
} Attempt;

static bool attempt_run(Attempt *attempt, const Avrdude *avrdude, const char *hex_path,
                        bool any_chip, int limit_ms, Error *err)
{
    Process process;
    if (!start(avrdude, hex_path, any_chip, &process, err))
        return false;
    attempt->ended = process_wait(&process, limit_ms);
    attempt->begun = has_begun(&process);
    if (attempt->begun && !attempt->ended)
        attempt->ended = process_wait(&process, WRITE_LIMIT_MS);
    Buffer errors = {0};
    attempt->done = process_finish(&process, !attempt->ended, &errors) == 0;
    free(attempt->said);
    attempt->said = buffer_take(&errors);
    return true;
}

static bool is_twin(const Bootloader *loader, uint32_t signature)
{
    for (size_t i = 0; i < COUNT_OF(loader->twins); i++)
        if (signature != 0 && loader->twins[i] == signature)
            return true;
    return false;
}

/* Whatever it says of a bootloader that is silent, or speaks otherwise, has one of these words. */
static bool blames_bootloader(const char *said)
{
    return strstr(said, "sync") || strstr(said, "respond") || strstr(said, "timeout") ||
           strstr(said, "signature") || strstr(said, "protocol");
}

static bool judge(const Attempt *attempt, Avrdude *avrdude, Error *err)
{
    if (attempt->done)
        return true;
    const char *said = text_trim(attempt->said);
    uint32_t signature = refused_signature(said);
    if (attempt->begun)
        return FAIL(err, ERROR_DEVICE,
                    "%s: writing the stub %s; check the cable and run `lcdcast flash` again, as "
                    "the bootloader is unharmed. avrdude said:\n%s",
                    avrdude->port, attempt->ended ? "failed" : "stalled", said);
    if (signature != 0)
        return FAIL(err, ERROR_DEVICE,
                    "%s: a bootloader answers, but its chip (signature %06lX) is not that of %s, "
                    "so nothing was written; upload the Arduino sketch to this board",
                    avrdude->port, (unsigned long)signature, avrdude->bootloader->title);
    notes_detail(avrdude->notes, "avrdude said: %s", said[0] ? said : "nothing");
    if (attempt->ended && said[0] && !blames_bootloader(said) && !avrdude->trouble)
        avrdude->trouble = mem_string(said);
    return true;
}

bool avrdude_write(Avrdude *avrdude, const char *hex_path, int limit_ms, bool *answered, Error *err)
{
    if (!process_installed("avrdude"))
        return FAIL(err, ERROR_DEVICE,
                    "flashing needs avrdude, which is not installed; on Debian or Ubuntu, run "
                    "`sudo apt install avrdude`");
    Attempt attempt = {0};
    bool ok = attempt_run(&attempt, avrdude, hex_path, false, limit_ms, err);
    /* With -F and not the twin's own name, which avrdude 6.3 may lack. */
    if (ok && !attempt.begun && is_twin(avrdude->bootloader, refused_signature(attempt.said)))
        ok = attempt_run(&attempt, avrdude, hex_path, true, limit_ms, err);
    ok = ok && judge(&attempt, avrdude, err);
    *answered = attempt.begun || attempt.done;
    free(attempt.said);
    return ok;
}
