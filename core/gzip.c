#include "core/gzip.h"

#include "core/mem.h"

#include <libdeflate.h>

enum { USUAL_RATIO = 16 };

bool gzip_recognise(const uint8_t *data, size_t size)
{
    return size >= 2 && data[0] == 0x1F && data[1] == 0x8B;
}

bool gzip_unpack(const uint8_t *data, size_t size, size_t limit, Buffer *out, Error *err)
{
    struct libdeflate_decompressor *inflater = libdeflate_alloc_decompressor();
    if (!inflater)
        mem_exhausted();
    /* The stated length is that of the last member only, so the room is found by trial. */
    size_t room = size < limit / USUAL_RATIO ? size * USUAL_RATIO : limit, filled = 0;
    uint8_t *bytes = mem_resize(NULL, room + 1, 1);
    enum libdeflate_result result;
    do {
        size_t used, made;
        result = libdeflate_gzip_decompress_ex(inflater, data, size, bytes + filled, room - filled,
                                               &used, &made);
        if (result == LIBDEFLATE_SUCCESS) {
            data += used;
            size -= used;
            filled += made;
        } else if (result == LIBDEFLATE_INSUFFICIENT_SPACE && room < limit) {
            room = room < limit / 2 ? room * 2 : limit;
            bytes = mem_resize(bytes, room + 1, 1);
        } else {
            break;
        }
    } while (gzip_recognise(data, size));
    if (result == LIBDEFLATE_SUCCESS)
        buffer_append(out, bytes, filled);
    free(bytes);
    libdeflate_free_decompressor(inflater);
    if (result == LIBDEFLATE_INSUFFICIENT_SPACE)
        return FAIL(err, ERROR_INPUT, "it unpacks to more than the limit of %zu MiB", limit >> 20);
    return result == LIBDEFLATE_SUCCESS ||
           FAIL(err, ERROR_INPUT, "the gzip file is damaged or cut short");
}
