#include "core/cells/tiles.h"

#include "core/cells/pattern_search.h"
#include "core/mem.h"
#include "core/numeric.h"

#include <string.h>

enum { MOST_ROM_SHAPES = 2 };

static CellBits bits_of(const Cells *cells, Pattern pattern)
{
    CellBits bits = 0;
    for (int y = 0; y < cells->cell_height; y++)
        bits = bits << cells->cell_width | (pattern.rows[y] & ((1U << cells->cell_width) - 1));
    return bits;
}

static Pattern pattern_of(const Cells *cells, CellBits bits)
{
    Pattern pattern = {0};
    for (int y = cells->cell_height; y-- > 0; bits >>= cells->cell_width)
        pattern.rows[y] = (uint8_t)(bits & ((1U << cells->cell_width) - 1));
    return pattern;
}

/* Puts the shapes that ROM has first among the patterns, and gives their number. */
static int rom_shapes(const Cells *cells, CellBits *patterns, uint8_t *codes)
{
    patterns[0] = 0;
    codes[0] = cells->text->blank;
    if (cells->ram_only || cells->full_block < 0)
        return cells->ram_only ? 0 : 1;
    patterns[1] = ((CellBits)1 << cells->cell_width * cells->cell_height) - 1;
    codes[1] = (uint8_t)cells->full_block;
    return 2;
}

/* The different cells that ROM does not have, in the order of first use. */
static int find_distinct(const CellBits *all, int count, const CellBits *rom, int rom_count,
                         CellBits *distinct, int *weights)
{
    int found = 0;
    for (int i = 0; i < count; i++) {
        if (rom_count && rom[pattern_nearest(rom, rom_count, all[i])] == all[i])
            continue;
        int k = 0;
        while (k < found && distinct[k] != all[i])
            k++;
        weights[k] = k < found ? weights[k] + 1 : 1;
        distinct[k] = all[i];
        found += k == found;
    }
    return found;
}

static size_t assign(Cells *cells, const CellBits *all, int count, bool may_give_up_rom)
{
    CellBits patterns[MOST_ROM_SHAPES + CELLS_MOST_PATTERNS];
    uint8_t codes[COUNT_OF(patterns)];
    bool placed[COUNT_OF(patterns)] = {false};
    CellBits *distinct = mem_alloc((size_t)count, sizeof *distinct);
    int *weights = mem_alloc((size_t)count, sizeof *weights);
    int fixed = rom_shapes(cells, patterns, codes);
    int found = find_distinct(all, count, patterns, fixed, distinct, weights);
    if (found > cells_capacity(cells) && may_give_up_rom) {
        cells->ram_only = true;
        fixed = 0;
        found = find_distinct(all, count, patterns, fixed, distinct, weights);
    }
    int total = fixed + int_min(found, cells_capacity(cells));
    if (found > cells_capacity(cells))
        pattern_search(&(PatternProblem){.cells = distinct,
                                         .weights = weights,
                                         .cell_count = found,
                                         .fixed_count = fixed,
                                         .pattern_count = total},
                       patterns);
    else
        memcpy(patterns + fixed, distinct, (size_t)found * sizeof *distinct);
    free(distinct);
    free(weights);

    size_t changed = 0;
    for (int i = 0; i < count; i++) {
        int k = pattern_nearest(patterns, total, all[i]);
        if (k >= fixed && !placed[k]) {
            placed[k] = true;
            codes[k] = cells_code(cells, cells->pattern_count);
            cells->patterns[cells->pattern_count++] = pattern_of(cells, patterns[k]);
        }
        cells->map[i] = codes[k];
        changed += (size_t)pattern_distance(patterns[k], all[i]);
    }
    return changed;
}

bool tiles_cut(const Display *display, const Bitmap *dots, bool ram_only, Cells *cells,
               size_t *changed, Error *err)
{
    int columns = int_div_up(dots->width, display->cell_width);
    int rows = int_div_up(dots->height, display->cell_height);
    if (columns * rows > TILES_MOST_CELLS)
        return FAIL(err, ERROR_INPUT,
                    "%dx%d cells are more than the limit of %d; use a smaller --size", columns,
                    rows, TILES_MOST_CELLS);
    *cells = cells_new(display, columns, rows);
    cells->ram_only = ram_only && display_has(display, FEATURE_RAM_ONLY);
    CellBits *all = mem_alloc((size_t)columns * (size_t)rows, sizeof *all);
    for (int i = 0; i < columns * rows; i++)
        all[i] = bits_of(cells, cells_cut(cells, dots, i % columns * cells->cell_width,
                                          i / columns * cells->cell_height));
    *changed = assign(cells, all, columns * rows, display_has(display, FEATURE_RAM_ONLY));
    free(all);
    return true;
}

void tiles_warn(const char *label, const Cells *cells, size_t changed, Notes *notes)
{
    if (changed)
        notes_warn(notes,
                   "%s: %zu %s changed to fit the %d patterns that the controller holds; a smaller "
                   "--size keeps more",
                   label, changed, changed == 1 ? "dot" : "dots", cells_capacity(cells));
}
