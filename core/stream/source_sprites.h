/* Cuts each frame of another source into sprites, and can keep just some of the results. */
#ifndef CORE_STREAM_SOURCE_SPRITES_H
#define CORE_STREAM_SOURCE_SPRITES_H

#include "core/stream/source.h"

/* Takes over `sheets`. Sprites are cut from the crop, which must not be applied to them again. */
Source *source_of_sprites(Source *sheets, const ConvertOptions *options);

#endif
