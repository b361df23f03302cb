/* The one place that writes output files. They are replaced together, atomically and only on
 * success, and never at the cost of a file that the user made. */
#ifndef FORMATS_FILES_OUTPUTS_H
#define FORMATS_FILES_OUTPUTS_H

#include "core/buffer.h"
#include "core/notes.h"

typedef struct {
    char *path; /* "-" is standard output */
    Buffer bytes;
    bool skip;    /* leave the file as it is */
    bool unnamed; /* lcdcast chose its name, or a part of it */
    bool forced;  /* the user has said that whatever is there may be lost */
} Output;

/* Start from {0}. */
typedef struct {
    Output *items;
    size_t count;
    bool make_folders; /* create missing folders instead of failing */
} Outputs;

/* Adds a file and gives the buffer to fill, which is valid until the next call. */
Buffer *outputs_add(Outputs *outputs, const char *path) __attribute__((returns_nonnull));

/* Fails if two outputs are one file, or one of them is among `inputs`. */
bool outputs_check_distinct(const Outputs *outputs, const StringList *inputs, Error *err);

/*
 * Writes every file under a temporary name, and renames them only when all are whole, so a full
 * disk changes nothing. Symbolic links are followed and permissions kept. Standard output, pipes
 * and devices are written in place, just before the renaming.
 *
 * A read-only file is refused. So is the user's source code (see marks.h) under a name that they
 * did not give. Any other file of theirs is kept as a backup, with a warning.
 */
bool outputs_commit(const Outputs *outputs, Notes *notes, Error *err);
void outputs_free(Outputs *outputs);

/* The same for a single file, which is forced. */
bool output_write(const char *path, const Buffer *bytes, Error *err);

/* An output that is written for as long as a command runs, and takes its name at the end. */
typedef struct Spool Spool;

/* Fails at once if the file could not be written. */
Spool *spool_open(const char *path, Error *err);

/* A failure is kept for spool_commit(). */
void spool_write(Spool *spool, const void *bytes, size_t count);

/* As outputs_commit(). Both free the spool and accept NULL. */
bool spool_commit(Spool *spool, Notes *notes, Error *err);
void spool_discard(Spool *spool);

#endif
