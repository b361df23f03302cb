#include "formats/files/spool.h"

#include "core/mem.h"
#include "core/os/file.h"
#include "core/os/staged.h"

#include <errno.h>
#include <unistd.h>

struct Spool {
    char *path;
    Staged staged;
    int descriptor;
    int cause; /* the errno of the first failure */
};

Spool *spool_open(const char *path, Error *err)
{
    Spool *spool = mem_alloc(1, sizeof *spool);
    spool->path = mem_string(path);
    bool ok = staged_open(&spool->staged, path, false, &spool->descriptor, err);
    if (ok && spool->descriptor < 0) {
        spool->descriptor = staged_open_in_place(path);
        ok = spool->descriptor >= 0 || staged_fail(path, errno, err);
    }
    if (ok)
        return spool;
    spool_discard(spool);
    return NULL;
}

void spool_write(Spool *spool, const void *bytes, size_t count)
{
    if (!spool->cause && !file_write_all(spool->descriptor, bytes, count))
        spool->cause = errno;
}

bool spool_commit(Spool *spool, Error *err)
{
    if (!spool)
        return true;
    if (close(spool->descriptor) != 0 && !spool->cause)
        spool->cause = errno;
    spool->descriptor = -1;
    bool ok = spool->cause ? staged_fail(spool->path, spool->cause, err)
                           : staged_rename(&spool->staged, spool->path, err);
    spool_discard(spool);
    return ok;
}

void spool_discard(Spool *spool)
{
    if (!spool)
        return;
    if (spool->descriptor >= 0)
        close(spool->descriptor);
    staged_free(&spool->staged);
    free(spool->path);
    free(spool);
}
