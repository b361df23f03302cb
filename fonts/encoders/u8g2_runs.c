/* The dots are a list of pairs: a run of zeros, then a run of ones. Only a unit that repeats can
 * reach from one pair into the next, so the best code is a shortest path over pair boundaries
 * with two kinds of step: one pair on its own, or a chain of pairs that one unit spans, with the
 * first pair's spare zeros before it and the last pair's spare ones after it.
 *
 * Each cost is a row of all 64 codings, so that the compiler can work on several at a time. */
#include "fonts/encoders/u8g2_runs.h"

#include "core/mem.h"
#include "core/numeric.h"

#include <stdbool.h>
#include <stdlib.h>

typedef struct {
    int16_t bits[RUNS_CODINGS];
} Costs;

/* What a run of one colour and length costs. */
typedef struct {
    Costs alone;  /* in units that hold nothing else */
    Costs spare;  /* what is left after giving the best share to a unit with both colours */
    Costs shared; /* all of it in such a unit: nothing if it fits the field, else too long */
} RunCosts;

typedef struct {
    RunCosts *by_length;
    int known;
    bool ones;
} RunTable;

typedef struct {
    int zeros, ones;
} Pair;

struct RunCoder {
    RunTable zeros, ones;
    Costs unit; /* the two count fields */
    int *changes;
    Pair *pairs;
    Costs *best; /* best[i] codes the first i pairs */
    size_t pair_count, capacity;
    RunUnit units[RUNS_TOO_LONG];
};

int runs_zero_bits(int coding)
{
    return coding / RUNS_MAX_BITS + 1;
}

int runs_one_bits(int coding)
{
    return coding % RUNS_MAX_BITS + 1;
}

static int16_t least(int16_t a, int16_t b)
{
    return a < b ? a : b;
}

static int unit_bits(int coding)
{
    return runs_zero_bits(coding) + runs_one_bits(coding);
}

static int table_limit(const RunTable *table, int coding)
{
    return (1 << (table->ones ? runs_one_bits(coding) : runs_zero_bits(coding))) - 1;
}

/* Into how many equal parts one unit should cut a run; 0 if two units (full counts, then the
 * remainder) are shorter. Three never are. */
static int equal_parts(int length, int limit, int coding)
{
    int fewest = (length + limit - 1) / limit;
    for (int parts = fewest; parts <= fewest + unit_bits(coding); parts++)
        if (length % parts == 0)
            return parts;
    return 0;
}

static int16_t alone_bits(int length, int limit, int coding)
{
    if (length == 0)
        return 0;
    int parts = equal_parts(length, limit, coding);
    int bits = unit_bits(coding) + (parts ? parts : unit_bits(coding) + length / limit + 1);
    return (int16_t)(bits < RUNS_TOO_LONG ? bits : RUNS_TOO_LONG);
}

static void table_extend(RunTable *table, int longest)
{
    if (longest < table->known)
        return;
    table->by_length = mem_resize(table->by_length, (size_t)longest + 1, sizeof(RunCosts));
    for (int length = table->known; length <= longest; length++) {
        RunCosts *run = &table->by_length[length];
        for (int coding = 0; coding < RUNS_CODINGS; coding++) {
            int limit = table_limit(table, coding);
            int16_t spare = RUNS_TOO_LONG;
            for (int share = 1; share <= limit && share <= length; share++)
                spare = least(spare, table->by_length[length - share].alone.bits[coding]);
            run->alone.bits[coding] = alone_bits(length, limit, coding);
            run->spare.bits[coding] = spare;
            run->shared.bits[coding] = length <= limit ? 0 : RUNS_TOO_LONG;
        }
    }
    table->known = longest + 1;
}

RunCoder *run_coder_new(void)
{
    RunCoder *coder = mem_alloc(1, sizeof *coder);
    coder->ones.ones = true;
    for (int coding = 0; coding < RUNS_CODINGS; coding++)
        coder->unit.bits[coding] = (int16_t)unit_bits(coding);
    return coder;
}

void run_coder_free(RunCoder *coder)
{
    free(coder->zeros.by_length);
    free(coder->ones.by_length);
    free(coder->changes);
    free(coder->pairs);
    free(coder->best);
    free(coder);
}

/* Run lengths are unpredictable, so the changes of colour are collected without a branch. */
static void find_pairs(RunCoder *coder, const uint8_t *dots, size_t count)
{
    if (count + 2 > coder->capacity) {
        coder->capacity = count + 2;
        coder->changes = mem_resize(coder->changes, coder->capacity, sizeof(int));
        coder->pairs = mem_resize(coder->pairs, coder->capacity, sizeof(Pair));
        coder->best = mem_resize(coder->best, coder->capacity, sizeof(Costs));
    }
    int *changes = coder->changes;
    size_t found = 0;
    uint8_t before = 0;
    for (size_t at = 0; at < count; before = dots[at++]) {
        changes[found] = (int)at;
        found += dots[at] ^ before;
    }
    changes[found] = changes[found + 1] = (int)count;
    coder->pair_count = count ? found / 2 + 1 : 0;
    Pair longest = {0};
    for (size_t i = 0; i < coder->pair_count; i++) {
        Pair pair = {.zeros = changes[2 * i] - (i ? changes[2 * i - 1] : 0),
                     .ones = changes[2 * i + 1] - changes[2 * i]};
        longest = (Pair){int_max(longest.zeros, pair.zeros), int_max(longest.ones, pair.ones)};
        coder->pairs[i] = pair;
    }
    table_extend(&coder->zeros, longest.zeros);
    table_extend(&coder->ones, longest.ones);
}

/* The earliest pair from which one unit can repeat up to pair `last`; `last` if there is none. */
static size_t chain_start(const Pair *pairs, size_t last)
{
    if (last == 0 || pairs[last - 1].ones > pairs[last].ones)
        return last;
    size_t first = last;
    while (first > 0 && pairs[first].zeros == pairs[last].zeros &&
           pairs[first - 1].ones == pairs[last - 1].ones &&
           pairs[first - 1].zeros >= pairs[last].zeros && last - first < RUNS_TOO_LONG)
        first--;
    return first;
}

static inline Costs step_single(const RunCoder *coder, size_t pair)
{
    const RunCosts *zeros = &coder->zeros.by_length[coder->pairs[pair].zeros];
    const RunCosts *ones = &coder->ones.by_length[coder->pairs[pair].ones];
    const Costs *before = &coder->best[pair];
    Costs total;
    for (int c = 0; c < RUNS_CODINGS; c++) {
        int16_t apart = (int16_t)(zeros->alone.bits[c] + ones->alone.bits[c]);
        int16_t joined =
            (int16_t)(zeros->spare.bits[c] + coder->unit.bits[c] + 1 + ones->spare.bits[c]);
        total.bits[c] = least((int16_t)(before->bits[c] + least(apart, joined)), RUNS_TOO_LONG);
    }
    return total;
}

static inline Costs step_chain(const RunCoder *coder, size_t first, size_t last)
{
    const Pair *pairs = coder->pairs;
    const RunCosts *zeros = coder->zeros.by_length, *ones = coder->ones.by_length;
    const Costs *before = &coder->best[first];
    const Costs *head = &zeros[pairs[first].zeros - pairs[last].zeros].alone;
    const Costs *zero_field = &zeros[pairs[last].zeros].shared;
    const Costs *one_field = &ones[pairs[first].ones].shared;
    const Costs *tail = &ones[pairs[last].ones - pairs[first].ones].alone;
    int16_t times = (int16_t)(last - first + 1);
    Costs total;
    for (int c = 0; c < RUNS_CODINGS; c++)
        total.bits[c] = (int16_t)(before->bits[c] + head->bits[c] + coder->unit.bits[c] + times +
                                  zero_field->bits[c] + one_field->bits[c] + tail->bits[c]);
    return total;
}

const int16_t *run_coder_measure(RunCoder *coder, const uint8_t *dots, size_t count)
{
    find_pairs(coder, dots, count);
    coder->best[0] = (Costs){0};
    for (size_t last = 0; last < coder->pair_count; last++) {
        Costs best = step_single(coder, last);
        for (size_t first = chain_start(coder->pairs, last); first < last; first++) {
            Costs chain = step_chain(coder, first, last);
            for (int c = 0; c < RUNS_CODINGS; c++)
                best.bits[c] = least(best.bits[c], chain.bits[c]);
        }
        coder->best[last + 1] = best;
    }
    return coder->best[coder->pair_count].bits;
}

/* The path is walked backwards, so each of these puts its units before `next` and returns them. */
static RunUnit *put_unit(RunUnit *next, int zeros, int ones, int times)
{
    next[-1] = (RunUnit){.zeros = zeros, .ones = ones, .times = times};
    return next - 1;
}

static RunUnit *put_alone(RunUnit *next, const RunTable *table, int length, int coding)
{
    int limit = table_limit(table, coding);
    while (length > 0) {
        int parts = equal_parts(length, limit, coding);
        int count = parts ? length / parts : limit;
        int times = length / count;
        next = put_unit(next, table->ones ? 0 : count, table->ones ? count : 0, times);
        length -= count * times;
    }
    return next;
}

static int best_share(const RunTable *table, int length, int coding)
{
    int share = int_min(table_limit(table, coding), length);
    while (table->by_length[length - share].alone.bits[coding] !=
           table->by_length[length].spare.bits[coding])
        share--;
    return share;
}

const RunUnit *run_coder_units(RunCoder *coder, int coding, size_t *count)
{
    RunUnit *end = coder->units + RUNS_TOO_LONG, *next = end;
    const Pair *pairs = coder->pairs;
    for (size_t done = coder->pair_count; done > 0;) {
        size_t last = done - 1, first = chain_start(pairs, last);
        int bits = coder->best[done].bits[coding];
        while (first < last && step_chain(coder, first, last).bits[coding] != bits)
            first++;

        Pair middle = {0};
        if (first < last) {
            middle = (Pair){.zeros = pairs[last].zeros, .ones = pairs[first].ones};
        } else if (bits != coder->best[last].bits[coding] +
                               coder->zeros.by_length[pairs[last].zeros].alone.bits[coding] +
                               coder->ones.by_length[pairs[last].ones].alone.bits[coding]) {
            middle = (Pair){.zeros = best_share(&coder->zeros, pairs[last].zeros, coding),
                            .ones = best_share(&coder->ones, pairs[last].ones, coding)};
        }
        next = put_alone(next, &coder->ones, pairs[last].ones - middle.ones, coding);
        if (middle.zeros)
            next = put_unit(next, middle.zeros, middle.ones, (int)(done - first));
        next = put_alone(next, &coder->zeros, pairs[first].zeros - middle.zeros, coding);
        done = first;
    }
    *count = (size_t)(end - next);
    return next;
}
