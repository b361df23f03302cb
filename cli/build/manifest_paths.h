/* Paths in a manifest: relative to it, with either kind of slash, and perhaps patterns. */
#ifndef CLI_BUILD_MANIFEST_PATHS_H
#define CLI_BUILD_MANIFEST_PATHS_H

#include "core/text.h"

/* A new string: the path as seen from the current folder. */
char *manifest_path(const char *manifest, const char *value);

/* The same for a file to be read, which may be spelled in another letter case, as on Windows. */
char *manifest_input_path(const char *manifest, const char *value);

typedef enum { INPUT_FILES, INPUT_FRAMES, INPUT_FONTS } InputKind;

/*
 * Adds the files that an `input` names: one path, a pattern, or several of either with commas or
 * spaces between. The folders that patterns were matched in go to `folders`. A pattern's files
 * come in byte order, or as frames in the order of their numbers. Fonts may be any FontName.
 */
bool manifest_inputs(const char *manifest, const char *value, InputKind kind, StringList *paths,
                     StringList *folders, Error *err);

#endif
