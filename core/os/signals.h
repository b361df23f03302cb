/* What Ctrl-C, SIGTERM and their like do: end the program without leaving temporary files, or ask
 * it to stop when it can.
 *
 * Signals belong to the process, so this is the host's one piece of global state. */
#ifndef CORE_OS_SIGNALS_H
#define CORE_OS_SIGNALS_H

#include <stdbool.h>

/* From now on the first Ctrl-C, SIGTERM or SIGHUP only interrupts a wait. The same again kills. */
void signals_catch(void);

bool signals_caught(void);

/* If a signal was caught, dies of it, so that a calling shell stops too. */
void signals_pass_on(void);

/* Between these two, signals wait. They nest. */
void signals_hold(void);
void signals_release(void);

/* While this is on, a full quota or a closed pipe makes a write fail instead of killing. */
void signals_survive_writes(bool on);

/* A file to remove if a signal ends the program. It must stay where it is while it is listed. */
typedef struct Leftover {
    const char *path;
    struct Leftover *next, *previous;
} Leftover;

void signals_add_leftover(Leftover *leftover, const char *path);
void signals_drop_leftover(Leftover *leftover);

/* Removes the listed files now, for a program that has to end at once. */
void signals_remove_leftovers(void);

#endif
