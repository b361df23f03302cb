/* The chunks that a PNG is made of. */
#ifndef CORE_IMAGE_DECODE_PNG_CHUNK_H
#define CORE_IMAGE_DECODE_PNG_CHUNK_H

#include "core/buffer.h"

enum { PNG_SIGNATURE_SIZE = 8 };

typedef struct {
    const uint8_t *type; /* four letters */
    const uint8_t *body;
    size_t size;
} PngChunk;

/* Takes the chunk at `at`, and moves past it. False if the file does not hold all of it. */
bool png_chunk_next(const uint8_t *data, size_t size, size_t *at, PngChunk *chunk);
bool png_chunk_is(PngChunk chunk, const char *type);
/* Fails if its checksum is wrong. */
bool png_chunk_check(PngChunk chunk, Error *err);

#endif
