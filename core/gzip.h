/* Unpacks gzip files. */
#ifndef CORE_GZIP_H
#define CORE_GZIP_H

#include "core/buffer.h"

bool gzip_recognise(const uint8_t *data, size_t size);
/* Appends what all the members hold. Fails on damage, and on more than `limit` bytes. */
bool gzip_unpack(const uint8_t *data, size_t size, size_t limit, Buffer *out, Error *err);

#endif
