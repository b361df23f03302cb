#include "formats/files/outputs.h"

#include "core/mem.h"
#include "core/os/file.h"
#include "core/os/staged.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

Buffer *outputs_add(Outputs *outputs, const char *path)
{
    Output *output = MEM_APPEND(outputs->items, outputs->count);
    output->path = mem_string(path);
    return &output->bytes;
}

static bool write_and_close(int descriptor, const Buffer *bytes)
{
    bool ok = file_write_all(descriptor, bytes->data, bytes->size);
    int cause = errno;
    if (close(descriptor) != 0 && ok)
        return false;
    errno = cause;
    return ok;
}

typedef struct {
    char *identity;
    const char *path;
    bool is_input;
} Claim;

/* The same string for every path to one file, whether or not it exists yet. */
static char *identity_of(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0)
        return S_ISREG(status.st_mode)
                   ? text_format("%jx:%jx", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino)
                   : NULL;
    char *folder = path_beside(path, ".");
    char *identity = stat(folder, &status) == 0
                         ? text_format("%jx:%jx/%s", (uintmax_t)status.st_dev,
                                       (uintmax_t)status.st_ino, path_base(path))
                         : text_format("/%s", path);
    free(folder);
    return identity;
}

static int compare_claims(const void *a, const void *b)
{
    const Claim *first = a;
    const Claim *second = b;
    int order = strcmp(first->identity, second->identity);
    return order ? order : second->is_input - first->is_input;
}

bool outputs_check_distinct(const Outputs *outputs, const StringList *inputs, Error *err)
{
    Claim *claims = mem_alloc(outputs->count + inputs->count, sizeof *claims);
    size_t count = 0;
    for (size_t i = 0; i < outputs->count + inputs->count; i++) {
        bool is_input = i >= outputs->count;
        const char *path = is_input ? inputs->items[i - outputs->count] : outputs->items[i].path;
        char *identity = path_is_standard_output(path) ? NULL : identity_of(path);
        if (identity)
            claims[count++] = (Claim){.identity = identity, .path = path, .is_input = is_input};
    }
    qsort(claims, count, sizeof *claims, compare_claims);
    bool ok = true;
    for (size_t i = 1; ok && i < count; i++)
        if (!claims[i].is_input && strcmp(claims[i - 1].identity, claims[i].identity) == 0)
            ok = FAIL(err, ERROR_INPUT, "%s: %s; choose another name", claims[i].path,
                      claims[i - 1].is_input ? "this output would replace an input"
                                             : "two outputs would go to this file");
    for (size_t i = 0; i < count; i++)
        free(claims[i].identity);
    free(claims);
    return ok;
}

static bool stage(const Output *output, bool make_folders, Staged *staged, Error *err)
{
    int descriptor;
    return staged_open(staged, output->path, make_folders, &descriptor, err) &&
           (descriptor < 0 || write_and_close(descriptor, &output->bytes) ||
            staged_fail(output->path, errno, err));
}

static bool write_in_place(const Output *output, Error *err)
{
    int descriptor = staged_open_in_place(output->path);
    return (descriptor >= 0 && write_and_close(descriptor, &output->bytes)) ||
           staged_fail(output->path, errno, err);
}

bool outputs_commit(const Outputs *outputs, Error *err)
{
    /* A quota or a closed pipe must come back as an error, so that the temporaries are removed. */
    struct sigaction ignore = {.sa_handler = SIG_IGN};
    struct sigaction on_quota;
    struct sigaction on_pipe;
    sigaction(SIGXFSZ, &ignore, &on_quota);
    sigaction(SIGPIPE, &ignore, &on_pipe);

    Staged *staged = mem_alloc(outputs->count, sizeof *staged);
    bool ok = true;
    for (size_t i = 0; ok && i < outputs->count; i++)
        ok = outputs->items[i].skip ||
             stage(&outputs->items[i], outputs->make_folders, &staged[i], err);
    for (size_t i = 0; ok && i < outputs->count; i++)
        if (!staged[i].temporary && !outputs->items[i].skip)
            ok = write_in_place(&outputs->items[i], err);
    for (size_t i = 0; i < outputs->count; i++) {
        ok = ok && staged_rename(&staged[i], outputs->items[i].path, err);
        staged_free(&staged[i]);
    }
    free(staged);
    sigaction(SIGPIPE, &on_pipe, NULL);
    sigaction(SIGXFSZ, &on_quota, NULL);
    return ok;
}

void outputs_free(Outputs *outputs)
{
    for (size_t i = 0; i < outputs->count; i++) {
        free(outputs->items[i].path);
        buffer_free(&outputs->items[i].bytes);
    }
    free(outputs->items);
    *outputs = (Outputs){0};
}

bool output_write(const char *path, const Buffer *bytes, Error *err)
{
    Output output = {.path = mem_string(path), .bytes = *bytes};
    bool ok = outputs_commit(&(Outputs){.items = &output, .count = 1}, err);
    free(output.path);
    return ok;
}
