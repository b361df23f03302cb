/* The input as a compressed stream, and then as frames that must survive compression. */
#include "tests/fuzz/fuzz.h"

#include "formats/assets/compress.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    enum { LIMIT = 1 << 12 };
    if (size < 2)
        return 0;
    size_t frame_size = data[0] + 1U;
    Buffer frames = {0};
    Buffer stream = {0};
    Buffer back = {0};
    Error err = {0};
    /* What a stream expands to is rich in runs and repeats; failing that, the bytes themselves. */
    if (!fuzz_outcome(compress_expand(data + 1, size - 1, frame_size, LIMIT, &frames, &err), &err))
        buffer_append(&frames, data + 1, size - 1);
    if (frames.size) {
        buffer_extend(&frames, (frame_size - frames.size % frame_size) % frame_size);
        compress_frames(frames.data, frames.size, frame_size, &stream);
        REQUIRE(compress_expand(stream.data, stream.size, frame_size, frames.size, &back, &err));
        REQUIRE(back.size == frames.size && memcmp(back.data, frames.data, back.size) == 0);
    }
    buffer_free(&frames);
    buffer_free(&stream);
    buffer_free(&back);
    return 0;
}
