/* The frames of a file of any kind, told by its content. */
#ifndef CORE_STREAM_SOURCE_FILE_H
#define CORE_STREAM_SOURCE_FILE_H

#include "core/stream/source.h"

/* With --sprites and --frames applied. NULL on failure. */
Source *source_open(const char *path, const SourceOptions *options, Error *err);

#endif
