#include "core/image/convert.h"

#include "core/mem.h"

/* Over all frames of the sources, so that a small file cannot ask for hours of work. */
static const uint64_t most_source_pixels = (uint64_t)1 << 32;

/*
 * Trimming and `auto` need to have seen every frame, so there are two passes: a survey, and then
 * scaling. A single still picture stays decoded between them.
 */
typedef struct {
    const ConvertOptions *options;
    ImageDecoder decoder;
    bool decoded; /* the decoder holds the only frame */
    int seen;     /* frames in this pass, sprites counted */
    uint64_t source_pixels;
    ToneStats stats;
    size_t wanted; /* frames that were surveyed */
    Rect content;  /* of all frames, from the corner of a frame as stored */
    Grey *greys;
    Placement *placements;
    size_t count;
    Clip *clip;
} Run;

typedef bool Visit(Run *run, const Picture *picture, Rect area, Error *err);

static bool measure_frame(Run *run, const Picture *picture, Rect area, Error *err)
{
    (void)err;
    Rect content = run->options->geometry.trim ? geometry_trim(picture, area) : area;
    tone_stats_add(&run->stats, picture, area);
    run->wanted++;
    content.x -= area.x;
    content.y -= area.y;
    run->content = geometry_union(run->content, content);
    return true;
}

static bool scale_frame(Run *run, const Picture *picture, Rect area, Error *err)
{
    Rect content = run->content;
    if (run->options->geometry.trim && content.width) {
        if (content.x + content.width > area.width || content.y + content.height > area.height)
            return FAIL(err, ERROR_INPUT, "--trim needs frames of one size");
        area = (Rect){area.x + content.x, area.y + content.y, content.width, content.height};
    }
    Placement placement;
    if (!geometry_place(&run->options->geometry, picture, area,
                        tone_stats_is_pixel_art(&run->stats), &placement, err))
        return false;
    const Placement *first = run->count ? run->placements : &placement;
    if (placement.width != first->width || placement.height != first->height)
        return FAIL(err, ERROR_INPUT,
                    "it gives %dx%d dots, and the first frame %dx%d; give all one --size",
                    placement.width, placement.height, first->width, first->height);
    if (run->wanted * (size_t)placement.width * (size_t)placement.height > CONVERT_MOST_DOTS)
        return FAIL(err, ERROR_INPUT,
                    "the frames hold more than the limit of %d million dots; use a smaller --size, "
                    "or one --frame",
                    CONVERT_MOST_DOTS / 1000000);
    run->placements = mem_grow(run->placements, run->count, sizeof placement);
    run->placements[run->count] = placement;
    *MEM_APPEND(run->greys, run->count) = geometry_render(&placement, picture, area);
    MEM_APPEND(run->clip->frames, run->clip->count)->delay_ms = run->decoder.delay_ms;
    return true;
}

/* The area of the first sprite, or of the whole crop, in the upright picture. */
static bool first_area(const Run *run, Rect *sheet, Rect *area, Error *err)
{
    const ConvertOptions *options = run->options;
    if (!geometry_crop(&options->geometry, &run->decoder.picture, sheet, err))
        return false;
    *area = *sheet;
    if (!options->sprite_width)
        return true;
    area->width = options->sprite_width;
    area->height = options->sprite_height;
    if (sheet->width % area->width || sheet->height % area->height)
        return FAIL(err, ERROR_INPUT,
                    "its %dx%d pixels are no whole number of %dx%d sprites; correct --sprites, or "
                    "cut the margin off with --crop",
                    sheet->width, sheet->height, area->width, area->height);
    return true;
}

static bool visit_sprites(Run *run, Visit *visit, Error *err)
{
    const Picture *picture = &run->decoder.picture;
    Rect sheet;
    Rect area;
    if (!first_area(run, &sheet, &area, err))
        return false;
    run->source_pixels += (uint64_t)picture->width * (uint64_t)picture->height;
    if (run->source_pixels > most_source_pixels)
        return FAIL(err, ERROR_INPUT,
                    "the frames hold more than the limit of %d megapixels; scale them down first",
                    (int)(most_source_pixels / 1000000));
    for (area.y = sheet.y; area.y < sheet.y + sheet.height; area.y += area.height)
        for (area.x = sheet.x; area.x < sheet.x + sheet.width; area.x += area.width) {
            if (++run->seen > CONVERT_MOST_FRAMES)
                return FAIL(err, ERROR_INPUT, "more than the limit of %d frames",
                            CONVERT_MOST_FRAMES);
            if ((!run->options->only_frame || run->seen == run->options->only_frame) &&
                !visit(run, picture, geometry_stored(picture, area), err))
                return false;
        }
    return true;
}

DecodeRoom convert_room(const Geometry *geometry)
{
    bool sized = geometry->width || geometry->height;
    int width = sized ? geometry->width : geometry->panel_width;
    int height = sized ? geometry->height : geometry->panel_height;
    return geometry->turn.transpose ? (DecodeRoom){height, width} : (DecodeRoom){width, height};
}

static bool open_input(Run *run, const ConvertInput *input, Error *err)
{
    ImageDecoder *decoder = &run->decoder;
    const Geometry *geometry = &run->options->geometry;
    Rect sheet;
    Rect area;
    Placement placement;
    image_decoder_close(decoder);
    if (!image_decoder_open(decoder, input->bytes.data, input->bytes.size, convert_room(geometry),
                            err) ||
        !first_area(run, &sheet, &area, err))
        return false;
    if (geometry->trim) /* the scale is not known yet */
        return true;
    area = geometry_stored(&decoder->picture, area);
    if (!geometry_place(geometry, &decoder->picture, area, false, &placement, err))
        return false;
    decoder->most_shrink = geometry_shrink(&placement, area);
    return true;
}

static bool visit_input(Run *run, const ConvertInput *input, Visit *visit, Error *err)
{
    if (run->decoded)
        return visit_sprites(run, visit, err);
    if (!open_input(run, input, err))
        return false;
    DecodeStep step;
    while ((step = image_decoder_next(&run->decoder, err)) == DECODE_FRAME)
        if (!visit_sprites(run, visit, err))
            return false;
    return step == DECODE_END;
}

static bool visit_all(Run *run, const ConvertInput *inputs, size_t count, Visit *visit, Error *err)
{
    run->seen = 0;
    run->source_pixels = 0;
    for (size_t i = 0; i < count; i++)
        if (!visit_input(run, &inputs[i], visit, err))
            return FAIL_IN(err, "%s", inputs[i].label);
    run->decoded = count == 1 && run->decoder.frames == 1;
    if (run->options->only_frame > run->seen)
        return FAIL(err, ERROR_INPUT, "%s: there is no frame %d: it has %d", inputs[0].label,
                    run->options->only_frame, run->seen);
    return true;
}

/* `dark` and `all` count the dots that the picture covers. */
static void warn_if_blank(const Run *run, const Recipe *recipe, size_t dark, size_t all,
                          Notes *notes)
{
    const ToneStats *stats = &run->stats;
    bool varied = histogram_distinct(&stats->tones) > 1 || histogram_distinct(&stats->alpha) > 1;
    for (size_t i = 0; !varied && i < grey_area(run->greys); i++) /* the survey skips rows */
        varied = run->greys->values[i] != run->greys->values[0];
    if (!varied || (dark > 0 && dark < all))
        return;
    bool set = ((dark > 0) != recipe->ink_light) != recipe->invert;
    const char *remedy = recipe->dither.method == DITHER_NONE
                             ? "--threshold otsu or --dither balanced"
                             : "--auto-levels";
    notes_warn(notes, "every dot of the result is %s, though the picture is not plain; try %s%s",
               set ? "set" : "clear", remedy,
               histogram_distinct(&stats->alpha) < 2 ? ""
               : recipe->ink_light                   ? ", or --ink dark"
                                                     : ", or --ink light");
}

static void dither_frames(Run *run, Recipe *recipe, Notes *notes)
{
    recipe_decide(recipe, &run->options->recipe, &run->stats, run->greys, run->count,
                  run->placements[0].resized, notes);
    size_t dark_dots = 0;
    size_t all_dots = 0;
    for (size_t i = 0; i < run->count; i++) {
        Grey *grey = &run->greys[i];
        Frame *frame = &run->clip->frames[i];
        recipe_prepare(recipe, grey);
        Bitmap dark = dither_apply(&recipe->dither, grey);
        frame->dots = recipe_finish(recipe, &run->placements[i], grey, &dark);
        if (run->options->masks)
            frame->mask = recipe_mask(&run->placements[i], grey);
        dark_dots += bitmap_count(&dark);
        all_dots += bitmap_area(&dark);
        bitmap_free(&dark);
    }
    warn_if_blank(run, recipe, dark_dots, all_dots, notes);
}

bool convert_clip(const ConvertInput *inputs, size_t count, const ConvertOptions *options,
                  Clip *clip, Recipe *recipe, Notes *notes, Error *err)
{
    *clip = (Clip){0};
    Run run = {.options = options, .clip = clip};
    bool ok = visit_all(&run, inputs, count, measure_frame, err) &&
              visit_all(&run, inputs, count, scale_frame, err) && run.count > 0;
    clip->plays = count == 1 && run.decoder.delay_ms ? run.decoder.plays : 0;
    image_decoder_close(&run.decoder);
    if (ok) {
        Notes own = {0};
        dither_frames(&run, recipe, &own);
        for (size_t i = 0; i < own.warnings.count; i++)
            notes_warn(notes, "%s: %s", inputs[0].label, own.warnings.items[i]);
        notes_free(&own);
    } else {
        clip_free(clip);
    }
    for (size_t i = 0; i < run.count; i++)
        grey_free(&run.greys[i]);
    free(run.greys);
    free(run.placements);
    return ok;
}

void clip_free(Clip *clip)
{
    for (size_t i = 0; i < clip->count; i++) {
        bitmap_free(&clip->frames[i].dots);
        bitmap_free(&clip->frames[i].mask);
    }
    free(clip->frames);
    *clip = (Clip){0};
}
