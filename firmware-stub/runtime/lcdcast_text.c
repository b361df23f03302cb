/* Measures and draws text in native fonts, whose bytes are in docs/font-formats.md. */
#include "lcdcast_tile.h"

#include <string.h>

#ifdef __AVR__
#define READ_STRING_IN_FLASH(at) pgm_read_byte(at)
#else
#define READ_STRING_IN_FLASH(at) LCDCAST_READ_BYTE((LcdcastAddress)(at))
#endif

enum {
    FONT_MAGIC = 'L' | 'F' << 8,
    FONT_VERSION = 1,
    AT_VERSION = 2,
    AT_FLAGS = 3,
    AT_BITS = 4,
    AT_HEIGHT = 5,
    AT_LINE_HEIGHT = 7,
    AT_RANGE_COUNT = 8,
    AT_GLYPH_COUNT = 10,
    AT_PAIR_COUNT = 12,
    AT_STAND_IN = 14,
    HEADER_SIZE = 16,
    FLAGS_OF_PACKING = 0x0F,
    FLAG_CODE_PAGE = 0x10,

    RANGE_SIZE = 7,
    RANGE_COUNT = 3,
    RANGE_GLYPH = 5,
    GLYPH_SIZE = 6,
    GLYPH_WIDTH = 3,
    GLYPH_LEFT = 4,
    GLYPH_ADVANCE = 5,
    PAIR_SIZE = 5,
    PAIR_RIGHT = 2,
    PAIR_ADJUSTMENT = 4
};

#define NO_GLYPH 0xFFFFU
#define MALFORMED 0xFFFFFFUL /* a code that no font has */
#define WIDEST 32767

typedef struct {
    LcdcastAddress font;
    size_t glyphs, pairs; /* where those tables start */
    uint16_t range_count, pair_count;
    uint8_t flags, height, line_height;
    const char *string;
    bool in_flash;
} Text;

/* Walks the glyphs of one line after another. */
typedef struct {
    const char *rest;
    uint16_t glyph;
    size_t record;
    int32_t x, end; /* the pen before and after the glyph */
    int32_t left;   /* of its bitmap */
    uint8_t width;
} Pen;

/* Seen from the pen's start. */
typedef struct {
    int32_t left, right, height, advance;
} Extent;

static uint8_t byte_at(const Text *text, size_t at)
{
    return LCDCAST_READ_BYTE(text->font + at);
}

static int signed_at(const Text *text, size_t at)
{
    return (byte_at(text, at) ^ 0x80) - 0x80;
}

static uint16_t word_at(const Text *text, size_t at)
{
    return (uint16_t)((unsigned)byte_at(text, at + 1) << 8 | byte_at(text, at));
}

static uint32_t triple_at(const Text *text, size_t at)
{
    return (uint32_t)byte_at(text, at + 2) << 16 | word_at(text, at);
}

static bool open_text(Text *text, LcdcastAddress font, const char *string, bool in_flash)
{
    text->font = font;
    if (word_at(text, 0) != FONT_MAGIC || byte_at(text, AT_VERSION) != FONT_VERSION)
        return false;
    text->flags = byte_at(text, AT_FLAGS);
    text->height = byte_at(text, AT_HEIGHT);
    text->line_height = byte_at(text, AT_LINE_HEIGHT);
    text->range_count = word_at(text, AT_RANGE_COUNT);
    text->pair_count = word_at(text, AT_PAIR_COUNT);
    text->glyphs = HEADER_SIZE + (size_t)text->range_count * RANGE_SIZE;
    text->pairs = text->glyphs + (size_t)word_at(text, AT_GLYPH_COUNT) * GLYPH_SIZE;
    text->string = string;
    text->in_flash = in_flash;
    return true;
}

static uint16_t find_glyph(const Text *text, uint32_t code)
{
    for (unsigned low = 0, high = text->range_count; low < high;) {
        unsigned middle = low + (high - low) / 2;
        size_t range = HEADER_SIZE + (size_t)middle * RANGE_SIZE;
        uint32_t first = triple_at(text, range);
        if (code < first)
            high = middle;
        else if (code - first >= word_at(text, range + RANGE_COUNT))
            low = middle + 1;
        else
            return (uint16_t)(word_at(text, range + RANGE_GLYPH) + (code - first));
    }
    return word_at(text, AT_STAND_IN);
}

static int kerning(const Text *text, uint16_t left, uint16_t right)
{
    for (unsigned low = 0, high = text->pair_count; low < high;) {
        unsigned middle = low + (high - low) / 2;
        size_t pair = text->pairs + (size_t)middle * PAIR_SIZE;
        uint16_t found = word_at(text, pair), wanted = left;
        if (found == left) {
            found = word_at(text, pair + PAIR_RIGHT);
            wanted = right;
        }
        if (found == wanted)
            return signed_at(text, pair + PAIR_ADJUSTMENT);
        if (found > wanted)
            high = middle;
        else
            low = middle + 1;
    }
    return 0;
}

static uint8_t peek(const Text *text, const Pen *pen)
{
    if (text->in_flash)
        return READ_STRING_IN_FLASH(pen->rest);
    return (uint8_t)*pen->rest;
}

/* Takes a character, or the longest start of one (Unicode's "maximal subpart"). So a damaged
 * character never swallows the next, nor the string's end. */
static uint32_t next_code(const Text *text, Pen *pen)
{
    uint8_t lead = peek(text, pen);
    pen->rest++;
    if (lead < 0x80 || text->flags & FLAG_CODE_PAGE)
        return lead;
    if (lead < 0xC2 || lead > 0xF4)
        return MALFORMED;
    uint8_t more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    /* These bounds on the second byte rule out overlong forms, surrogates and codes too high. */
    uint8_t least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    uint8_t most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    uint32_t code = lead & 0x3FU >> more;
    for (; more > 0; more--, least = 0x80, most = 0xBF) {
        uint8_t byte = peek(text, pen);
        if (byte < least || byte > most)
            return MALFORMED;
        code = code << 6 | (byte & 0x3F);
        pen->rest++;
    }
    return code;
}

static void start_line(Pen *pen, const char *start)
{
    memset(pen, 0, sizeof *pen);
    pen->rest = start;
    pen->glyph = NO_GLYPH;
}

/* Moves to the next line, from anywhere in this one. */
static bool next_line(const Text *text, Pen *pen)
{
    for (uint8_t byte; (byte = peek(text, pen)) != '\n'; pen->rest++)
        if (byte == '\0')
            return false;
    start_line(pen, pen->rest + 1);
    return true;
}

static bool next_glyph(const Text *text, Pen *pen)
{
    uint16_t glyph = NO_GLYPH;
    while (glyph == NO_GLYPH) {
        uint8_t byte = peek(text, pen);
        if (byte == '\0' || byte == '\n')
            return false;
        uint32_t code = next_code(text, pen);
        if (byte != '\r')
            glyph = find_glyph(text, code);
    }
    pen->x = pen->end + (pen->glyph == NO_GLYPH ? 0 : kerning(text, pen->glyph, glyph));
    pen->glyph = glyph;
    pen->record = text->glyphs + (size_t)glyph * GLYPH_SIZE;
    pen->end = pen->x + byte_at(text, pen->record + GLYPH_ADVANCE);
    pen->left = pen->x + signed_at(text, pen->record + GLYPH_LEFT);
    pen->width = byte_at(text, pen->record + GLYPH_WIDTH);
    return true;
}

static void measure(const Text *text, Extent *extent)
{
    Pen pen;
    memset(extent, 0, sizeof *extent);
    extent->height = text->height - text->line_height;
    start_line(&pen, text->string);
    do {
        while (next_glyph(text, &pen)) {
            if (pen.left < extent->left)
                extent->left = pen.left;
            if (pen.left + pen.width > extent->right)
                extent->right = pen.left + pen.width;
        }
        if (pen.end > extent->advance)
            extent->advance = pen.end < WIDEST ? pen.end : WIDEST;
        extent->height += text->line_height;
    } while (next_line(text, &pen));
}

static void gather(const LcdcastCanvas *canvas, const Text *text, int x, int32_t y,
                   LcdcastTile *tile)
{
    const LcdcastScreen *screen = canvas->screen;
    LcdcastPlace place;
    Pen pen;
    memset(tile->bytes, 0, sizeof tile->bytes);
    start_line(&pen, text->string);
    do {
        bool touches = y > -text->height &&
                       lcdcast_place_(&place, canvas, 0, (int)y, screen->width, text->height) &&
                       place.lines.first < tile->lines.end && place.lines.end > tile->lines.first;
        while (touches && next_glyph(text, &pen)) {
            int32_t left = x + pen.left;
            if (left <= -pen.width || left >= screen->width ||
                !lcdcast_place_(&place, canvas, (int)left, (int)y, pen.width, text->height))
                continue;
            place.dots = text->font + (LcdcastAddress)triple_at(text, pen.record);
            lcdcast_gather_(canvas, &place, false, tile);
        }
        y += text->line_height;
    } while (y < screen->height && next_line(text, &pen));
}

static int within(int32_t value, int limit)
{
    return value < 0 ? 0 : value > limit ? limit : (int)value;
}

static int draw_text(const LcdcastScreen *screen, LcdcastAddress font, const char *string,
                     bool in_flash, int x, int y)
{
    Text text;
    if (!open_text(&text, font, string, in_flash) ||
        screen->packing != ((text.flags & FLAGS_OF_PACKING) << 4 | byte_at(&text, AT_BITS)))
        return -1;
    Extent extent;
    LcdcastCanvas canvas;
    LcdcastPlace box;
    measure(&text, &extent);
    lcdcast_canvas_(&canvas, screen);
    if (x < -WIDEST || x >= WIDEST || y >= WIDEST) /* keeps the sums below from overflowing */
        return (int)extent.advance;
    int left = within(x + extent.left, screen->width), top = within(y, screen->height);
    if (!lcdcast_place_(&box, &canvas, left, top, within(x + extent.right, screen->width) - left,
                        within(y + extent.height, screen->height) - top))
        return (int)extent.advance;

    LcdcastTile tile;
    int columns = lcdcast_least_(box.columns.end - box.columns.first, LCDCAST_TEXT_TILE);
    int lines = LCDCAST_TEXT_TILE / columns;
    for (int line = box.lines.first; line < box.lines.end; line += lines) {
        for (int column = box.columns.first; column < box.columns.end; column += columns) {
            tile.lines.first = line;
            tile.lines.end = lcdcast_least_(line + lines, box.lines.end);
            tile.columns.first = column;
            tile.columns.end = lcdcast_least_(column + columns, box.columns.end);
            gather(&canvas, &text, x, y, &tile);
            lcdcast_put_tile_(&canvas, &box, &tile);
        }
    }
    return (int)extent.advance;
}

static int text_width(LcdcastAddress font, const char *string, bool in_flash)
{
    Text text;
    Extent extent;
    if (!open_text(&text, font, string, in_flash))
        return -1;
    measure(&text, &extent);
    return (int)extent.advance;
}

int lcdcast_text(const LcdcastScreen *screen, LcdcastAddress font, const char *text, int x, int y)
{
    return draw_text(screen, font, text, false, x, y);
}

int lcdcast_text_P(const LcdcastScreen *screen, LcdcastAddress font, const char *text, int x, int y)
{
    return draw_text(screen, font, text, true, x, y);
}

int lcdcast_text_width(LcdcastAddress font, const char *text)
{
    return text_width(font, text, false);
}

int lcdcast_text_width_P(LcdcastAddress font, const char *text)
{
    return text_width(font, text, true);
}
