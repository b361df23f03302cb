#include "formats/assets/frame_assets.h"

#include "core/text.h"

/* A split asset has an array for each frame, then one for each mask, and last any delays. Another
 * library's structures have their own .bin, in which all frames are equally long. */
static void copy_bytes(const Asset *asset, size_t frame, Buffer *out)
{
    if (asset->object_count) {
        size_t size = asset->binary.size / asset->view_count;
        buffer_append(out, asset->binary.data + frame * size, size);
        return;
    }
    for (size_t i = frame; i < asset->array_count; i += asset->view_count)
        if (!asset->arrays[i]->words)
            buffer_append(out, asset->arrays[i]->bytes.data, asset->arrays[i]->bytes.size);
}

void frame_assets_add(const Asset *asset, Container container, bool split, AssetList *frames)
{
    bool apart = container == CONTAINER_BMP || (split && !container_names_arrays(container));
    if (asset->view_count < 2 || !apart)
        return;
    for (size_t i = 0; i < asset->view_count; i++) {
        Asset *frame = assets_add_empty(frames, asset->kind);
        frame->name = text_format("%s_frame_%zu", asset->name, i);
        frame->display = asset->display;
        if (container == CONTAINER_BIN)
            copy_bytes(asset, i, &frame->binary);
        else
            asset_view(frame, bitmap_copy(&asset->views[i].dots), 0);
    }
}
