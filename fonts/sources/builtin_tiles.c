#include "fonts/sources/builtin_tiles.h"

#include "core/numeric.h"

#include <stdlib.h>

enum { FIRST_BOX = U'─', FIRST_BLOCK = U'▀', LAST_BLOCK = U'▟' };
enum { NO_LINE = '0', HEAVY = '2', DOUBLE = '3' }; /* and '1' is light */
enum { LEFT, RIGHT, UP, DOWN, SIDES };

/* For each box character, the lines that run from its centre: left, right, up and down. */
/* clang-format off */
static const char arms[FIRST_BLOCK - FIRST_BOX][SIDES + 1] = {
    "1100", "2200", "0011", "0022", "1100", "2200", "0011", "0022", /* ─━│┃┄┅┆┇ */
    "1100", "2200", "0011", "0022", "0101", "0201", "0102", "0202", /* ┈┉┊┋┌┍┎┏ */
    "1001", "2001", "1002", "2002", "0110", "0210", "0120", "0220", /* ┐┑┒┓└┕┖┗ */
    "1010", "2010", "1020", "2020", "0111", "0211", "0121", "0112", /* ┘┙┚┛├┝┞┟ */
    "0122", "0221", "0212", "0222", "1011", "2011", "1021", "1012", /* ┠┡┢┣┤┥┦┧ */
    "1022", "2021", "2012", "2022", "1101", "2101", "1201", "2201", /* ┨┩┪┫┬┭┮┯ */
    "1102", "2102", "1202", "2202", "1110", "2110", "1210", "2210", /* ┰┱┲┳┴┵┶┷ */
    "1120", "2120", "1220", "2220", "1111", "2111", "1211", "2211", /* ┸┹┺┻┼┽┾┿ */
    "1121", "1112", "1122", "2121", "1221", "2112", "1212", "2221", /* ╀╁╂╃╄╅╆╇ */
    "2212", "2122", "1222", "2222", "1100", "2200", "0011", "0022", /* ╈╉╊╋╌╍╎╏ */
    "3300", "0033", "0301", "0103", "0303", "3001", "1003", "3003", /* ═║╒╓╔╕╖╗ */
    "0310", "0130", "0330", "3010", "1030", "3030", "0311", "0133", /* ╘╙╚╛╜╝╞╟ */
    "0333", "3011", "1033", "3033", "3301", "1103", "3303", "3310", /* ╠╡╢╣╤╥╦╧ */
    "1130", "3330", "3311", "1133", "3333", "0101", "1001", "1010", /* ╨╩╪╫╬╭╮╯ */
    "0110", "0000", "0000", "0000", "1000", "0010", "0100", "0001", /* ╰╱╲╳╴╵╶╷ */
    "2000", "0020", "0200", "0002", "1200", "0012", "2100", "0021", /* ╸╹╺╻╼╽╾╿ */
};
/* clang-format on */

typedef struct {
    int x, y, width, height;
} Dot;

/* `along` counts from the centre towards `side`, and `across` down or to the right. */
static bool on_arm(const char *lines, int side, int along, int across)
{
    const char *crossing = lines + (side < UP ? UP : LEFT);
    if (lines[side] == DOUBLE) { /* each of the two lines turns into the nearest that crosses it */
        bool inner = crossing[across > 0] == DOUBLE, outer = crossing[across < 0] == DOUBLE;
        return abs(across) == 1 && along >= (inner ? 1 : -outer);
    }
    bool ends = crossing[0] == DOUBLE && crossing[1] == DOUBLE && lines[side ^ 1] == NO_LINE;
    bool meets_wide = crossing[0] >= HEAVY || crossing[1] >= HEAVY;
    return lines[side] != NO_LINE && abs(across) <= (lines[side] == HEAVY) &&
           along >= (ends ? 1 : -meets_wide);
}

static bool in_box(uint32_t character, Dot dot)
{
    const char *lines = arms[character - FIRST_BOX];
    int dx = dot.x - (dot.width - 1) / 2, dy = dot.y - (dot.height - 1) / 2;
    int slope = (2 * dot.y + 1) * dot.width / (2 * dot.height);
    int place = lines[LEFT] == NO_LINE ? dot.y : dot.x;
    int length = lines[LEFT] == NO_LINE ? dot.height : dot.width;
    if (character >= U'╱' && character <= U'╳')
        return (character != U'╱' && dot.x == slope) ||
               (character != U'╲' && dot.x == dot.width - 1 - slope);
    if ((character >= U'┄' && character <= U'┋' && place % 2) ||
        (character >= U'╌' && character <= U'╏' && (place + 1) % int_div_up(length, 2) == 0) ||
        (character >= U'╭' && character <= U'╰' && dx == 0 && dy == 0))
        return false;
    return on_arm(lines, LEFT, -dx, dy) || on_arm(lines, RIGHT, dx, dy) ||
           on_arm(lines, UP, -dy, dx) || on_arm(lines, DOWN, dy, dx);
}

/* Only a whole cell looks full, and the least part is not empty. */
static int eighths(uint32_t count, int length)
{
    return count == 8 ? length : int_clamp(((int)count * length + 4) / 8, 1, length - 1);
}

static bool in_block(uint32_t character, Dot dot)
{
    /* From U+2596 on. Bit 0 is the upper left quarter, bit 1 the upper right, and so on. */
    static const uint8_t quarters[] = {4, 8, 1, 13, 9, 7, 11, 2, 6, 14};
    bool right = dot.x >= eighths(4, dot.width), low = dot.y >= dot.height - eighths(4, dot.height);
    bool sparse = dot.y % 2 == 0 && (dot.x + dot.y / 2) % 2 == 0;
    if (character >= U'▁' && character <= U'█')
        return dot.y >= dot.height - eighths(character - U'▀', dot.height);
    if (character >= U'▉' && character <= U'▏')
        return dot.x < eighths(U'▐' - character, dot.width);
    switch (character) {
    case U'▀':
        return !low;
    case U'▐':
        return right;
    case U'░':
        return sparse;
    case U'▒':
        return (dot.x + dot.y) % 2 == 0;
    case U'▓':
        return !sparse;
    case U'▔':
        return dot.y < eighths(1, dot.height);
    case U'▕':
        return dot.x >= dot.width - eighths(1, dot.width);
    default:
        return quarters[character - U'▖'] >> (2 * low + right) & 1;
    }
}

static bool has_dot(uint32_t character, Dot dot)
{
    return character < FIRST_BLOCK ? in_box(character, dot) : in_block(character, dot);
}

bool builtin_is_tile(uint32_t character)
{
    return character >= FIRST_BOX && character <= LAST_BLOCK;
}

bool builtin_tile_rows(uint32_t character, int width, int height, uint8_t *rows)
{
    if (!builtin_is_tile(character))
        return false;
    for (int y = 0; y < height; y++) {
        rows[y] = 0;
        for (int x = 0; x < width; x++)
            rows[y] = (uint8_t)(rows[y] << 1 | has_dot(character, (Dot){x, y, width, height}));
    }
    return true;
}

bool builtin_tile_glyph(Glyph *glyph, int width, int scale)
{
    if (!builtin_is_tile(glyph->character))
        return false;
    int columns = int_max(int_div_up(width, scale), 2);
    bitmap_free(&glyph->dots);
    glyph->dots = bitmap_new(width, BUILTIN_ROWS * scale);
    for (int y = 0; y < glyph->dots.height; y++)
        for (int x = 0; x < width; x++)
            bitmap_set(
                &glyph->dots, x, y,
                has_dot(glyph->character, (Dot){x / scale, y / scale, columns, BUILTIN_ROWS}));
    glyph->left = 0;
    glyph->top = BUILTIN_ASCENT * scale;
    glyph->advance = BUILTIN_ADVANCE * scale;
    return true;
}
