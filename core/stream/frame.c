#include "core/stream/frame.h"

#include <string.h>

uint8_t *frame_begin(StreamFrame *frame, FrameKind kind, size_t size)
{
    *frame = (StreamFrame){.kind = kind, .bytes = frame->bytes, .pixel_width = FRAME_SQUARE_PIXELS};
    buffer_truncate(&frame->bytes, 0);
    return buffer_extend(&frame->bytes, size);
}

uint8_t *frame_begin_picture(StreamFrame *frame, FrameKind kind, int width, int height,
                             PixelKind pixels)
{
    uint8_t *bytes = frame_begin(frame, kind, (size_t)width * (size_t)height * pixels);
    frame->picture = picture_of(bytes, width, height, pixels);
    return bytes;
}

void frame_copy_picture(StreamFrame *frame, FrameKind kind, const Picture *picture, Rect area)
{
    Rect held = picture_held(picture, area);
    uint8_t *bytes = frame_begin_picture(frame, kind, held.width, held.height, picture->kind);
    size_t stride = frame->picture.stride;
    const uint8_t *first =
        picture->pixels + (size_t)held.y * picture->stride + (size_t)held.x * picture->kind;
    for (size_t y = 0; y < (size_t)held.height; y++)
        memcpy(bytes + y * stride, first + y * picture->stride, stride);
    frame->picture = *picture;
    frame->picture.pixels = bytes;
    frame->picture.stride = stride;
    frame->picture.width = area.width;
    frame->picture.height = area.height;
    frame->picture.own_width = (int)((int64_t)picture->own_width * area.width / picture->width);
    frame->picture.own_height = (int)((int64_t)picture->own_height * area.height / picture->height);
}

void frame_swap(StreamFrame *a, StreamFrame *b)
{
    StreamFrame first = *a;
    *a = *b;
    *b = first;
}

void frame_free(StreamFrame *frame)
{
    buffer_free(&frame->bytes);
    *frame = (StreamFrame){0};
}
