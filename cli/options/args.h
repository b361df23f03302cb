/* The options and operands given to one command, on the command line or in a manifest. */
#ifndef CLI_OPTIONS_ARGS_H
#define CLI_OPTIONS_ARGS_H

#include "cli/options/command.h"
#include "core/text.h"

typedef struct {
    const Option *option;
    char *value; /* "yes" or "no" for a switch; a choice in the table's own spelling */
    int line;    /* in the manifest */
} Arg;

/* Start from {.command = ...}. */
struct Args {
    const Command *command;
    const char *manifest; /* its path, or NULL on the command line */
    Arg *given;
    size_t given_count;
    StringList operands;
};

/* Reads the words after the command's name. Names are never abbreviated, so that a new option
 * cannot change what an old script means. */
bool args_parse(Args *args, int count, char *const *words, Error *err);
/* Adds one option, checking a choice or a switch's value. */
bool args_add(Args *args, const Option *option, const char *value, int line, Error *err);
bool args_check_operands(const Args *args, Error *err);
void args_free(Args *args);

/* The rest take a long name. One that the command does not have reads as not given. */
bool args_has(const Args *args, const char *name);
/* The last value, or NULL. */
const char *args_string(const Args *args, const char *name);
/* Value `index` of a repeating option, or NULL past the last. */
const char *args_nth(const Args *args, const char *name, size_t index);
bool args_switch(const Args *args, const char *name);
/* The index among the option's choices. */
int args_choice(const Args *args, const char *name, int otherwise);

/* These leave the result alone if the option is not given, so put the default there first. */
bool args_int(const Args *args, const char *name, int least, int most, int *value, Error *err);
bool args_double(const Args *args, const char *name, double least, double most, double *value,
                 Error *err);
/* Two numbers, as "WxH" or "X,Y". */
bool args_pair(const Args *args, const char *name, int least, int most, int pair[2], Error *err);

/* Puts the option's name, or its place in the manifest, before the message in `err`. */
void args_blame(const Args *args, const char *name, Error *err);
/* A usage error about one option; false, like FAIL. */
#define FAIL_OPTION(args, name, err, ...)                                                          \
    (error_set(err, ERROR_USAGE, __VA_ARGS__), args_blame(args, name, err), false)

#endif
