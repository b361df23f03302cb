/* The orientation tag of EXIF data. */
#ifndef CORE_IMAGE_DECODE_EXIF_H
#define CORE_IMAGE_DECODE_EXIF_H

#include "core/picture.h"

/* `tiff` starts at the byte-order mark. Damaged or absent data reads as upright, as in viewers. */
Orientation exif_orientation(const uint8_t *tiff, size_t size);

#endif
