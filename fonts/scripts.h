/* What each writing system asks of those who draw it. A script goes by its ISO 15924 tag. */
#ifndef FONTS_SCRIPTS_H
#define FONTS_SCRIPTS_H

#include <stdbool.h>
#include <stdint.h>

/* 0 for what scripts share, such as digits, punctuation and accents. */
uint32_t script_of(uint32_t character);

/* Each character has one shape and follows the one before, from left to right. */
bool script_is_plain(uint32_t script);
/* Its letters are meant to touch. */
bool script_joins(uint32_t script);
/* It is unreadable without a font's own rules for combining its letters. */
bool script_needs_rules(uint32_t script);

#endif
