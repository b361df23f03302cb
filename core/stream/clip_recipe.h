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
} ClipRecipe;

/* Decides from one frame. `wanted` stands in for that of the options. */
bool clip_recipe_from_frame(ClipRecipe *clip, const ConvertOptions *options,
                            const RecipeOptions *wanted, const StreamFrame *frame, Notes *notes,
                            Error *err);

/* Decides from a file, as `image` would, reading no more than takes a moment. `whole` says whether
 * that was all of it. False if not even one frame could be used. */
bool clip_recipe_from_file(ClipRecipe *clip, const ConvertOptions *options, const char *path,
                           bool *whole, Notes *notes);

/* The frame's greys, to be freed, and where they go. */
bool clip_recipe_render(const ClipRecipe *clip, const ConvertOptions *options,
                        const StreamFrame *frame, Placement *placement, Grey *grey, Error *err);

#endif
