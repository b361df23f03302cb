/* Undoes PNG's row filters. */
#ifndef CORE_IMAGE_DECODE_PNG_FILTER_H
#define CORE_IMAGE_DECODE_PNG_FILTER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Both rows must be readable for this many bytes past their end. */
enum { PNG_FILTER_SLACK = 8 };

/* In place, for 1 to 4, 6 or 8 bytes a pixel. `above` is zeros for the first row. False: no such
 * filter. */
bool png_unfilter(int filter, uint8_t *row, const uint8_t *above, size_t size, size_t pixel_size);

#endif
