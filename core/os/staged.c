#include "core/os/staged.h"

#include "core/mem.h"
#include "core/os/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool cannot_write(const Staged *staged, int cause, Error *err)
{
    const char *path = staged->path;
    return FAIL(err, ERROR_INPUT, "%s: cannot write: %s",
                strcmp(path, "-") == 0 ? "standard output" : path,
                cause == ENOENT   ? "its folder does not exist"
                : cause == EISDIR ? "this is a folder"
                                  : strerror(cause));
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static char *follow_links(const char *path)
{
    enum { MOST_LINKS = 40 };
    char *target = mem_string(path);
    for (int i = 0; i < MOST_LINKS; i++) {
        char link[PATH_MAX];
        ssize_t length = readlink(target, link, sizeof link - 1);
        if (length < 0)
            break;
        link[length] = '\0';
        char *next = path_beside(target, link);
        free(target);
        target = next;
    }
    return target;
}

/* A failure shows when the file is opened. */
static void make_folders(char *path)
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0777);
        *slash = '/';
    }
}

/* The struct's address keeps the temporaries of one run apart, so the first try nearly always
 * works. */
static int create_temporary(Staged *staged)
{
    for (unsigned attempt = 0;; attempt++) {
        char name[80];
        snprintf(name, sizeof name, ".lcdcast-%ld-%jx-%u.tmp", (long)getpid(),
                 (uintmax_t)(uintptr_t)staged, attempt);
        char *temporary = path_beside(staged->target, name);
        int descriptor = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            staged->temporary = temporary;
            signals_add_leftover(&staged->leftover, temporary);
            return descriptor;
        }
        int cause = errno;
        free(temporary);
        errno = cause;
        if (cause != EEXIST)
            return -1;
    }
}

/* The bits count for root too, whom the system lets write anything. */
static bool is_read_only(const char *path, const struct stat *status)
{
    return !(status->st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) ||
           (access(path, W_OK) != 0 && errno == EACCES);
}

bool staged_open(Staged *staged, const char *path, bool with_folders, Error *err)
{
    staged->path = path;
    if (path_is_standard_output(path))
        return true;
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (!exists && (errno != ENOENT || !path[0]))
        return cannot_write(staged, errno, err);
    if (exists && !S_ISREG(status.st_mode))
        return !S_ISDIR(status.st_mode) || cannot_write(staged, EISDIR, err);
    if (exists && is_read_only(path, &status))
        return FAIL(
            err, ERROR_INPUT,
            "%s: cannot write: the file is read-only; make it writable, or choose another name",
            path);

    staged->target = follow_links(path);
    staged->replaces = exists;
    if (!exists && with_folders)
        make_folders(staged->target);
    signals_hold(); /* until the file is listed for removal */
    staged->descriptor = create_temporary(staged);
    staged->is_open = staged->descriptor >= 0;
    staged->cause = staged->is_open ? 0 : errno;
    signals_release();
    if (exists && staged->is_open) /* some file systems have no permissions */
        fchmod(staged->descriptor, status.st_mode & 0777);
    return staged_check(staged, err);
}

static int open_in_place(const char *path)
{
    if (!path_is_standard_output(path))
        return open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY);
    return fflush(stdout) == 0 ? fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0) : -1;
}

void staged_write(Staged *staged, const void *bytes, size_t count)
{
    if (staged->cause)
        return;
    if (!staged->is_open)
        staged->is_open = (staged->descriptor = open_in_place(staged->path)) >= 0;
    if (!staged->is_open || !file_write_all(staged->descriptor, bytes, count))
        staged->cause = errno;
}

bool staged_check(const Staged *staged, Error *err)
{
    return !staged->cause || cannot_write(staged, staged->cause, err);
}

bool staged_close(Staged *staged, Error *err)
{
    if (staged->is_open && close(staged->descriptor) != 0 && !staged->cause)
        staged->cause = errno;
    staged->is_open = false;
    return staged_check(staged, err);
}

bool staged_back_up(Staged *staged, const Buffer *contents, char **backup, Error *err)
{
    for (unsigned number = 1;; number++) {
        *backup = number == 1 ? text_format("%s.bak", staged->target)
                              : text_format("%s.%u.bak", staged->target, number);
        /* rename() would replace a file, so the name is claimed first. */
        int claim = open(*backup, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
        if (claim >= 0)
            close(claim);
        if (claim >= 0 && rename(staged->target, *backup) == 0)
            return true;
        int cause = errno;
        if (claim >= 0)
            unlink(*backup);
        struct stat status; /* a link might lead to the very file that is about to go */
        if (claim < 0 && lstat(*backup, &status) == 0 && S_ISREG(status.st_mode) &&
            contents->size > 0 && file_holds(*backup, contents))
            return true;
        free(*backup);
        *backup = NULL;
        if (claim >= 0 || cause != EEXIST)
            return FAIL(err, ERROR_INPUT,
                        "%s: lcdcast did not write this file, and cannot keep a backup of it: %s",
                        staged->path, strerror(cause));
    }
}

static void forget_temporary(Staged *staged)
{
    signals_drop_leftover(&staged->leftover);
    free(staged->temporary);
    staged->temporary = NULL;
}

bool staged_rename(Staged *staged, Error *err)
{
    if (!staged->temporary)
        return true;
    if (rename(staged->temporary, staged->target) != 0)
        return cannot_write(staged, errno, err);
    forget_temporary(staged);
    return true;
}

void staged_free(Staged *staged)
{
    if (staged->is_open)
        close(staged->descriptor);
    if (staged->temporary) {
        unlink(staged->temporary);
        forget_temporary(staged);
    }
    free(staged->target);
    *staged = (Staged){0};
}
