/* Names the faulty data line from experiments whose own commands went over the faulty bus.
 *
 * Every single fault is tried against every finding. A fault that would have spoiled a finding's
 * commands predicts only that the experiment fails; any other predicts the very byte. */
#ifndef CORE_DEVICE_LINE_FAULTS_H
#define CORE_DEVICE_LINE_FAULTS_H

#include <stddef.h>
#include <stdint.h>

enum { FINDING_MOST_COMMANDS = 2, LINE_FAULTS_MOST = 8 + 28 };

typedef struct {
    uint8_t code;
    uint8_t care; /* the bits that must arrive intact; 0 for no command */
} NeededCommand;

typedef struct {
    NeededCommand commands[FINDING_MOST_COMMANDS];
    uint8_t expected;
    uint8_t known; /* the bits of `expected` that a sound module is bound to give */
    uint8_t got;
} Finding;

/* A set of data lines, DB0 in bit 0: one that is stuck high or open, or two that are shorted. */
typedef uint8_t LineFault;

typedef struct {
    LineFault best[LINE_FAULTS_MOST]; /* those that explain the findings equally well */
    size_t count;                     /* 0 if a sound bus explains them as well as any fault */
    int doubt;                        /* 0 if they explain every finding */
} LineFaults;

/* `lines` marks the data lines that are wired. */
LineFaults line_faults_rank(const Finding *findings, size_t count, uint8_t lines);

#endif
