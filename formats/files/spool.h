/* An output file that is written for as long as a command runs, and takes its name at the end. */
#ifndef FORMATS_FILES_SPOOL_H
#define FORMATS_FILES_SPOOL_H

#include "core/error.h"

#include <stddef.h>

typedef struct Spool Spool;

/* Fails at once if the file could not be written. "-", pipes and devices are written in place. */
Spool *spool_open(const char *path, Error *err);

/* A failure is kept for spool_commit(). */
void spool_write(Spool *spool, const void *bytes, size_t count);

/* Replaces the file, or fails and leaves it as it was. Both free the spool and accept NULL. */
bool spool_commit(Spool *spool, Error *err);
void spool_discard(Spool *spool);

#endif
