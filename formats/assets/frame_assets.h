/* An animation's frames as assets of their own, for writing a file a frame. */
#ifndef FORMATS_ASSETS_FRAME_ASSETS_H
#define FORMATS_ASSETS_FRAME_ASSETS_H

#include "formats/assets/container.h"

/*
 * If the asset takes a file a frame in this container, adds NAME_frame_0 and so on, each with only
 * its view and its .bin. A BMP always does. With `split`, so does every other container that has
 * no named arrays to keep the frames apart.
 */
void frame_assets_add(const Asset *asset, Container container, bool split, AssetList *frames);

#endif
