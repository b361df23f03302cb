/* Cutting pictures into cells: exact where they fit, and the least loss where they do not. */
#include "tests/support/check.h"

#include "core/cells/pattern_search.h"
#include "core/cells/tiles.h"

#include <limits.h>

TEST(the_count_of_changed_dots_is_true_and_zero_while_patterns_last)
{
    static const char *const names[] = {"wh1604a", "wg24064a", "t6963:240x128"};
    Random random = {.state = 4};
    for (int run = 0; run < 60; run++) {
        Display display = check_display(names[run % 3]);
        display_set_fs(&display, run % 2 ? 6 : 8);
        int width = random_between(&random, 1, display.width);
        Bitmap dots =
            check_random_bitmap(&random, width, random_between(&random, 1, display.height));
        Cells cells;
        size_t changed;
        Error err;
        assert_true(tiles_cut(&display, &dots, false, &cells, &changed, &err));
        Bitmap shown = cells_draw(&cells, &display, NULL);
        size_t differing = 0;
        for (int y = 0; y < shown.height; y++)
            for (int x = 0; x < shown.width; x++)
                differing += bitmap_get(&shown, x, y) != bitmap_get(&dots, x, y);
        assert_int_equal(changed, differing);
        assert_true(cells.pattern_count <= cells_capacity(&cells));
        assert_true(changed == 0 || cells.columns * cells.rows > cells_capacity(&cells));
        bitmap_free(&shown);
        bitmap_free(&dots);
        cells_free(&cells);
    }
}

static int loss_of(const PatternProblem *problem, const CellBits *patterns)
{
    int loss = 0;
    for (int i = 0; i < problem->cell_count; i++) {
        int least = INT_MAX;
        for (int k = 0; k < problem->pattern_count; k++)
            if (pattern_distance(patterns[k], problem->cells[i]) < least)
                least = pattern_distance(patterns[k], problem->cells[i]);
        loss += least * problem->weights[i];
    }
    return loss;
}

TEST(no_choice_of_eight_among_the_cells_loses_less)
{
    enum { CELLS = 13, FIXED = 2, FREE = 8 };
    const CellBits full = ((CellBits)1 << 40) - 1;
    Random random = {.state = 5};
    for (int run = 0; run < 20; run++) {
        CellBits cells[CELLS];
        int weights[CELLS];
        for (int i = 0; i < CELLS; i++) {
            cells[i] = (CellBits)random_next(&random) << 8 | (CellBits)i;
            weights[i] = random_between(&random, 1, 4);
        }
        PatternProblem problem = {.cells = cells,
                                  .weights = weights,
                                  .cell_count = CELLS,
                                  .fixed_count = FIXED,
                                  .pattern_count = FIXED + FREE};
        CellBits patterns[FIXED + FREE] = {0, full};
        pattern_search(&problem, patterns);
        int found = loss_of(&problem, patterns);
        for (unsigned subset = 0; subset < 1U << CELLS; subset++) {
            if (__builtin_popcount(subset) != FREE)
                continue;
            for (int i = 0, k = FIXED; i < CELLS; i++)
                if (subset >> i & 1)
                    patterns[k++] = cells[i];
            assert_true(found <= loss_of(&problem, patterns));
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_count_of_changed_dots_is_true_and_zero_while_patterns_last),
        cmocka_unit_test(no_choice_of_eight_among_the_cells_loses_less),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
