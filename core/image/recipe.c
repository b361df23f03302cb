#include "core/image/recipe.h"

#include "core/mem.h"

#include <string.h>

void recipe_prepare(const Recipe *recipe, Grey *grey)
{
    if (recipe->shape && grey->alpha)
        memset(grey->values, recipe->ink_light ? 255 : 0, grey_area(grey));
    else
        tone_apply(&recipe->curve, grey);
    tone_flatten(grey, recipe->ink_light ? 0 : 255); /* the colour of an unset dot */
    tone_sharpen(grey, recipe->sharpen);
}

/* The greys that the recipe, as it stands, would dither. */
static Histogram prepared_tones(const Recipe *recipe, const Grey *frames, size_t count)
{
    Histogram tones = {{0}};
    for (size_t i = 0; i < count; i++) {
        Grey copy = frames[i];
        copy.values = mem_copy(copy.values, grey_area(&copy));
        recipe_prepare(recipe, &copy);
        histogram_add(&tones, copy.values, NULL, grey_area(&copy));
        free(copy.values);
    }
    return tones;
}

static double dark_share(const Histogram *tones)
{
    return (double)histogram_sum(tones, 0, THRESHOLD_USUAL - 1) /
           (double)histogram_sum(tones, 0, 255);
}

/* For line art that the user left to us: 128, unless that would lose the drawing. */
static int line_art_threshold(const Histogram *tones, const ToneStats *stats, bool thinned,
                              Notes *notes)
{
    enum { FAINTEST = 16 };
    int otsu = histogram_otsu(tones);
    if (histogram_distinct(tones) < 2)
        return THRESHOLD_USUAL;
    double kept = dark_share(tones);
    double had = dark_share(&stats->tones);
    /* Scaling down turns thin lines into pale ones. */
    if (thinned && (had < 0.5 ? kept < had * 0.6 : 1 - kept < (1 - had) * 0.6))
        return otsu;
    if ((kept > 0 && kept < 1) || histogram_sum(tones, otsu - FAINTEST / 2, otsu + FAINTEST / 2) ==
                                      histogram_sum(tones, 0, 255))
        return THRESHOLD_USUAL;
    notes_warn(notes,
               "every tone is %s %d, so the threshold was moved to %d to keep the picture; choose "
               "one with --threshold",
               kept > 0 ? "below" : "at or above", THRESHOLD_USUAL, otsu);
    return otsu;
}

/* Moving the threshold unasked could lose more, such as dark text on that pale colour. */
static void warn_of_lost_tone(const Histogram *tones, int threshold, Notes *notes)
{
    int ground;
    int lost = tone_stats_lost_tone(tones, threshold, &ground);
    if (lost >= 0)
        notes_warn(notes,
                   "a colour (grey %d) is lost in the background (grey %d); --threshold %d keeps "
                   "it, and --dither balanced shades it",
                   lost, ground, (lost + ground + 1) / 2);
}

static bool is_plain(const Tone *tone)
{
    return !tone->auto_levels && !tone->brightness && !tone->contrast && tone->gamma == 1;
}

void recipe_decide(Recipe *recipe, const RecipeOptions *wanted, const ToneStats *stats,
                   const Grey *frames, size_t count, bool resized, Notes *notes)
{
    enum { DARK_COLOUR = 48 };
    Histogram tones = {{0}};
    *recipe = (Recipe){.shape = tone_stats_is_shape(stats),
                       .curve = tone_curve(&(Tone){.gamma = 1}, &tones),
                       .invert = wanted->invert};
    DitherMethod method = wanted->dither;
    bool chosen = method == DITHER_AUTO && wanted->threshold == THRESHOLD_AUTO;
    if (method == DITHER_AUTO) {
        bool line_art = !chosen || tone_stats_is_line_art(stats);
        if (chosen && line_art && resized) {
            Histogram scaled = prepared_tones(recipe, frames, count);
            line_art = !tone_stats_is_blended(stats, &scaled);
        }
        method = line_art ? DITHER_NONE : DITHER_BALANCED;
    }
    recipe->ink_light = wanted->ink == INK_AUTO ? method != DITHER_NONE && wanted->negative_glass
                                                : wanted->ink == INK_LIGHT;
    /* A dark shape is dark ink as it is, and keeps its own tone. */
    if (!recipe->ink_light && histogram_quantile(&stats->colours, 500) < DARK_COLOUR)
        recipe->shape = false;
    for (size_t i = 0; wanted->tone.auto_levels && i < count; i++)
        histogram_add(&tones, frames[i].values, frames[i].alpha, grey_area(&frames[i]));
    recipe->curve = tone_curve(&wanted->tone, &tones);
    recipe->sharpen = wanted->tone.sharpen;

    recipe->threshold = wanted->threshold >= 0 ? wanted->threshold : THRESHOLD_USUAL;
    if (method == DITHER_NONE && (chosen || wanted->threshold == THRESHOLD_OTSU)) {
        tones = prepared_tones(recipe, frames, count);
        bool comparable = is_plain(&wanted->tone) && !(frames[0].alpha && recipe->ink_light);
        recipe->threshold = chosen ? line_art_threshold(&tones, stats, resized && comparable, notes)
                                   : histogram_otsu(&tones);
        if (chosen)
            warn_of_lost_tone(&tones, recipe->threshold, notes);
    }
    if (method != DITHER_NONE && wanted->threshold != THRESHOLD_AUTO)
        notes_warn(notes, "--threshold does nothing with dither; use --brightness");
    dither_init(&recipe->dither, method, recipe->threshold, wanted->serpentine);
}

Bitmap recipe_finish(const Recipe *recipe, const Placement *placement, const Grey *grey,
                     const Bitmap *dark)
{
    Bitmap result = bitmap_new(placement->width, placement->height);
    for (int y = 0, at = 0; y < grey->height; y++) {
        uint8_t *dots = bitmap_row(&result, placement->placed.y + y) + placement->placed.x;
        for (int x = 0; x < grey->width; x++, at++)
            dots[x] = dark->dots[at] != recipe->ink_light && (!grey->alpha || grey->alpha[at]);
    }
    if (recipe->invert)
        bitmap_invert(&result);
    return result;
}

Bitmap recipe_mask(const Placement *placement, const Grey *grey)
{
    Bitmap mask = bitmap_new(placement->width, placement->height);
    for (int y = 0, at = 0; y < grey->height; y++)
        for (int x = 0; x < grey->width; x++, at++)
            bitmap_set(&mask, placement->placed.x + x, placement->placed.y + y,
                       !grey->alpha || grey->alpha[at] >= 128);
    return mask;
}
