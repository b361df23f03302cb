#include "tests/support/clips.h"

#include "core/mem.h"
#include "core/numeric.h"
#include "core/random.h"
#include "fonts/sources/builtin.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { WHITE = 255, CELL_WIDTH = 6, LINE_HEIGHT = 9, BALL_RADIUS = 9, SENSOR_NOISE = 4 };

const char *clip_name(ClipKind kind)
{
    static const char *const names[] = {"dashboard", "silhouette", "scroll",
                                        "noise",     "sensor",     "pan"};
    return names[kind];
}

static void fill(Grey *grey, Rect area, uint8_t value)
{
    for (int y = int_max(area.y, 0); y < int_min(area.y + area.height, grey->height); y++)
        for (int x = int_max(area.x, 0); x < int_min(area.x + area.width, grey->width); x++)
            grey->values[y * grey->width + x] = value;
}

static void write_text(Grey *grey, int left, int top, int scale, const char *text)
{
    for (; *text; text++, left += CELL_WIDTH * scale) {
        uint8_t rows[8] = {0};
        builtin_shape((uint8_t)*text, rows);
        for (int dot = 0; dot < 5 * 8; dot++)
            if (rows[dot / 5] >> (4 - dot % 5) & 1)
                fill(grey, (Rect){left + dot % 5 * scale, top + dot / 5 * scale, scale, scale}, 0);
    }
}

static void draw_dashboard(Grey *grey, int frame)
{
    char text[40];
    write_text(grey, 2, 1, 1, "ENGINE 1");
    snprintf(text, sizeof text, "%02d:%02d.%d", frame / 600, frame / 10 % 60, frame % 10);
    write_text(grey, grey->width - 44, 1, 1, text);
    fill(grey, (Rect){0, 10, grey->width, 1}, 0);
    snprintf(text, sizeof text, "%4d rpm", (int)(3000 + 1400 * sin(frame / 9.0)));
    write_text(grey, 4, 15, 2, text);
    snprintf(text, sizeof text, "oil %.1f C", 80 + 9 * sin(frame / 13.0));
    write_text(grey, 4, 36, 1, text);
    int room = grey->width - 12;
    fill(grey, (Rect){4, 48, room + 4, 12}, 0);
    fill(grey, (Rect){5, 49, room + 2, 10}, WHITE);
    fill(grey, (Rect){6, 50, (int)(room * (0.5 + 0.45 * sin(frame / 11.0))), 8}, 0);
}

typedef struct {
    double x, y;
} Point;

/* A thick line at an angle from straight down. Gives its far end. */
static Point draw_limb(Grey *grey, Point from, double angle, double length, double radius)
{
    Point along = {sin(angle), cos(angle)};
    for (int y = 0; y < grey->height; y++)
        for (int x = 0; x < grey->width; x++) {
            double t = fmin(fmax((x - from.x) * along.x + (y - from.y) * along.y, 0), length);
            double dx = x - from.x - t * along.x, dy = y - from.y - t * along.y;
            if (dx * dx + dy * dy <= radius * radius)
                grey->values[y * grey->width + x] = 0;
        }
    return (Point){from.x + length * along.x, from.y + length * along.y};
}

static void draw_silhouette(Grey *grey, int frame)
{
    double unit = grey->height / 64.0;
    Point head = {20 + frame * 2 % int_max(grey->width - 20, 1), (8 + sin(frame / 1.5)) * unit};
    Point neck = draw_limb(grey, head, 0, 10 * unit, 2 * unit);
    Point hip = draw_limb(grey, neck, -0.1, 17 * unit, 6 * unit);
    draw_limb(grey, head, 0, 0, 6 * unit);
    for (int side = -1; side <= 1; side += 2) {
        double swing = side * 0.7 * sin(frame / 3.0);
        Point knee = draw_limb(grey, hip, swing, 13 * unit, 4 * unit);
        Point elbow = draw_limb(grey, neck, -swing, 11 * unit, 3 * unit);
        draw_limb(grey, knee, swing - 0.4, 12 * unit, 3 * unit);
        draw_limb(grey, elbow, 1 - swing, 10 * unit, 2 * unit);
    }
}

static void draw_scroll(Grey *grey, int frame)
{
    for (int line = frame / LINE_HEIGHT; line * LINE_HEIGHT < frame + grey->height; line++) {
        Random random = {(uint64_t)line};
        char text[64] = "";
        for (int i = 0; i < int_min(grey->width / CELL_WIDTH, (int)sizeof text - 1); i++)
            text[i] =
                (char)(random_between(&random, 0, 5) ? random_between(&random, 'a', 'z') : ' ');
        write_text(grey, 0, line * LINE_HEIGHT - frame, 1, text);
    }
}

/* From -1 to 1, smooth between the points of a grid. */
static double smooth_noise(double x, double y, int octave)
{
    double sum = 0;
    for (int corner = 0; corner < 4; corner++) {
        int cx = (int)x + corner % 2, cy = (int)y + corner / 2;
        Random random = {(uint64_t)cx * 7919 + (uint64_t)cy * 104729 + (uint64_t)octave * 15485863};
        double u = 1 - fabs(x - cx), v = 1 - fabs(y - cy);
        sum += u * u * (3 - 2 * u) * v * v * (3 - 2 * v) * random_between(&random, -1000, 1000);
    }
    return sum / 1000;
}

Grey clip_landscape(int width, int height, double shift)
{
    Grey grey = grey_new(width, height, false);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++) {
            double across = x + shift, texture = 0;
            for (int octave = 1; octave <= 4; octave++)
                texture += smooth_noise(across / (2 << octave), (double)y / (1 << octave), octave) *
                           octave * 9;
            double ridge = height * (0.45 + 0.25 * smooth_noise(across / 30, 0, 0));
            double land = fmin(fmax(y - ridge, 0), 1);
            double value =
                land * (90 + texture) + (1 - land) * (235 - 110.0 * y / height + texture / 3);
            grey.values[y * width + x] = (uint8_t)int_clamp((int)value, 0, WHITE);
        }
    return grey;
}

Rect clip_ball(int width, int height, int frame)
{
    enum { REACH = BALL_RADIUS + 2 };
    int x = REACH + frame * 2 % int_max(width - 2 * REACH, 1);
    int y = (int)(height * (0.5 + 0.25 * sin(frame / 8.0)));
    return (Rect){x - REACH, y - REACH, 2 * REACH + 1, 2 * REACH + 1};
}

static void add_ball_and_noise(Grey *grey, int frame)
{
    Rect ball = clip_ball(grey->width, grey->height, frame);
    int centre_x = ball.x + ball.width / 2, centre_y = ball.y + ball.height / 2;
    Random random = {(uint64_t)frame << 32};
    for (int y = 0, at = 0; y < grey->height; y++)
        for (int x = 0; x < grey->width; x++, at++) {
            double cover =
                fmin(fmax(BALL_RADIUS + 2 - hypot(x - centre_x, y - centre_y), 0), 3) / 3;
            double noise = 0; /* three uniform numbers from -1 to 1 have a deviation of 1 */
            for (int i = 0; i < 3; i++)
                noise += random_between(&random, -1000, 1000) / 1000.0;
            double value = cover * 20 + (1 - cover) * grey->values[at] + SENSOR_NOISE * noise;
            grey->values[at] = (uint8_t)int_clamp((int)lround(value), 0, WHITE);
        }
}

Grey clip_frame(ClipKind kind, int width, int height, int frame)
{
    if (kind == CLIP_PAN)
        return clip_landscape(width, height, frame * 1.5);
    Grey grey =
        kind == CLIP_SENSOR ? clip_landscape(width, height, 0) : grey_new(width, height, false);
    if (kind == CLIP_SENSOR) {
        add_ball_and_noise(&grey, frame);
    } else if (kind == CLIP_NOISE) {
        Random random = {(uint64_t)frame << 32};
        for (size_t i = 0; i < grey_area(&grey); i++)
            grey.values[i] = random_next(&random) & 1 ? WHITE : 0;
    } else {
        memset(grey.values, WHITE, grey_area(&grey));
        (kind == CLIP_DASHBOARD ? draw_dashboard
         : kind == CLIP_SCROLL  ? draw_scroll
                                : draw_silhouette)(&grey, frame);
    }
    return grey;
}

Bitmap clip_threshold(const Grey *grey)
{
    Bitmap dark = bitmap_new(grey->width, grey->height);
    for (size_t i = 0; i < grey_area(grey); i++)
        dark.dots[i] = grey->values[i] < 128;
    return dark;
}

typedef struct {
    Source source;
    ClipKind kind;
    int width, height, frames, made;
    double fps;
} ClipSource;

static SourceStep next(Source *source, int wait_ms, StreamFrame *frame, Error *err)
{
    ClipSource *self = (ClipSource *)source;
    (void)wait_ms;
    (void)err;
    if (self->made == self->frames)
        return SOURCE_END;
    Grey grey = clip_frame(self->kind, self->width, self->height, self->made);
    memcpy(frame_begin_picture(frame, FRAME_ANIMATION, grey.width, grey.height, PIXEL_GREY),
           grey.values, grey_area(&grey));
    frame->number = ++self->made;
    frame->seconds = 1 / self->fps;
    grey_free(&grey);
    return SOURCE_FRAME;
}

static void close_source(Source *source)
{
    free(source);
}

Source *clip_source(ClipKind kind, int width, int height, int frames, double fps)
{
    static const SourceMethods methods = {.next = next, .close = close_source};
    ClipSource *self = mem_alloc(1, sizeof *self);
    *self = (ClipSource){.source = {.methods = &methods},
                         .kind = kind,
                         .width = width,
                         .height = height,
                         .frames = frames,
                         .fps = fps};
    return &self->source;
}

static double blurred_error(const Bitmap *dark, const Grey *grey, int x, int y)
{
    enum { REACH = 4 };
    static const double bell[REACH + 1] = {1, 0.8007, 0.4111, 0.1353, 0.0286};
    double sum = 0, weights = 0;
    for (int v = int_max(y - REACH, 0); v <= int_min(y + REACH, grey->height - 1); v++)
        for (int u = int_max(x - REACH, 0); u <= int_min(x + REACH, grey->width - 1); u++) {
            double weight = bell[abs(u - x)] * bell[abs(v - y)];
            sum += weight * (WHITE * !bitmap_get(dark, u, v) - grey->values[v * grey->width + u]);
            weights += weight;
        }
    return sum / weights;
}

SeenError clip_seen_error(const Bitmap *dark, const Grey *grey, const Bitmap *where)
{
    double sum = 0, squares = 0, count = 0;
    for (int y = 0; y < grey->height; y++)
        for (int x = 0; x < grey->width; x++) {
            if (where && !bitmap_get(where, x, y))
                continue;
            double error = blurred_error(dark, grey, x, y);
            sum += error;
            squares += error * error;
            count++;
        }
    return (SeenError){.rms = sqrt(squares / count), .bias = sum / count};
}
