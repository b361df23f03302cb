/* Which plural form goes with a number, worked out from gettext's Plural-Forms. */
#ifndef FORMATS_MESSAGES_PLURAL_H
#define FORMATS_MESSAGES_PLURAL_H

#include "core/error.h"

#include <stdint.h>

/* Beyond these numbers, n takes the form of 100 + n % 100. */
enum { PLURAL_NUMBERS = 200, PLURAL_MOST_FORMS = 16 };

#define PLURAL_ENGLISH "nplurals=2; plural=n != 1;"

typedef struct {
    int count;
    uint8_t forms[PLURAL_NUMBERS];
    long first_wrong; /* a larger number for which that is not so; 0 if none was found */
} PluralRule;

/* From a value such as PLURAL_ENGLISH. */
bool plural_rule_parse(const char *text, PluralRule *rule, Error *err);

#endif
