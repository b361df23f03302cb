/* A set of output files that are replaced together, atomically, and only on success. */
#ifndef FORMATS_FILES_OUTPUTS_H
#define FORMATS_FILES_OUTPUTS_H

#include "core/buffer.h"
#include "core/text.h"

typedef struct {
    char *path; /* "-" is standard output */
    Buffer bytes;
    bool skip; /* leave the file as it is */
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
 */
bool outputs_commit(const Outputs *outputs, Error *err);
void outputs_free(Outputs *outputs);

/* The same for a single file. */
bool output_write(const char *path, const Buffer *bytes, Error *err);

#endif
