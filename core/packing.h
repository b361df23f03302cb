/* Packs dots into bytes by rows, pages or columns, and unpacks them again. */
#ifndef CORE_PACKING_H
#define CORE_PACKING_H

#include "core/bitmap.h"
#include "core/buffer.h"

/* A line is a row, a page or a column. Each line is padded with zeros to whole bytes. */
typedef enum {
    PACK_ROWS,    /* a byte runs across; rows from the top */
    PACK_PAGES,   /* a byte runs down; each page across the whole width, pages from the top */
    PACK_COLUMNS, /* a byte runs down; each column down the whole height, columns from the left */
} PackOrder;

typedef struct {
    PackOrder order;
    int bits;       /* dots in a byte, 1 to 8, in its low bits */
    bool msb_first; /* the left or top dot is in the highest used bit */
    bool inverted;  /* a set dot is stored as 0, as e-paper does; padding stays 0 */
} Packing;

/* As one byte: an asset's NAME_PACKING, by which the runtime knows it. False if it is none. */
unsigned packing_code(Packing packing);
bool packing_from_code(unsigned code, Packing *packing);

/* Bytes in a line. */
int packing_stride(Packing packing, int width, int height);
size_t packing_size(Packing packing, int width, int height);

/* Appends packing_size() bytes. */
void packing_pack(Packing packing, const Bitmap *bitmap, Buffer *out);
/* Reads packing_size() bytes into a new bitmap. */
Bitmap packing_unpack(Packing packing, const uint8_t *bytes, int width, int height);

#endif
