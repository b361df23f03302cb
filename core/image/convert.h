/* The whole path from picture files to frames of dots. */
#ifndef CORE_IMAGE_CONVERT_H
#define CORE_IMAGE_CONVERT_H

#include "core/buffer.h"
#include "core/image/decode/decoder.h"
#include "core/image/recipe.h"

enum { CONVERT_MOST_FRAMES = 65535, CONVERT_MOST_DOTS = 1 << 28 };

typedef struct {
    Geometry geometry;
    RecipeOptions recipe;
    int sprite_width; /* cuts a sheet into frames, by rows; 0 for none */
    int sprite_height;
    int only_frame; /* counted from 1; 0 for all */
    bool masks;
} ConvertOptions;

typedef struct {
    const char *label; /* for messages */
    Buffer bytes;
} ConvertInput;

typedef struct {
    Bitmap dots;
    Bitmap mask;  /* empty unless asked for */
    int delay_ms; /* 0 if the source has none */
} Frame;

/* Owns its frames, which have one size. */
typedef struct {
    Frame *frames;
    size_t count;
    int plays; /* 0 is for ever */
} Clip;

/*
 * Converts the frames of all inputs, in order, with one recipe, which it leaves in `recipe`. The
 * inputs must have one size, unless they are fitted to one. Errors and warnings name the input.
 */
bool convert_clip(const ConvertInput *inputs, size_t count, const ConvertOptions *options,
                  Clip *clip, Recipe *recipe, Notes *notes, Error *err);
/* In the picture as stored, before --rotate. */
DecodeRoom convert_room(const Geometry *geometry);

void clip_free(Clip *clip);

#endif
