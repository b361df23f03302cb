#include "core/cells/pattern_search.h"

#include "core/mem.h"
#include "core/numeric.h"
#include "core/random.h"

#include <limits.h>
#include <stdbool.h>
#include <string.h>

/*
 * This is k-medians in Hamming space, which is hard in general. Two moves are repeated until
 * neither helps: swap a pattern for one of the cells, and let a pattern's cells vote on each dot.
 * Small problems then start again from seeded changes to the best answer.
 */
typedef struct {
    int nearest;
    int runner_up;
    int distance;
    int next_distance;
} Match;

typedef struct {
    const PatternProblem *problem;
    CellBits *patterns;
    Match *matches;
    int *losses;
} Search;

int pattern_nearest(const CellBits *patterns, int count, CellBits cell)
{
    int best = 0;
    for (int i = 1; i < count; i++)
        if (pattern_distance(patterns[i], cell) < pattern_distance(patterns[best], cell))
            best = i;
    return best;
}

static void offer(Match *match, int pattern, int distance)
{
    if (distance < match->distance) {
        *match = (Match){pattern, match->nearest, distance, match->distance};
    } else if (distance < match->next_distance) {
        match->runner_up = pattern;
        match->next_distance = distance;
    }
}

/* Brings the matches up to date after one pattern changed, or all if -1. Gives the total loss. */
static int rematch(Search *search, int changed)
{
    const PatternProblem *problem = search->problem;
    int loss = 0;
    for (int i = 0; i < problem->cell_count; i++) {
        Match *match = &search->matches[i];
        if (changed >= 0 && match->nearest != changed && match->runner_up != changed) {
            offer(match, changed, pattern_distance(search->patterns[changed], problem->cells[i]));
        } else {
            *match = (Match){.distance = INT_MAX, .next_distance = INT_MAX};
            for (int k = 0; k < problem->pattern_count; k++)
                offer(match, k, pattern_distance(search->patterns[k], problem->cells[i]));
        }
        loss += match->distance * problem->weights[i];
    }
    return loss;
}

static void try_swap(Search *search, CellBits candidate)
{
    const PatternProblem *problem = search->problem;
    memset(search->losses, 0, (size_t)problem->pattern_count * sizeof *search->losses);
    int gain = 0;
    for (int i = 0; i < problem->cell_count; i++) {
        const Match *match = &search->matches[i];
        int distance = pattern_distance(candidate, problem->cells[i]);
        if (distance < match->distance)
            gain += (match->distance - distance) * problem->weights[i];
        else
            search->losses[match->nearest] +=
                (int_min(distance, match->next_distance) - match->distance) * problem->weights[i];
    }
    int cheapest = problem->fixed_count;
    for (int k = cheapest; k < problem->pattern_count; k++)
        if (search->losses[k] < search->losses[cheapest])
            cheapest = k;
    if (gain > search->losses[cheapest]) {
        search->patterns[cheapest] = candidate;
        rematch(search, cheapest);
    }
}

static void vote(Search *search, int pattern)
{
    enum { BITS = 64 };
    const PatternProblem *problem = search->problem;
    int votes[BITS] = {0};
    for (int i = 0; i < problem->cell_count; i++)
        for (int bit = 0; search->matches[i].nearest == pattern && bit < BITS; bit++)
            votes[bit] += problem->cells[i] >> bit & 1 ? problem->weights[i] : -problem->weights[i];
    for (int bit = 0; bit < BITS; bit++)
        if (votes[bit] && (votes[bit] > 0) != (search->patterns[pattern] >> bit & 1))
            search->patterns[pattern] ^= (CellBits)1 << bit;
}

static int descend(Search *search)
{
    enum { MOST_ROUNDS = 8 };
    const PatternProblem *problem = search->problem;
    int loss = rematch(search, -1);
    for (int round = 0, before = INT_MAX; round < MOST_ROUNDS && loss < before; round++) {
        for (int i = 0; i < problem->cell_count; i++)
            if (search->matches[i].distance > 0)
                try_swap(search, problem->cells[i]);
        for (int k = problem->fixed_count; k < problem->pattern_count; k++)
            vote(search, k);
        before = loss;
        loss = rematch(search, -1);
    }
    return loss;
}

void pattern_search(const PatternProblem *problem, CellBits *patterns)
{
    enum { EFFORT = 200000, MOST_RESTARTS = 60, SHAKEN = 3 };
    int free_count = problem->pattern_count - problem->fixed_count;
    size_t size = (size_t)problem->pattern_count * sizeof *patterns;
    memcpy(patterns + problem->fixed_count, problem->cells, (size_t)free_count * sizeof *patterns);
    Search search = {.problem = problem,
                     .patterns = mem_copy(patterns, size),
                     .matches = mem_alloc((size_t)problem->cell_count, sizeof(Match)),
                     .losses = mem_alloc((size_t)problem->pattern_count, sizeof(int))};
    Random random = {.state = 1};
    int restarts = int_min(MOST_RESTARTS, EFFORT / problem->cell_count / problem->cell_count);
    for (int best = INT_MAX; restarts-- >= 0;) {
        int loss = descend(&search);
        if (loss < best) {
            best = loss;
            memcpy(patterns, search.patterns, size);
        }
        memcpy(search.patterns, patterns, size);
        for (int i = 0; i < SHAKEN; i++) {
            int k = random_between(&random, problem->fixed_count, problem->pattern_count - 1);
            search.patterns[k] =
                problem->cells[random_between(&random, 0, problem->cell_count - 1)];
        }
    }
    free(search.patterns);
    free(search.matches);
    free(search.losses);
}
