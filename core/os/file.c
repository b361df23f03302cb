#include "core/os/file.h"

#include "core/mem.h"
#include "core/os/huge_pages.h"

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <poll.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool too_large(size_t limit, Error *err)
{
    return FAIL(err, ERROR_INPUT, "the file is larger than the limit of %zu MiB", limit >> 20);
}

/* Whether a failed call should be made again, after waiting if the descriptor does not block. */
static bool should_retry(int descriptor, short event)
{
    if (errno == EAGAIN)
        return poll(&(struct pollfd){.fd = descriptor, .events = event}, 1, -1) >= 0 ||
               errno == EINTR;
    return errno == EINTR;
}

static bool read_descriptor(int descriptor, size_t limit, Buffer *out, Error *err)
{
    enum { CHUNK = 1 << 16 };
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return FAIL(err, ERROR_INPUT, "cannot read: %s", strerror(errno));
    if (S_ISDIR(status.st_mode))
        return FAIL(err, ERROR_INPUT, "this is a folder; name a file");
    if (S_ISREG(status.st_mode) && (uintmax_t)status.st_size > limit)
        return too_large(limit, err);
    size_t start = out->size;
    size_t expected = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    huge_pages_reserve(out, expected + 1);
    for (;;) {
        size_t done = out->size - start;
        size_t want = done < expected ? expected - done + 1 : done == expected ? 1 : CHUNK;
        ssize_t got = read(descriptor, buffer_extend(out, want), want);
        buffer_truncate(out, start + done + (got > 0 ? (size_t)got : 0));
        if (got == 0)
            return true;
        if (got < 0 && !should_retry(descriptor, POLLIN))
            return FAIL(err, ERROR_INPUT, "cannot read: %s", strerror(errno));
        if (out->size - start > limit)
            return too_large(limit, err);
    }
}

bool file_read(const char *path, size_t limit, Buffer *out, Error *err)
{
    bool standard = strcmp(path, "-") == 0;
    int descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0)
        return FAIL(err, ERROR_INPUT, "%s: cannot open: %s", path, strerror(errno));
    bool ok = read_descriptor(descriptor, limit, out, err);
    if (!standard)
        close(descriptor);
    return ok || FAIL_IN(err, "%s", path_label(path));
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool file_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_holds(const char *path, const Buffer *bytes)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) ||
        (uintmax_t)status.st_size != bytes->size)
        return false;
    Buffer held = {0};
    Error ignored;
    bool same = file_read(path, bytes->size, &held, &ignored) && held.size == bytes->size &&
                memcmp(buffer_text(&held), buffer_text(bytes), held.size) == 0;
    buffer_free(&held);
    return same;
}

char *file_identity(const char *path)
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

void file_glob(const char *pattern, StringList *paths)
{
    glob_t found = {0};
    if (glob(pattern, 0, NULL, &found) == 0) /* sorted by byte: the locale is never set */
        for (size_t i = 0; i < found.gl_pathc; i++)
            strings_add(paths, found.gl_pathv[i]);
    globfree(&found);
}

bool file_write_all(int descriptor, const void *data, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t written = write(descriptor, (const char *)data + done, size - done);
        if (written >= 0)
            done += (size_t)written;
        else if (!should_retry(descriptor, POLLOUT))
            return false;
    }
    return true;
}

const char *path_label(const char *path)
{
    return strcmp(path, "-") == 0 ? "standard input" : path;
}

bool path_is_standard_output(const char *path)
{
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

const char *path_base(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path)
{
    const char *dot = strrchr(path_base(path), '.');
    return dot ? dot + 1 : "";
}

char *path_beside(const char *file, const char *relative)
{
    int folder = relative[0] == '/' ? 0 : (int)(path_base(file) - file);
    return text_format("%.*s%s", folder, file, relative);
}

char *path_absolute(const char *path)
{
    char *folder = path[0] == '/' ? NULL : realpath(".", NULL);
    char *absolute = folder ? text_format("%s/%s", folder, path) : mem_string(path);
    free(folder);
    return absolute;
}

char *path_of_program(void)
{
    char *path = realpath("/proc/self/exe", NULL);
    return path ? path : mem_string("");
}
