/* The versions of the font libraries that this process has loaded. */
#ifndef FONTS_SOURCES_VERSIONS_H
#define FONTS_SOURCES_VERSIONS_H

#include "core/buffer.h"

/* Appends "FreeType 2.12.1", and if `shaped`, ", HarfBuzz 6.0.0". */
void versions_describe(bool shaped, Buffer *out);

#endif
