/* Chooses the few patterns that stand in for many cells with the fewest dots changed. */
#ifndef CORE_CELLS_PATTERN_SEARCH_H
#define CORE_CELLS_PATTERN_SEARCH_H

#include <stdint.h>

/* A cell's dots, in any fixed order. */
typedef uint64_t CellBits;

typedef struct {
    const CellBits *cells; /* all different */
    const int *weights;    /* how often each is used */
    int cell_count;
    int fixed_count;   /* the first patterns, which ROM gives for nothing */
    int pattern_count; /* with those; fewer than the cells, and at least two */
} PatternProblem;

/* Fills the patterns after the fixed ones. The same problem always gives the same answer. */
void pattern_search(const PatternProblem *problem, CellBits *patterns);

/* The index of the pattern that differs least from the cell; the first of equals. */
int pattern_nearest(const CellBits *patterns, int count, CellBits cell);

static inline int pattern_distance(CellBits a, CellBits b)
{
    return __builtin_popcountll(a ^ b);
}

#endif
