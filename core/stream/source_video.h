/* A video file, which a child ffmpeg turns into grey Y4M. */
#ifndef CORE_STREAM_SOURCE_VIDEO_H
#define CORE_STREAM_SOURCE_VIDEO_H

#include "core/stream/source.h"

/* ffmpeg gets the path only as a local file of a known container, never as a playlist. */
Source *source_of_video(const char *path, const SourceOptions *options);

#endif
