#include "fonts/sources/face_lookup.h"

#include "core/mem.h"
#include "fonts/characters.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include <hb-ft.h>

#include <string.h>
#include <utf8proc.h>

enum { LONGEST_NAME = 96, MOST_STEPS = 1 << 18, GLYPH_INDICES = 1 << 16 };

struct FaceLookup {
    const Face *face;
    FT_Face ft;
    hb_font_t *font;
    GlyphName *names;
    size_t name_count;
    bool listed;
};

FaceLookup *face_lookup_open(const Face *face)
{
    if (!face || !face_freetype(face))
        return NULL;
    FaceLookup *lookup = mem_alloc(1, sizeof *lookup);
    lookup->face = face;
    lookup->ft = face_freetype(face);
    hb_face_t *tables = hb_ft_face_create_referenced(lookup->ft);
    lookup->font = hb_font_create(tables);
    hb_face_destroy(tables);
    return lookup;
}

void face_lookup_close(FaceLookup *lookup)
{
    if (!lookup)
        return;
    for (size_t i = 0; i < lookup->name_count; i++)
        free(lookup->names[i].name);
    free(lookup->names);
    hb_font_destroy(lookup->font);
    free(lookup);
}

unsigned face_lookup_shaped(FaceLookup *lookup, const char *before, const char *text,
                            const char *after)
{
    if (!lookup)
        return 0;
    char *whole = text_format("%s%s%s", before, text, after);
    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf8(buffer, whole, -1, (unsigned)strlen(before), (int)strlen(text));
    hb_buffer_set_language(buffer, hb_language_from_string("und", -1)); /* not the locale's */
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(lookup->font, buffer, NULL, 0);
    unsigned count;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, &count);
    unsigned index = count == 1 ? glyphs[0].codepoint : 0;
    hb_buffer_destroy(buffer);
    free(whole);
    return index;
}

static void add_name(FaceLookup *lookup, const char *name, unsigned index)
{
    *MEM_APPEND(lookup->names, lookup->name_count) =
        (GlyphName){.name = mem_string(name), .index = index};
}

/* HarfBuzz applies ligatures but does not list them, so GSUB is walked here. */
typedef struct {
    FaceLookup *lookup;
    const uint8_t *data;
    size_t size;
    long steps; /* left, as a damaged table may name one part many times */
    char letters[GLYPH_INDICES];
} Gsub;

/* 0 past the table's end or the last step, which ends every loop. */
static size_t word(Gsub *gsub, size_t at)
{
    return at + 2 <= gsub->size && gsub->steps-- > 0 ? read_be16(gsub->data + at) : 0;
}

static void read_ligature_set(Gsub *gsub, size_t set, size_t first)
{
    for (size_t i = 0; gsub->letters[first] && i < word(gsub, set); i++) {
        size_t ligature = set + word(gsub, set + 2 + 2 * i), length = word(gsub, ligature + 2);
        char name[LONGEST_NAME] = {gsub->letters[first]};
        for (size_t k = 1; k < length && k < LONGEST_NAME - 1; k++)
            name[k] = gsub->letters[word(gsub, ligature + 2 + 2 * k)];
        if (strlen(name) == length)
            add_name(gsub->lookup, name, (unsigned)word(gsub, ligature));
    }
}

/* The coverage lists the ligature sets' first glyphs: one by one in format 1, else as ranges. */
static void read_ligature_subtable(Gsub *gsub, size_t table)
{
    size_t coverage = table + word(gsub, table + 2), set = 0;
    bool listed = word(gsub, coverage) == 1;
    for (size_t i = 0; i < word(gsub, coverage + 2); i++) {
        size_t record = coverage + 4 + i * (listed ? 2 : 6);
        size_t last = word(gsub, listed ? record : record + 2);
        for (size_t first = word(gsub, record); first <= last && set < word(gsub, table + 4);
             first++)
            read_ligature_set(gsub, table + word(gsub, table + 6 + 2 * set++), first);
    }
}

static void list_ligatures(FaceLookup *lookup)
{
    enum { LOOKUP_LIST = 8, LIGATURE = 4, EXTENSION = 7 };
    hb_blob_t *blob =
        hb_face_reference_table(hb_font_get_face(lookup->font), HB_TAG('G', 'S', 'U', 'B'));
    unsigned size;
    Gsub *gsub = mem_alloc(1, sizeof *gsub);
    gsub->lookup = lookup;
    gsub->data = (const uint8_t *)hb_blob_get_data(blob, &size);
    gsub->size = size;
    gsub->steps = MOST_STEPS + 4L * size;
    for (char letter = ' '; letter <= '~'; letter++) /* lower case wins a glyph that both have */
        gsub->letters[face_index(lookup->face, (uint32_t)letter) % GLYPH_INDICES] = letter;
    gsub->letters[0] = '\0';
    size_t list = word(gsub, LOOKUP_LIST);
    for (size_t i = 0; list && i < word(gsub, list); i++) {
        size_t entry = list + word(gsub, list + 2 + 2 * i), type = word(gsub, entry);
        for (size_t k = 0; k < word(gsub, entry + 4); k++) {
            size_t table = entry + word(gsub, entry + 6 + 2 * k);
            if (type == EXTENSION && word(gsub, table + 2) == LIGATURE)
                read_ligature_subtable(gsub, table + (word(gsub, table + 4) << 16) +
                                                 word(gsub, table + 6));
            else if (type == LIGATURE)
                read_ligature_subtable(gsub, table);
        }
    }
    free(gsub);
    hb_blob_destroy(blob);
}

const GlyphName *face_lookup_names(FaceLookup *lookup, size_t *count)
{
    if (lookup && !lookup->listed) {
        lookup->listed = true;
        char name[LONGEST_NAME];
        for (unsigned i = 1; FT_HAS_GLYPH_NAMES(lookup->ft) && i < lookup->ft->num_glyphs; i++)
            if (FT_Get_Glyph_Name(lookup->ft, i, name, sizeof name) == 0 && name[0])
                add_name(lookup, name, i);
        list_ligatures(lookup);
    }
    *count = lookup ? lookup->name_count : 0;
    return lookup ? lookup->names : NULL;
}

uint32_t face_lookup_character(const FaceLookup *lookup, unsigned index)
{
    uint32_t found = 0;
    FT_UInt glyph;
    for (FT_ULong code = FT_Get_First_Char(lookup->ft, &glyph); glyph && code <= CHARACTER_LAST;
         code = FT_Get_Next_Char(lookup->ft, code, &glyph)) {
        if (glyph == index && utf8proc_category((int32_t)code) == UTF8PROC_CATEGORY_CO)
            return (uint32_t)code;
        if (glyph == index && !found && code >= ' ')
            found = (uint32_t)code;
    }
    return found;
}
