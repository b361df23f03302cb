/* A dither for motion: dots stay where they are unless the picture under them changes. */
#ifndef CORE_STREAM_MOTION_DITHER_H
#define CORE_STREAM_MOTION_DITHER_H

#include "core/image/picture.h"

typedef struct SteadyDither SteadyDither;

SteadyDither *steady_new(void);
/* Accepts NULL. */
void steady_free(SteadyDither *steady);

/* As dither_apply(), for the next frame. Pure black and white pass through dot for dot. A frame of
 * another size starts afresh. All arithmetic is in whole numbers. */
Bitmap steady_apply(SteadyDither *steady, const Grey *grey);

#endif
