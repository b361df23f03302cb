#include "formats/assets/lvgl_picture.h"

enum {
    INDEXED_1_BIT = 0x07, /* the colour format, in both versions */
    LVGL9_MAGIC = 0x19,
    LVGL9_HEADER_SIZE = 12,
    /* LVGL 8's header is one word: the format, five zero bits, and 11 bits for each side. */
    LVGL8_HEADER_SIZE = 4,
    LVGL8_WIDTH_BIT = 10,
    LVGL8_HEIGHT_BIT = 21,
    /* On a 32-bit target. */
    LVGL9_DESCRIPTOR_SIZE = 24,
    LVGL8_DESCRIPTOR_SIZE = 12,
};

static void put_lvgl9_headers(const PictureShape *shape, Buffer *text, Buffer *binary)
{
    int stride = packing_stride(shape->packing, shape->width, shape->height);
    buffer_printf(text,
                  "{.magic = LV_IMAGE_HEADER_MAGIC, .cf = LV_COLOR_FORMAT_I1,\n"
                  "               .w = %d, .h = %d, .stride = %d}",
                  shape->width, shape->height, stride);
    buffer_append(binary, (uint8_t[]){LVGL9_MAGIC, INDEXED_1_BIT, 0, 0}, 4);
    const int fields[] = {shape->width, shape->height, stride, 0};
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        buffer_le16(binary, (unsigned)fields[i]);
}

static void put_lvgl8_headers(const PictureShape *shape, Buffer *text, Buffer *binary)
{
    /* Older versions of g++ cannot skip a member. */
    buffer_printf(text,
                  "{.cf = LV_IMG_CF_INDEXED_1BIT, .always_zero = 0, .reserved = 0,\n"
                  "               .w = %d, .h = %d}",
                  shape->width, shape->height);
    uint32_t word = INDEXED_1_BIT | (uint32_t)shape->width << LVGL8_WIDTH_BIT |
                    (uint32_t)shape->height << LVGL8_HEIGHT_BIT;
    buffer_le16(binary, word & UINT16_MAX);
    buffer_le16(binary, word >> 16);
}

void lvgl_picture_describe(Asset *asset, const PictureShape *shape, const Buffer *stored,
                           bool split)
{
    bool older = shape->format == FORMAT_LVGL8;
    size_t frame_size = picture_shape_frame_size(shape);
    buffer_string(&asset->prelude, "#include \"lvgl.h\"\n");
    asset->plain_memory = true;
    AssetObject *object = asset_object(asset, "", older ? "lv_img_dsc_t" : "lv_image_dsc_t");
    object->array = shape->frames > 1;
    object->size = (size_t)shape->frames * (older ? LVGL8_DESCRIPTOR_SIZE : LVGL9_DESCRIPTOR_SIZE);
    Buffer *text = &object->initialiser;
    buffer_string(text, object->array ? "{" : "");
    for (size_t i = 0; i < (size_t)shape->frames; i++) {
        buffer_printf(text, "%s{\n    .header = ", i ? ", " : "");
        (older ? put_lvgl8_headers : put_lvgl9_headers)(shape, text, &asset->binary);
        buffer_printf(text, ",\n    .data_size = %zu,\n    .data = &%s%s[%zu],\n}", frame_size,
                      asset->name, asset->arrays[split ? i : 0]->suffix,
                      split ? 0 : i * frame_size);
        buffer_append(&asset->binary, stored->data + i * frame_size, frame_size);
    }
    buffer_string(text, object->array ? "}" : "");
}

/* The header's size, or 0 if there is none. */
static size_t read_header(PictureShape *shape, const Buffer *bytes)
{
    const uint8_t *data = bytes->data;
    if (shape->format == FORMAT_LVGL && bytes->size > LVGL9_HEADER_SIZE && data[0] == LVGL9_MAGIC &&
        data[1] == INDEXED_1_BIT) {
        shape->width = (int)read_le16(data + 4);
        shape->height = (int)read_le16(data + 6);
        return LVGL9_HEADER_SIZE;
    }
    if (shape->format == FORMAT_LVGL8 && bytes->size > LVGL8_HEADER_SIZE &&
        read_le32(data) % (1U << LVGL8_WIDTH_BIT) == INDEXED_1_BIT) {
        shape->width = (int)(read_le32(data) >> LVGL8_WIDTH_BIT & LVGL8_LARGEST_SIDE);
        shape->height = (int)(read_le32(data) >> LVGL8_HEIGHT_BIT);
        return LVGL8_HEADER_SIZE;
    }
    return 0;
}

bool lvgl_picture_strip(PictureShape *shape, const Buffer *bytes, Buffer *frames)
{
    size_t header = read_header(shape, bytes);
    if (header == 0)
        return false;
    size_t size = picture_shape_frame_size(shape);
    for (size_t at = header; at < bytes->size; at += header + size)
        buffer_append(frames, bytes->data + at, size < bytes->size - at ? size : bytes->size - at);
    return true;
}
