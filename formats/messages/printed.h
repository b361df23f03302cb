/* The text that a program prints, given its source code or its translations. */
#ifndef FORMATS_MESSAGES_PRINTED_H
#define FORMATS_MESSAGES_PRINTED_H

#include "core/buffer.h"
#include "core/notes.h"

/* Set the first two, and free the others even after a failure. */
typedef struct {
    const char *encoding; /* of a file that is not Unicode, or NULL */
    const char *codepage; /* of the bytes that C escapes give, or NULL for the same */
    Buffer text;          /* composed UTF-8 */
    Buffer numbers;       /* what printf may make of its placeholders */
} Printed;

/* C, C++, JSON and .po are known by the path's extension, and .mo by its bytes. Any other file is
 * plain text, and all of it counts. */
bool printed_read(const char *path, const Buffer *bytes, Printed *printed, Notes *notes,
                  Error *err);

#endif
