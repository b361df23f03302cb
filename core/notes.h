/* Warnings, and details for -v, collected for cli/ to print. Start from {0}. */
#ifndef CORE_NOTES_H
#define CORE_NOTES_H

#include "core/text.h"

typedef struct {
    StringList warnings;
    StringList details;
} Notes;

/* One sentence each, without a final full stop or newline. `notes` may be NULL. */
void notes_warn(Notes *notes, const char *format, ...) PRINTF_LIKE(2, 3);
void notes_detail(Notes *notes, const char *format, ...) PRINTF_LIKE(2, 3);
/* Copies both kinds, each after `label` and a colon unless that is NULL. */
void notes_add_all(Notes *notes, const char *label, const Notes *more);

void notes_free(Notes *notes);

#endif
