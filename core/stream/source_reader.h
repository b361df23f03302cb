/* Tells from the first bytes what a stream is, and then splits it or hands it on. */
#ifndef CORE_STREAM_SOURCE_READER_H
#define CORE_STREAM_SOURCE_READER_H

#include "core/os/input.h"
#include "core/stream/source.h"

/* Where a stream's bytes come from. The first function is as input_read(). */
typedef struct {
    ReadStep (*read)(void *context, uint8_t *bytes, size_t capacity, int wait_ms, size_t *count,
                     Error *err);
    void (*close)(void *context); /* may be NULL */
    void *context;
    bool piped;

    /* For a file that has a name: what opens it again by that name, if it turns out to be a video.
     */
    const char *path;
    Source *(*open_video)(const char *path, const SourceOptions *options);
} Reader;

/* Takes over the reader, and copies its path. */
Source *source_of_reader(Reader reader, const SourceOptions *options);

#endif
