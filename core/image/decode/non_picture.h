/* Files that users take for pictures, and what to tell them. */
#ifndef CORE_IMAGE_DECODE_NON_PICTURE_H
#define CORE_IMAGE_DECODE_NON_PICTURE_H

#include <stddef.h>
#include <stdint.h>

/* For a font, a video or a PDF: what it is and what to do with it. Else NULL. */
const char *non_picture_advice(const uint8_t *data, size_t size);

#endif
