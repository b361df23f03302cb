/* A dither for motion: dots stay where they are unless the picture under them changes. */
#ifndef CORE_STREAM_MOTION_DITHER_H
#define CORE_STREAM_MOTION_DITHER_H

#include "core/picture.h"

typedef struct MotionDither MotionDither;

MotionDither *motion_dither_new(void);
/* Accepts NULL. */
void motion_dither_free(MotionDither *motion);

/* As dither_apply(), for the next frame. Pure black and white pass through dot for dot. A frame of
 * another size starts afresh. All arithmetic is in whole numbers. */
Bitmap motion_dither_apply(MotionDither *motion, const Grey *grey);

#endif
