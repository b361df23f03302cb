#include "cli/build/depfile.h"

#include <string.h>

static bool put_path(Buffer *out, const char *path, Error *err)
{
    if (strpbrk(path, "\n\r\t;") || (path[0] && path[strlen(path) - 1] == '\\'))
        return FAIL(err, ERROR_INPUT, "%s: a depfile cannot hold this name; rename the file", path);
    for (; *path; path++) {
        if (strchr(" #:", *path))
            buffer_byte(out, '\\');
        if (*path == '$')
            buffer_byte(out, '$');
        buffer_byte(out, (uint8_t)*path);
    }
    return true;
}

bool depfile_add(const char *path, const StringList *inputs, Outputs *outputs, size_t first,
                 Error *err)
{
    Buffer rule = {0};
    bool ok = true;
    for (size_t i = first; ok && i < outputs->count; i++)
        if (strcmp(outputs->items[i].path, "-") != 0) {
            buffer_string(&rule, rule.size ? " " : "");
            ok = put_path(&rule, outputs->items[i].path, err);
        }
    if (ok && rule.size == 0)
        ok = FAIL(err, ERROR_USAGE, "--depfile needs an output file to name; add -o");
    buffer_byte(&rule, ':');
    for (size_t i = 0; ok && i < inputs->count; i++) {
        buffer_string(&rule, " \\\n  ");
        ok = put_path(&rule, inputs->items[i], err);
    }
    buffer_byte(&rule, '\n');
    /* An empty rule for each input lets Make go on after the input is removed. */
    for (size_t i = 0; ok && i < inputs->count; i++) {
        ok = put_path(&rule, inputs->items[i], err);
        buffer_string(&rule, ":\n");
    }
    *outputs_add(outputs, path) = rule;
    return ok;
}
