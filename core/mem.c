#include "core/mem.h"

#include <stdint.h>
#include <string.h>

__attribute__((weak)) _Noreturn void mem_exhausted(void)
{
    abort();
}

void *mem_alloc(size_t count, size_t size)
{
    void *block = calloc(count ? count : 1, size ? size : 1);
    if (!block)
        mem_exhausted();
    return block;
}

void *mem_resize(void *block, size_t count, size_t size)
{
    if (size && count > PTRDIFF_MAX / size)
        mem_exhausted();
    size_t total = count && size ? count * size : 1;
    void *resized = realloc(block, total);
    if (!resized)
        mem_exhausted();
    return resized;
}

void *mem_copy(const void *data, size_t size)
{
    void *copy = mem_resize(NULL, size, 1);
    if (size)
        memcpy(copy, data, size);
    return copy;
}

char *mem_string(const char *text)
{
    return mem_copy(text, strlen(text) + 1);
}

void *mem_grow(void *array, size_t count, size_t size)
{
    /* The capacity is implied: the power of two at or above the count. */
    if ((count & (count - 1)) == 0)
        array = mem_resize(array, count ? count * 2 : 1, size);
    memset((char *)array + count * size, 0, size);
    return array;
}
