/* PBM, PGM, PPM and PAM pictures, one after another. Each may have its own size and type. */
#include "core/image/decode/pnm.h"
#include "core/stream/split.h"

enum { LONGEST_HEADER = 1 << 16, PLAIN_PBM = 1, RAW_PBM = 4 };

SplitStep split_pnm(SplitState *state, SplitInput input, size_t *used, StreamFrame *frame,
                    Error *err)
{
    (void)state;
    *used = 0;
    if (input.complete && pnm_blank_size(input.data, input.size) == input.size)
        return SPLIT_END;
    Pnm pnm;
    PnmStep step = pnm_read_header(input.data, input.size, &pnm, err);
    if (step == PNM_NEED_MORE && input.size > LONGEST_HEADER) {
        error_set(err, ERROR_INPUT, "damaged PNM: its header does not end");
        return SPLIT_FAILED;
    }
    if (step != PNM_DONE)
        return step == PNM_FAILED ? SPLIT_FAILED : split_unfinished(input, 0, err);

    size_t least = pnm.header_size + pnm_raster_size(&pnm);
    if (input.size < least)
        return split_unfinished(input, pnm.type >= RAW_PBM ? least : 0, err);
    uint8_t *pixels = frame_begin_picture(frame, FRAME_ANIMATION, pnm.width, pnm.height, pnm.kind);
    size_t raster_size;
    step = pnm_read_raster(&pnm, input.data + pnm.header_size, input.size - pnm.header_size,
                           input.complete, pixels, &raster_size, err);
    if (step != PNM_DONE)
        return step == PNM_FAILED ? SPLIT_FAILED : split_unfinished(input, 0, err);
    frame->bilevel = pnm.type == PLAIN_PBM || pnm.type == RAW_PBM;
    *used = pnm.header_size + raster_size;
    return SPLIT_FRAME;
}
