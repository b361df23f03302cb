/* Hysteresis on greys: holds each dot's grey until the picture there has really changed. */
#ifndef CORE_STREAM_GREY_HYSTERESIS_H
#define CORE_STREAM_GREY_HYSTERESIS_H

#include "core/image/picture.h"

/* Start from {0}. */
typedef struct {
    Grey held;
    uint8_t *moved; /* for each dot, whether the last update gave it the frame's grey */
    uint8_t *last;  /* the last frame */
} GreyHold;

/* Takes in a frame. One of another size starts afresh. Alpha is not looked at. */
void hold_update(GreyHold *hold, const Grey *frame);
void hold_free(GreyHold *hold);

#endif
