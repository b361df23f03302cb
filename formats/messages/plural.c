#include "formats/messages/plural.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_EXPRESSION = 1000, CHECKED_NUMBERS = 2200, MILLION = 1000000 };

/* The expression is C with the one variable n. It is evaluated as it is read. */
typedef struct {
    const char *at;
    uint64_t n;
    bool bad;
} Expression;

typedef enum {
    OR,
    AND,
    EQUAL,
    UNEQUAL,
    AT_MOST,
    AT_LEAST,
    LESS,
    MORE,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    MODULO
} Operator;

static const struct {
    const char *sign;
    int precedence;
} operators[] = {
    [OR] = {"||", 1},      [AND] = {"&&", 2},      [EQUAL] = {"==", 3}, [UNEQUAL] = {"!=", 3},
    [AT_MOST] = {"<=", 4}, [AT_LEAST] = {">=", 4}, [LESS] = {"<", 4},   [MORE] = {">", 4},
    [PLUS] = {"+", 5},     [MINUS] = {"-", 5},     [TIMES] = {"*", 6},  [OVER] = {"/", 6},
    [MODULO] = {"%", 6},
};

enum { UNARY_PRECEDENCE = 7 };

static bool take(Expression *in, const char *sign)
{
    while (*in->at == ' ' || *in->at == '\t')
        in->at++;
    bool found = *in->at == *sign && (!sign[1] || in->at[1] == sign[1]);
    in->at += found ? strlen(sign) : 0;
    return found;
}

static uint64_t apply(Operator which, uint64_t a, uint64_t b)
{
    const uint64_t results[] = {
        [OR] = a || b,
        [AND] = a && b,
        [EQUAL] = a == b,
        [UNEQUAL] = a != b,
        [AT_MOST] = a <= b,
        [AT_LEAST] = a >= b,
        [LESS] = (a < b),
        [MORE] = (a > b),
        [PLUS] = a + b,
        [MINUS] = a - b,
        [TIMES] = a * b,
        [OVER] = b ? a / b : 0,
        [MODULO] = b ? a % b : 0,
    };
    return results[which];
}

/* NOLINTNEXTLINE(misc-no-recursion): the expression's length limits the depth */
static uint64_t evaluate(Expression *in, int least_precedence)
{
    uint64_t value = in->n;
    if (take(in, "!")) {
        value = !evaluate(in, UNARY_PRECEDENCE);
    } else if (take(in, "(")) {
        value = evaluate(in, 0);
        in->bad |= !take(in, ")");
    } else if (!take(in, "n")) {
        in->bad |= *in->at < '0' || *in->at > '9';
        for (value = 0; *in->at >= '0' && *in->at <= '9'; in->at++)
            value = value * 10 + (uint64_t)(*in->at - '0');
    }
    for (size_t i = 0; i < COUNT_OF(operators);) {
        if (operators[i].precedence < least_precedence || !take(in, operators[i].sign)) {
            i++;
            continue;
        }
        value = apply((Operator)i, value, evaluate(in, operators[i].precedence + 1));
        i = 0;
    }
    if (least_precedence > 0 || !take(in, "?"))
        return value;
    uint64_t then = evaluate(in, 0);
    in->bad |= !take(in, ":");
    uint64_t otherwise = evaluate(in, 0);
    return value ? then : otherwise;
}

/* What follows "name =", or NULL. */
static const char *value_of(const char *text, const char *name)
{
    for (; (text = strstr(text, name)); text++) {
        Expression in = {.at = text + strlen(name)};
        if (take(&in, "="))
            return in.at;
    }
    return NULL;
}

bool plural_rule_parse(const char *text, PluralRule *rule, Error *err)
{
    const char *count = value_of(text, "nplurals"), *formula = value_of(text, "plural");
    long forms = count ? strtol(count, NULL, 10) : 0;
    if (!formula || forms < 1 || forms > PLURAL_MOST_FORMS || strlen(formula) > LONGEST_EXPRESSION)
        return FAIL(err, ERROR_INPUT,
                    "the header needs a line such as \"Plural-Forms: " PLURAL_ENGLISH
                    "\", with at most %d forms",
                    PLURAL_MOST_FORMS);
    *rule = (PluralRule){.count = (int)forms};
    for (long i = 0; i <= CHECKED_NUMBERS; i++) {
        long n = i < CHECKED_NUMBERS ? i : MILLION; /* for which some languages have a form */
        Expression in = {.at = formula, .n = (uint64_t)n};
        uint64_t form = evaluate(&in, 0);
        if (in.bad || (!take(&in, ";") && *in.at))
            return FAIL(err, ERROR_INPUT, "the header's Plural-Forms has no valid formula");
        if (form >= (uint64_t)forms)
            return FAIL(err, ERROR_INPUT,
                        "the header's Plural-Forms has %ld forms, but chooses another for n = %ld",
                        forms, n);
        if (n < PLURAL_NUMBERS)
            rule->forms[n] = (uint8_t)form;
        else if (form != rule->forms[100 + n % 100] && !rule->first_wrong)
            rule->first_wrong = n;
    }
    return true;
}
