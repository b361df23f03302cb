/* FreeType's functions, loaded when the first font is opened. */
#ifndef FONTS_SOURCES_FREETYPE_H
#define FONTS_SOURCES_FREETYPE_H

#include "core/os/library.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H
#include FT_MODULE_H
#include FT_MULTIPLE_MASTERS_H
#include FT_TRUETYPE_TABLES_H
#include FT_TRUETYPE_TAGS_H
#include FT_WINFONTS_H

#define FREETYPE_FUNCTIONS(EACH)                                                                   \
    EACH(FT_Add_Default_Modules)                                                                   \
    EACH(FT_Bitmap_Convert)                                                                        \
    EACH(FT_Bitmap_Done)                                                                           \
    EACH(FT_Bitmap_Init)                                                                           \
    EACH(FT_Done_Face)                                                                             \
    EACH(FT_Done_Library)                                                                          \
    EACH(FT_Done_MM_Var)                                                                           \
    EACH(FT_Get_BDF_Charset_ID)                                                                    \
    EACH(FT_Get_Char_Index)                                                                        \
    EACH(FT_Get_First_Char)                                                                        \
    EACH(FT_Get_Kerning)                                                                           \
    EACH(FT_Get_MM_Var)                                                                            \
    EACH(FT_Get_Next_Char)                                                                         \
    EACH(FT_Get_Var_Design_Coordinates)                                                            \
    EACH(FT_Get_WinFNT_Header)                                                                     \
    EACH(FT_Load_Glyph)                                                                            \
    EACH(FT_Load_Sfnt_Table)                                                                       \
    EACH(FT_MulDiv)                                                                                \
    EACH(FT_MulFix)                                                                                \
    EACH(FT_New_Library)                                                                           \
    EACH(FT_New_Memory_Face)                                                                       \
    EACH(FT_Render_Glyph)                                                                          \
    EACH(FT_Select_Charmap)                                                                        \
    EACH(FT_Select_Size)                                                                           \
    EACH(FT_Set_Charmap)                                                                           \
    EACH(FT_Set_Pixel_Sizes)                                                                       \
    EACH(FT_Set_Var_Design_Coordinates)

typedef struct {
    FREETYPE_FUNCTIONS(LIBRARY_MEMBER)
} FreeType;

static inline bool freetype_load(FreeType *api, Error *err)
{
    static const char *const functions[] = {FREETYPE_FUNCTIONS(LIBRARY_NAME) NULL};
    return library_load(&(Library){.name = "freetype", .version = 6, .functions = functions}, api,
                        err);
}

#endif
