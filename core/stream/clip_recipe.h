/* What is decided once for a clip, and how a sample of its frames decides it. */
#ifndef CORE_STREAM_CLIP_RECIPE_H
#define CORE_STREAM_CLIP_RECIPE_H

#include "core/stream/source.h"

typedef struct {
    Recipe recipe;
    bool pixel_art;
    Rect content; /* what --trim leaves, from the corner of the crop; a width of 0 for all */
    int darkest;  /* of the sample's greys */
    int lightest;
} ClipLook;

/* Decides from one frame. `look` stands in for that of the options. */
bool look_from_frame(ClipLook *clip, const ConvertOptions *options, const Look *look,
                     const StreamFrame *frame, Notes *notes, Error *err);

/* Decides from a file, as `image` would, reading no more than takes a moment. `whole` says whether
 * that was all of it. False if not even one frame could be used. */
bool look_from_file(ClipLook *clip, const ConvertOptions *options, const char *path, bool *whole,
                    Notes *notes);

/* The frame's greys, to be freed, and where they go. */
bool look_render(const ClipLook *clip, const ConvertOptions *options, const StreamFrame *frame,
                 Placement *placement, Grey *grey, Error *err);

#endif
