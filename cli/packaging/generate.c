/* Writes the man page or a shell's completions from the table of commands, at build time. */
#include "cli/packaging/generate.h"

#include "formats/files/outputs.h"

#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*write)(Buffer *out);
    } writers[] = {{"man", generate_man},
                   {"bash", generate_bash},
                   {"zsh", generate_zsh},
                   {"fish", generate_fish}};
    for (size_t i = 0; argc == 3 && i < COUNT_OF(writers); i++) {
        if (strcmp(argv[1], writers[i].name) != 0)
            continue;
        Buffer text = {0};
        Error err;
        writers[i].write(&text);
        bool ok = output_write(argv[2], &text, &err);
        buffer_free(&text);
        if (!ok)
            fprintf(stderr, "%s\n", err.message);
        return ok ? 0 : ERROR_INPUT;
    }
    fputs("Usage: lcdcast-generate man|bash|zsh|fish FILE\n", stderr);
    return ERROR_USAGE;
}
