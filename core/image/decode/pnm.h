/* The netpbm formats P1 to P7, read from memory that may hold only the start of a picture. */
#ifndef CORE_IMAGE_DECODE_PNM_H
#define CORE_IMAGE_DECODE_PNM_H

#include "core/picture.h"

typedef struct {
    int type; /* 1 to 7 */
    int width;
    int height;
    PixelKind kind;
    int most;           /* the value of white */
    size_t header_size; /* the raster starts here */
} Pnm;

typedef enum { PNM_FAILED, PNM_DONE, PNM_NEED_MORE } PnmStep;

/* White space and comments before the magic number are skipped. The size is checked. */
PnmStep pnm_read_header(const uint8_t *data, size_t size, Pnm *pnm, Error *err);

/* A binary raster's exact size; for a plain one (P1 to P3), the least that it can take. */
size_t pnm_raster_size(const Pnm *pnm);

/*
 * Fills `pixels` with width x height x kind bytes from the raster, and says how much it used.
 * `complete` says that no more data will come, so that a final number may end with the data.
 */
PnmStep pnm_read_raster(const Pnm *pnm, const uint8_t *raster, size_t size, bool complete,
                        uint8_t *pixels, size_t *used, Error *err);

/* The length of the white space and comments at the start. */
size_t pnm_blank_size(const uint8_t *data, size_t size);

#endif
