#include "core/stream/clip_recipe.h"

#include "core/mem.h"
#include "core/numeric.h"
#include "core/stream/source_file.h"

enum { MOST_FRAMES = 512, MOST_PIXELS = 1 << 25, MOST_GREYS = 32 };

typedef struct {
    ClipRecipe *clip;
    const ConvertOptions *options;
    ToneStats stats;
    long measured;
    Grey greys[MOST_GREYS];
    size_t count;
    bool resized;
} Sample;

static bool cropped_area(const ConvertOptions *options, const Picture *picture, Rect *area,
                         Error *err)
{
    *area = (Rect){.width = picture->width, .height = picture->height};
    if (options->sprite_width) /* the sheet was cropped */
        return true;
    if (!geometry_crop(&options->geometry, picture, area, err))
        return false;
    *area = geometry_stored(picture, *area);
    return true;
}

bool clip_recipe_render(const ClipRecipe *clip, const ConvertOptions *options,
                        const StreamFrame *frame, Placement *placement, Grey *grey, Error *err)
{
    Rect area, content = clip->content;
    if (!cropped_area(options, &frame->picture, &area, err))
        return false;
    if (content.width && content.x + content.width <= area.width &&
        content.y + content.height <= area.height)
        area = (Rect){area.x + content.x, area.y + content.y, content.width, content.height};
    Geometry geometry = options->geometry;
    if (frame->pixel_width != FRAME_SQUARE_PIXELS) { /* wide pixels are as tall dots */
        bool turned = geometry.turn.transpose;
        geometry.pitch_x *= turned ? frame->pixel_width : FRAME_SQUARE_PIXELS;
        geometry.pitch_y *= turned ? FRAME_SQUARE_PIXELS : frame->pixel_width;
    }
    /* A video that opens on a title card is not pixel art, and must not change its size later. */
    bool pixel_art = clip->pixel_art && frame->kind != FRAME_VIDEO;
    if (!geometry_place(&geometry, &frame->picture, area, pixel_art, placement, err))
        return false;
    *grey = geometry_render(placement, &frame->picture, area);
    return true;
}

static bool measure_frame(Sample *sample, const StreamFrame *frame, Error *err)
{
    ClipRecipe *clip = sample->clip;
    Rect area;
    if (!cropped_area(sample->options, &frame->picture, &area, err))
        return false;
    tone_stats_add(&sample->stats, &frame->picture, area);
    sample->measured++;
    clip->pixel_art = tone_stats_is_pixel_art(&sample->stats);
    if (sample->options->geometry.trim) {
        Rect content = geometry_trim(&frame->picture, area);
        content.x -= area.x;
        content.y -= area.y;
        clip->content = geometry_union(clip->content, content);
    }
    return true;
}

/* Keeps at most MOST_GREYS frames, evenly spread. */
static bool keep_greys(Sample *sample, const StreamFrame *frame, Error *err)
{
    Placement placement;
    long step = (sample->measured + MOST_GREYS - 1) / MOST_GREYS;
    if (sample->count == MOST_GREYS || (sample->count > 0 && (frame->number - 1) % step != 0))
        return true;
    if (!clip_recipe_render(sample->clip, sample->options, frame, &placement,
                            &sample->greys[sample->count], err))
        return false;
    sample->count++;
    sample->resized = sample->resized || placement.resized;
    return true;
}

static void decide(Sample *sample, const RecipeOptions *wanted, Notes *notes)
{
    ClipRecipe *clip = sample->clip;
    recipe_decide(&clip->recipe, wanted, &sample->stats, sample->greys, sample->count,
                  sample->resized, notes);
    clip->darkest = 255;
    for (Grey *grey = sample->greys; grey < sample->greys + sample->count; grey++) {
        tone_flatten(grey, 255);
        for (size_t i = 0; i < grey_area(grey); i++) {
            clip->darkest = int_min(clip->darkest, grey->values[i]);
            clip->lightest = int_max(clip->lightest, grey->values[i]);
        }
        grey_free(grey);
    }
}

bool clip_recipe_from_frame(ClipRecipe *clip, const ConvertOptions *options,
                            const RecipeOptions *wanted, const StreamFrame *frame, Notes *notes,
                            Error *err)
{
    Sample sample = {.clip = clip, .options = options};
    *clip = (ClipRecipe){0};
    if (!measure_frame(&sample, frame, err) || !keep_greys(&sample, frame, err))
        return false;
    decide(&sample, wanted, notes);
    return true;
}

/* Whether it reached the end. What is wrong with the file is reported when play gets there. */
static bool visit_file(Sample *sample, const char *path,
                       bool (*visit)(Sample *, const StreamFrame *, Error *))
{
    Error ignored;
    Source *source = source_open(path, &(SourceOptions){.picture = *sample->options}, &ignored);
    if (!source)
        return false;
    StreamFrame frame = {0};
    SourceStep step = SOURCE_FRAME;
    int64_t pixels = 0;
    for (int i = 0; i <= MOST_FRAMES && pixels <= MOST_PIXELS; i++) {
        step = source_next(source, 0, &frame, &ignored);
        if (step != SOURCE_FRAME || !visit(sample, &frame, &ignored))
            break;
        pixels += (int64_t)frame.picture.width * frame.picture.height;
    }
    frame_free(&frame);
    source_close(source);
    return step == SOURCE_END;
}

bool clip_recipe_from_file(ClipRecipe *clip, const ConvertOptions *options, const char *path,
                           bool *whole, Notes *notes)
{
    Sample sample = {.clip = clip, .options = options};
    *clip = (ClipRecipe){0};
    *whole = visit_file(&sample, path, measure_frame);
    if (sample.measured > 0)
        visit_file(&sample, path, keep_greys);
    if (sample.count > 0)
        decide(&sample, &options->recipe, notes);
    return sample.count > 0;
}
