/* Memory for large buffers that will be filled at once. */
#ifndef CORE_OS_HUGE_PAGES_H
#define CORE_OS_HUGE_PAGES_H

#include "core/buffer.h"

/*
 * Like mem_resize() of nothing, but on huge pages where the system has them and the block is large
 * enough: for a picture of some megabytes, faulting in small pages takes about as long as decoding.
 */
void *huge_pages_alloc(size_t size);

/* Gives a buffer that has no memory yet room for that many bytes, in the same way. */
void huge_pages_reserve(Buffer *buffer, size_t size);

#endif
