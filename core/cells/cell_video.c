#include "core/cells/cell_video.h"

#include "core/cells/pattern_search.h"
#include "core/mem.h"

#include <limits.h>
#include <string.h>

/*
 * This is k-means, started from the last frame's patterns. A change to a pattern shows in all its
 * cells at once, so it must gain more than a toll.
 *
 * Counting wrong dots would turn every dithered grey black or white. So the distance from a cell c
 * to a pattern p is (c - p)' G (c - p), where G is how much the blurs of two dots overlap; for line
 * art there is no blur.
 */
enum {
    BLANK = 0,
    FULL = 1,
    FIRST_SLOT = 2,
    MOST_PATTERNS = FIRST_SLOT + 8,
    MOST_DOTS = 5 * 10,
    OVERLAP_REACH = 5,
    ONE_DOT = 16 * 16, /* the distance that a single wrong dot makes */
    MOST_ROUNDS = 24,
};

typedef struct {
    int overlap[OVERLAP_REACH]; /* along one axis, by distance */
    int pattern_toll;
    int cell_toll;
} Metric;

static const Metric by_shape = {.overlap = {16}, .pattern_toll = 4 * ONE_DOT, .cell_toll = 0};
static const Metric by_tone = {
    .overlap = {16, 13, 7, 3, 1}, .pattern_toll = 12 * ONE_DOT, .cell_toll = 2 * ONE_DOT};

/* Dots, with G times them. */
typedef struct {
    CellBits bits;
    int blurred[MOST_DOTS];
    int energy;
} Shape;

struct CellVideo {
    Display display;
    int dot_count;
    int cell_count;
    int pattern_count;
    const Metric *metric;
    int gram[MOST_DOTS][MOST_DOTS];
    Shape patterns[MOST_PATTERNS];
    Shape *cells;
    int *choices; /* each cell's pattern */
};

static bool has_dot(CellBits bits, int dot)
{
    return bits >> dot & 1;
}

static int sum_over(const CellVideo *video, CellBits bits, const int *values)
{
    int sum = 0;
    for (int dot = 0; dot < video->dot_count; dot++)
        sum += has_dot(bits, dot) * values[dot];
    return sum;
}

static Shape shape_of(const CellVideo *video, CellBits bits)
{
    Shape shape = {.bits = bits};
    for (int dot = 0; dot < video->dot_count; dot++)
        shape.blurred[dot] = sum_over(video, bits, video->gram[dot]);
    shape.energy = sum_over(video, bits, shape.blurred);
    return shape;
}

static int distance(const CellVideo *video, const Shape *a, const Shape *b)
{
    return a->energy + b->energy - 2 * sum_over(video, a->bits, b->blurred);
}

static void set_metric(CellVideo *video, const Metric *metric)
{
    int width = video->display.cell_width;
    video->metric = metric;
    for (int a = 0; a < video->dot_count; a++)
        for (int b = 0; b < video->dot_count; b++) {
            int across = abs(a % width - b % width), down = abs(a / width - b / width);
            video->gram[a][b] =
                down < OVERLAP_REACH ? metric->overlap[across] * metric->overlap[down] : 0;
        }
    for (int k = 0; k < video->pattern_count; k++)
        video->patterns[k] = shape_of(video, video->patterns[k].bits);
}

static int find_pattern(const CellVideo *video, CellBits bits)
{
    for (int k = 0; k < video->pattern_count; k++)
        if (video->patterns[k].bits == bits)
            return k;
    return -1;
}

/* Gives each cell a pattern that is exactly its own, or fails and changes nothing. */
static bool fit_exactly(CellVideo *video)
{
    bool needed[MOST_PATTERNS] = {[BLANK] = true, [FULL] = true};
    for (int i = 0; i < video->cell_count; i++) {
        int k = find_pattern(video, video->cells[i].bits);
        needed[k < 0 ? BLANK : k] = true;
    }
    CellVideo trial = *video;
    for (int i = 0, slot = FIRST_SLOT; i < video->cell_count; i++) {
        if (find_pattern(&trial, video->cells[i].bits) >= 0)
            continue;
        while (slot < video->pattern_count && needed[slot])
            slot++;
        if (slot == video->pattern_count)
            return false;
        trial.patterns[slot++] = video->cells[i];
    }
    memcpy(video->patterns, trial.patterns, sizeof trial.patterns);
    for (int i = 0; i < video->cell_count; i++)
        video->choices[i] = find_pattern(video, video->cells[i].bits);
    return true;
}

typedef struct {
    int pattern;
    int distance;
    int next_distance;
} Nearest;

static Nearest find_nearest(const CellVideo *video, const Shape *cell)
{
    Nearest nearest = {.distance = INT_MAX, .next_distance = INT_MAX};
    for (int k = 0; k < video->pattern_count; k++) {
        int d = distance(video, &video->patterns[k], cell);
        if (d < nearest.distance)
            nearest = (Nearest){.pattern = k, .distance = d, .next_distance = nearest.distance};
        else if (d < nearest.next_distance)
            nearest.next_distance = d;
    }
    return nearest;
}

/* One toggle or swap of dots that brings the pattern nearer to `count` cells, whose blurs add up to
 * `wanted`. Gives the gain, which is 0 if there is none. */
static int nudge(const CellVideo *video, Shape *pattern, const int *wanted, int count)
{
    int alone[MOST_DOTS], best = 0;
    CellBits flips = 0;
    for (int a = 0; a < video->dot_count; a++) {
        int slope = 2 * (wanted[a] - count * pattern->blurred[a]);
        alone[a] = (has_dot(pattern->bits, a) ? -slope : slope) - count * ONE_DOT;
        for (int b = 0; b <= a; b++) {
            int gain = a == b ? alone[a] : alone[a] + alone[b] + 2 * count * video->gram[a][b];
            if (gain > best && (a == b || has_dot(pattern->bits, a) != has_dot(pattern->bits, b))) {
                best = gain;
                flips = (CellBits)1 << a | (CellBits)1 << b;
            }
        }
    }
    if (flips)
        *pattern = shape_of(video, pattern->bits ^ flips);
    return best;
}

static bool refit_pattern(CellVideo *video, const Nearest *nearest, int k)
{
    int wanted[MOST_DOTS] = {0}, count = 0, gain = 0;
    for (int i = 0; i < video->cell_count; i++) {
        count += nearest[i].pattern == k;
        for (int dot = 0; nearest[i].pattern == k && dot < video->dot_count; dot++)
            wanted[dot] += video->cells[i].blurred[dot];
    }
    Shape pattern = video->patterns[k];
    for (int step; (step = nudge(video, &pattern, wanted, count)) > 0;)
        gain += step;
    if (gain <= video->metric->pattern_toll + count * ONE_DOT / 2)
        return false;
    video->patterns[k] = pattern;
    return true;
}

/* Gives the slot that is missed least to the cell that gains most by it. */
static bool replace_pattern(CellVideo *video, const Nearest *nearest)
{
    int best = 2 * video->metric->pattern_toll, best_cell = -1, best_slot = FIRST_SLOT;
    for (int candidate = 0; candidate < video->cell_count; candidate++) {
        int gain = 0, losses[MOST_PATTERNS] = {0};
        for (int i = 0; nearest[candidate].distance > 0 && i < video->cell_count; i++) {
            int d = distance(video, &video->cells[candidate], &video->cells[i]);
            if (d < nearest[i].distance)
                gain += nearest[i].distance - d;
            else
                losses[nearest[i].pattern] +=
                    (d < nearest[i].next_distance ? d : nearest[i].next_distance) -
                    nearest[i].distance;
        }
        for (int k = FIRST_SLOT; k < video->pattern_count; k++)
            if (gain - losses[k] > best) {
                best = gain - losses[k];
                best_cell = candidate;
                best_slot = k;
            }
    }
    if (best_cell >= 0)
        video->patterns[best_slot] = video->cells[best_cell];
    return best_cell >= 0;
}

static void fit_nearly(CellVideo *video)
{
    Nearest *nearest = mem_alloc((size_t)video->cell_count, sizeof *nearest);
    for (int round = 0;; round++) {
        for (int i = 0; i < video->cell_count; i++)
            nearest[i] = find_nearest(video, &video->cells[i]);
        if (round == MOST_ROUNDS)
            break;
        bool changed = false;
        for (int k = FIRST_SLOT; k < video->pattern_count; k++)
            changed |= refit_pattern(video, nearest, k);
        if (!changed && !replace_pattern(video, nearest))
            break;
    }
    for (int i = 0; i < video->cell_count; i++) {
        int staying = distance(video, &video->patterns[video->choices[i]], &video->cells[i]);
        if (staying > nearest[i].distance + (nearest[i].distance ? video->metric->cell_toll : 0))
            video->choices[i] = nearest[i].pattern;
    }
    free(nearest);
}

/* Whether any cell differs from the last frame's. */
static bool read_cells(CellVideo *video, const Bitmap *dots)
{
    const Display *display = &video->display;
    int columns = display_columns(display), width = display->cell_width;
    bool changed = false;
    for (int i = 0; i < video->cell_count; i++) {
        CellBits bits = 0;
        for (int dot = 0; dot < video->dot_count; dot++)
            bits |= (CellBits)bitmap_get(dots, i % columns * width + dot % width,
                                         i / columns * display->cell_height + dot / width)
                    << dot;
        changed = changed || bits != video->cells[i].bits;
        video->cells[i] = shape_of(video, bits);
    }
    return changed;
}

static Cells write_cells(const CellVideo *video)
{
    const Display *display = &video->display;
    Cells cells = cells_new(display, display_columns(display), display_rows(display));
    int width = display->cell_width;
    cells.pattern_count = video->pattern_count - FIRST_SLOT;
    for (int slot = 0; slot < cells.pattern_count; slot++)
        for (int dot = 0; dot < video->dot_count; dot++)
            if (has_dot(video->patterns[FIRST_SLOT + slot].bits, dot))
                cells.patterns[slot].rows[dot / width] |= (uint8_t)(1 << (width - 1 - dot % width));
    int full_block = cells.full_block;
    if (full_block < 0) { /* it has the slot that the search was not given */
        full_block = cells_code(&cells, cells.pattern_count);
        memset(cells.patterns[cells.pattern_count++].rows, (1 << width) - 1,
               (size_t)display->cell_height);
    }
    for (int i = 0; i < video->cell_count; i++) {
        int k = video->choices[i];
        cells.map[i] = k == BLANK  ? cells.text->blank
                       : k == FULL ? (uint8_t)full_block
                                   : cells_code(&cells, k - FIRST_SLOT);
    }
    return cells;
}

Cells cell_video_cut(CellVideo *video, const Bitmap *dots, bool dithered)
{
    const Metric *metric = dithered ? &by_tone : &by_shape;
    if (metric != video->metric)
        set_metric(video, metric);
    if (read_cells(video, dots) && !fit_exactly(video))
        fit_nearly(video);
    return write_cells(video);
}

CellVideo *cell_video_new(const Display *display)
{
    CellVideo *video = mem_alloc(1, sizeof *video);
    Cells one = cells_new(display, 1, 1);
    video->display = *display;
    video->dot_count = display->cell_width * display->cell_height;
    video->cell_count = display_columns(display) * display_rows(display);
    video->pattern_count = FIRST_SLOT + cells_capacity(&one) - (one.full_block < 0);
    video->patterns[FULL].bits = ((CellBits)1 << video->dot_count) - 1;
    video->cells = mem_alloc((size_t)video->cell_count, sizeof *video->cells);
    video->choices = mem_alloc((size_t)video->cell_count, sizeof *video->choices);
    cells_free(&one);
    return video;
}

void cell_video_free(CellVideo *video)
{
    if (!video)
        return;
    free(video->cells);
    free(video->choices);
    free(video);
}
