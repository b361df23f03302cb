/* Reads a picture's bytes that come with no description: a .bin, or another tool's array. */
#ifndef FORMATS_ASSETS_READ_BYTES_H
#define FORMATS_ASSETS_READ_BYTES_H

#include "formats/assets/picture_shape.h"

/*
 * Adds the frames to the asset as views. Of `shape`, the format, packing and `cells` must be set.
 * A size of 0 is taken from the format's own header, or else is the panel's.
 */
bool bare_bytes_read(PictureShape shape, const Buffer *bytes, RomFont *font, Asset *asset,
                     Error *err);

#endif
