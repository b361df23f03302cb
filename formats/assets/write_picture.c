#include "formats/assets/write_picture.h"

#include "core/mem.h"
#include "core/os/library.h"
#include "core/packing.h"

#include <png.h>

void raster_pbm(const Bitmap *dots, Buffer *out)
{
    buffer_printf(out, "P4\n%d %d\n", dots->width, dots->height);
    packing_pack((Packing){.order = PACK_ROWS, .bits = 8, .msb_first = true}, dots, out);
}

void raster_xbm(const Bitmap *dots, const char *name, Buffer *out)
{
    Buffer bytes = {0};
    packing_pack((Packing){.order = PACK_ROWS, .bits = 8}, dots, &bytes);
    buffer_printf(out, "#define %s_width %d\n#define %s_height %d\n", name, dots->width, name,
                  dots->height);
    buffer_printf(out, "static unsigned char %s_bits[] = {", name);
    for (size_t i = 0; i < bytes.size; i++)
        buffer_printf(out, "%s%s0x%02x", i ? "," : "", i % 12 ? " " : "\n   ", bytes.data[i]);
    buffer_string(out, " };\n");
    buffer_free(&bytes);
}

bool raster_png(const Bitmap *dots, Buffer *out, Error *err)
{
    return raster_indexed_png(dots->dots, dots->width, dots->height,
                              (uint32_t[]){0xFFFFFF, 0x000000}, 2, out, err);
}

#define PNG_FUNCTIONS(EACH) EACH(png_image_write_to_memory)

typedef struct {
    PNG_FUNCTIONS(LIBRARY_MEMBER)
} LibPng;

static bool load_libpng(LibPng *api, Error *err)
{
    static const char *const functions[] = {PNG_FUNCTIONS(LIBRARY_NAME) NULL};
    return library_load(&(Library){.name = "png16", .version = 16, .functions = functions}, api,
                        err);
}

bool raster_indexed_png(const uint8_t *pixels, int width, int height, const uint32_t *palette,
                        int colours, Buffer *out, Error *err)
{
    if (width > PNG_USER_WIDTH_MAX || height > PNG_USER_HEIGHT_MAX)
        return FAIL(err, ERROR_INPUT,
                    "a PNG of %dx%d pixels is over the limit of %d a side; use a .pbm", width,
                    height, PNG_USER_HEIGHT_MAX);
    LibPng api;
    if (!load_libpng(&api, err))
        return false;
    uint8_t entries[3 * PNG_MAX_PALETTE_LENGTH];
    for (int i = 0; i < 3 * colours; i++)
        entries[i] = (uint8_t)(palette[i / 3] >> (16 - i % 3 * 8));
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)width,
                       .height = (png_uint_32)height,
                       .format = PNG_FORMAT_RGB_COLORMAP,
                       .colormap_entries = (png_uint_32)colours};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    void *file = mem_resize(NULL, size, 1);
    bool ok = api.png_image_write_to_memory(&image, file, &size, 0, pixels, 0, entries);
    if (ok)
        buffer_append(out, file, size);
    free(file);
    return ok || FAIL(err, ERROR_INPUT, "cannot make a PNG: %s", image.message);
}
