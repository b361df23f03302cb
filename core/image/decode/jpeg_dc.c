#include "core/image/decode/jpeg_dc.h"

#include <string.h>

enum { MARKER = 0xFF, RESTART_0 = 0xD0, START_OF_IMAGE = 0xD8, END_OF_IMAGE = 0xD9, SCAN = 0xDA };

/* The next marker that starts a segment or ends the image; `size` if there is none. */
static size_t next_marker(const uint8_t *data, size_t size, size_t at)
{
    while (at + 1 < size) {
        const uint8_t *found = memchr(data + at, MARKER, size - at - 1);
        if (!found)
            break;
        at = (size_t)(found - data);
        if (found[1] > 1 && found[1] != MARKER &&
            (found[1] < RESTART_0 || found[1] > START_OF_IMAGE))
            return at;
        at++;
    }
    return size;
}

bool jpeg_dc_strip(const uint8_t *data, size_t size, Buffer *out)
{
    buffer_append(out, (uint8_t[]){MARKER, START_OF_IMAGE}, 2);
    for (size_t at = next_marker(data, size, 0); at < size;) {
        if (data[at + 1] == END_OF_IMAGE) {
            buffer_append(out, data + at, 2);
            return true;
        }
        size_t body_end = at + 4 <= size ? at + 2 + read_be16(data + at + 2) : size;
        if (body_end >= size)
            break;
        size_t end = next_marker(data, size, body_end);
        /* A scan header ends with its first and last coefficient and the approximation byte. */
        if (data[at + 1] != SCAN || body_end < at + 7 || data[body_end - 3] == 0)
            buffer_append(out, data + at, end - at);
        at = end;
    }
    return false;
}

/* libjpeg declares this type and leaves its contents to whoever supplies the two methods. */
struct jvirt_barray_control {
    JCOEF *dc;
    JDIMENSION columns;
    JBLOCKARRAY window; /* whole blocks, for the rows in use; their AC stays zero */
    JDIMENSION first_row;
    JDIMENSION rows;
    JDIMENSION most_rows;
    JDIMENSION all_rows;
};

static jvirt_barray_ptr request(j_common_ptr jpeg, int pool, boolean zeroed, JDIMENSION columns,
                                JDIMENSION rows, JDIMENSION most_rows)
{
    (void)zeroed;
    size_t size = (size_t)columns * rows * sizeof(JCOEF);
    jvirt_barray_ptr array = jpeg->mem->alloc_small(jpeg, pool, sizeof *array);
    *array = (struct jvirt_barray_control){
        .dc = memset(jpeg->mem->alloc_large(jpeg, pool, size), 0, size),
        .columns = columns,
        .window = jpeg->mem->alloc_barray(jpeg, pool, columns, most_rows),
        .most_rows = most_rows,
        .all_rows = rows,
    };
    for (JDIMENSION row = 0; row < most_rows; row++)
        memset(array->window[row], 0, columns * sizeof(JBLOCK));
    return array;
}

static JBLOCKARRAY access_rows(j_common_ptr jpeg, jvirt_barray_ptr array, JDIMENSION first_row,
                               JDIMENSION rows, boolean writable)
{
    if (rows > array->most_rows || first_row + rows > array->all_rows)
        jpeg->err->error_exit(jpeg);
    JCOEF *dc = array->dc + (size_t)array->first_row * array->columns;
    for (JDIMENSION row = 0; row < array->rows; row++)
        for (JDIMENSION column = 0; column < array->columns; column++)
            *dc++ = array->window[row][column][0];
    dc = array->dc + (size_t)first_row * array->columns;
    for (JDIMENSION row = 0; row < rows; row++)
        for (JDIMENSION column = 0; column < array->columns; column++)
            array->window[row][column][0] = *dc++;
    array->first_row = first_row;
    array->rows = writable ? rows : 0;
    return array->window;
}

void jpeg_dc_store(j_decompress_ptr jpeg)
{
    jpeg->mem->request_virt_barray = request;
    jpeg->mem->access_virt_barray = access_rows;
    jpeg->do_block_smoothing = FALSE;
}
