/* EXIF data, and the walk over a JPEG's markers. */
#include "tests/fuzz/fuzz.h"

#include "core/image/decode/exif.h"
#include "core/image/decode/jpeg_dc.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    enum { ONE_ENTRY = 14 };
    Orientation found = exif_orientation(data, size);
    REQUIRE(size >= ONE_ENTRY || !(found.transpose || found.mirror_x || found.mirror_y));
    Buffer stripped = {0};
    jpeg_dc_strip(data, size, &stripped);
    REQUIRE(stripped.size <= size + 2);
    buffer_free(&stripped);
    return 0;
}
