/* Finds the shortest u8g2 run-length code for a glyph, for every pair of field widths at once.
 *
 * A unit is a count of zeros, a count of ones, and one bit for each time that the pair occurs.
 * Runs may be cut anywhere, and a good cut lets a neighbouring pair repeat. */
#ifndef FONTS_ENCODERS_U8G2_RUNS_H
#define FONTS_ENCODERS_U8G2_RUNS_H

#include <stddef.h>
#include <stdint.h>

enum {
    RUNS_MAX_BITS = 8,
    RUNS_CODINGS = RUNS_MAX_BITS * RUNS_MAX_BITS, /* a coding is one choice of the two widths */
    RUNS_TOO_LONG = 4096,                         /* lengths stop here: no record holds as much */
};

typedef struct {
    int zeros, ones, times;
} RunUnit;

typedef struct RunCoder RunCoder;

int runs_zero_bits(int coding);
int runs_one_bits(int coding);

RunCoder *run_coder_new(void);
void run_coder_free(RunCoder *coder);

/* Takes a glyph's dots, a byte each, and returns the least number of bits that each coding needs
 * for them. The result belongs to the coder and lasts until the next call. */
const int16_t *run_coder_measure(RunCoder *coder, const uint8_t *dots, size_t count);

/* The units that reach that length for the glyph last measured, which must be under RUNS_TOO_LONG
 * in this coding. They belong to the coder and last until the next call. */
const RunUnit *run_coder_units(RunCoder *coder, int coding, size_t *count);

#endif
