/* What kind of picture it is: line art, pixel art, a shape in alpha, or a photograph. */
#ifndef CORE_IMAGE_TONE_STATS_H
#define CORE_IMAGE_TONE_STATS_H

#include "core/image/histogram.h"
#include "core/image/picture.h"

/* The sum over any number of frames. Start from {0}. */
typedef struct {
    Histogram tones;   /* over white */
    Histogram smooth;  /* those of them that lie on no edge */
    Histogram colours; /* the greys of the pixels that are plainly visible */
    Histogram alpha;
} Survey;

/* Of a large area, only evenly spread rows are read. */
void survey_add(Survey *survey, const Picture *picture, Rect area);

/* One flat colour, with the shape only in alpha. */
bool survey_is_shape(const Survey *survey);
/* A few flat tones, with nothing else but the edges between them. */
bool survey_is_line_art(const Survey *survey);
/* So few tones that it has no soft edges. */
bool survey_is_pixel_art(const Survey *survey);
/* Whether scaling has blended most of the picture into tones that the source does not have. */
bool survey_is_blended(const Survey *survey, const Histogram *scaled);
/*
 * In a histogram of line art, the flat tone that `threshold` would merge with the ground, which it
 * gives too; the nearest to it of several. -1 if there is none.
 */
int survey_lost_tone(const Histogram *tones, int threshold, int *ground);

#endif
