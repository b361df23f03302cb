#include "core/image/decode/loader.h"

#include "core/mem.h"

#include <string.h>

bool loader_set_size(ImageDecoder *decoder, int64_t width, int64_t height, Error *err)
{
    if (!picture_check_size(width, height, err))
        return false;
    decoder->picture = picture_of(NULL, (int)width, (int)height, PIXEL_GREY);
    return true;
}

uint8_t *loader_allocate(ImageDecoder *decoder, PixelKind kind)
{
    Picture *picture = &decoder->picture;
    Rect held = picture_held(picture, (Rect){.width = picture->width, .height = picture->height});
    free(decoder->memory);
    picture->kind = kind;
    picture->stride = (size_t)held.width * kind;
    picture->pixels = decoder->memory = mem_alloc(picture->stride, (size_t)held.height);
    return decoder->memory;
}

bool loader_has_magic(const uint8_t *data, size_t size, size_t offset, const char *magic)
{
    return size >= offset + strlen(magic) && memcmp(data + offset, magic, strlen(magic)) == 0;
}

bool loader_mentions(const uint8_t *data, size_t size, const char *word)
{
    enum { HEAD = 1 << 14 };
    for (size_t at = 0; at < size && at < HEAD; at++)
        if (data[at] == (uint8_t)word[0] && loader_has_magic(data, size, at, word))
            return true;
    return false;
}

bool loader_drop_unused_alpha(ImageDecoder *decoder)
{
    const Picture *picture = &decoder->picture;
    size_t size = picture->stride * (size_t)picture->height;
    if (!picture_has_alpha(picture))
        return false;
    for (size_t i = picture->kind - 1; i < size; i += picture->kind)
        if (decoder->memory[i])
            return false;
    for (size_t i = picture->kind - 1; i < size; i += picture->kind)
        decoder->memory[i] = 255;
    return true;
}
