/* The frames of a picture file: one, or those of an animation as often as it asks. */
#ifndef CORE_STREAM_SOURCE_PICTURE_H
#define CORE_STREAM_SOURCE_PICTURE_H

#include "core/stream/source.h"

/* Takes over the bytes. */
Source *source_of_picture(Buffer *bytes, const SourceOptions *options);

#endif
