/* From scaled greys to dots: settles what `auto` means, once, and applies it to every frame. */
#ifndef CORE_IMAGE_RECIPE_H
#define CORE_IMAGE_RECIPE_H

#include "core/image/dither.h"
#include "core/image/geometry.h"
#include "core/image/tone.h"
#include "core/image/tone_stats.h"
#include "core/notes.h"

typedef enum { INK_AUTO, INK_DARK, INK_LIGHT } Ink;

enum { THRESHOLD_USUAL = 128, THRESHOLD_AUTO = -1, THRESHOLD_OTSU = -2 };

/* What the user asked for. */
typedef struct {
    Tone tone;
    DitherMethod dither;
    bool serpentine;
    int threshold; /* a grey, or one of the two negative constants */
    Ink ink;
    bool invert;
    bool negative_glass;
} RecipeOptions;

typedef struct {
    bool shape; /* alpha alone is the picture */
    ToneCurve curve;
    double sharpen;
    Dither dither;
    int threshold; /* for DITHER_NONE */
    bool ink_light;
    bool invert;
} Recipe;

/* `frames` are the greys of all frames, or of a sample, and `survey` is of their sources. */
void recipe_decide(Recipe *recipe, const RecipeOptions *wanted, const ToneStats *stats,
                   const Grey *frames, size_t count, bool resized, Notes *notes);

/* The three steps for a frame. First the greys that are to be dithered, in place. */
void recipe_prepare(const Recipe *recipe, Grey *grey);
/* Then dither_apply(). Last, a new bitmap of the result's size: ink, transparency and --invert. */
Bitmap recipe_finish(const Recipe *recipe, const Placement *placement, const Grey *grey,
                     const Bitmap *dark);

/* A new bitmap of the result's size, set where the picture is at least half opaque. */
Bitmap recipe_mask(const Placement *placement, const Grey *grey);

#endif
