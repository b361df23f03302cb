/* What lcdcast reads of an SVG's own text. The drawing is left to a renderer. */
#ifndef CORE_IMAGE_DECODE_SVG_SOURCE_H
#define CORE_IMAGE_DECODE_SVG_SOURCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    double width, height; /* in CSS pixels; 0 if it gives neither a size nor a viewBox */
    bool is_shape_only;   /* it has no size to speak of, so these are only in the right ratio */
    bool links_files;     /* it wants a picture or a part from another file */
} SvgSource;

SvgSource svg_source_read(const uint8_t *data, size_t size);

#endif
