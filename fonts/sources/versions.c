#include "fonts/sources/versions.h"

#include "core/mem.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include <hb.h>

void versions_describe(bool shaped, Buffer *out)
{
    FT_Library library;
    FT_Int major, minor, patch;
    if (FT_Init_FreeType(&library) != 0)
        mem_exhausted();
    FT_Library_Version(library, &major, &minor, &patch);
    FT_Done_FreeType(library);
    buffer_printf(out, "FreeType %d.%d.%d", major, minor, patch);
    if (shaped)
        buffer_printf(out, ", HarfBuzz %s", hb_version_string());
}
