/* Hysteresis on greys: holds each dot's grey until the picture there has really changed. */
#ifndef CORE_STREAM_GREY_HYSTERESIS_H
#define CORE_STREAM_GREY_HYSTERESIS_H

#include "core/picture.h"

/* Start from {0}. */
typedef struct {
    Grey held;
    uint8_t *moved; /* for each dot, whether the last update gave it the frame's grey */
    uint8_t *last;  /* the last frame */
} GreyHysteresis;

/* Takes in a frame. One of another size starts afresh. Alpha is not looked at. */
void grey_hysteresis_update(GreyHysteresis *hysteresis, const Grey *frame);
void grey_hysteresis_free(GreyHysteresis *hysteresis);

#endif
