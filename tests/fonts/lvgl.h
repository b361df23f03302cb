/* As much of LVGL's types as a font and an LVGL 8 picture fill, declared from the manual. */
#ifndef TESTS_FONTS_LVGL_H
#define TESTS_FONTS_LVGL_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    unsigned offset : 20, sixteenths : 12;
    uint8_t width, height;
    int8_t x, y;
} lv_font_fmt_txt_glyph_dsc_t;

enum { LV_FONT_FMT_TXT_CMAP_FORMAT0_TINY = 2, LV_FONT_FMT_TXT_CMAP_SPARSE_TINY = 3 };

typedef struct {
    uint32_t start;
    uint16_t span, first_id;
    const uint16_t *list;
    const void *unused;
    uint16_t list_length;
    int type;
} lv_font_fmt_txt_cmap_t;

typedef struct {
    const void *ids;
    const int8_t *values;
    unsigned count : 30, wide : 2;
} lv_font_fmt_txt_kern_pair_t;

typedef struct {
    const uint8_t *glyph_bitmap;
    const lv_font_fmt_txt_glyph_dsc_t *glyph_dsc;
    const lv_font_fmt_txt_cmap_t *cmaps;
    const void *kern_dsc;
    uint16_t kern_scale;
    unsigned cmap_num : 9, bpp : 4;
} lv_font_fmt_txt_dsc_t;

/* Functions in LVGL; here only marks. */
enum { lv_font_get_glyph_dsc_fmt_txt = 1, lv_font_get_bitmap_fmt_txt };

typedef struct {
    int get_glyph_dsc, get_glyph_bitmap;
    int32_t line_height, base_line;
    int8_t underline_position, underline_thickness;
    const void *dsc;
} lv_font_t;

enum { LV_IMG_CF_INDEXED_1BIT = 7 };

typedef struct {
    struct {
        unsigned cf : 5, always_zero : 3, reserved : 2, w : 11, h : 11;
    } header;
    uint32_t data_size;
    const uint8_t *data;
} lv_img_dsc_t;

#endif
