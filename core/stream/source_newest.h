/* Reads a live source without a break, and gives only its newest frame. */
#ifndef CORE_STREAM_SOURCE_NEWEST_H
#define CORE_STREAM_SOURCE_NEWEST_H

#include "core/stream/source.h"

/* Takes over `live`. */
Source *source_of_newest(Source *live);

#endif
