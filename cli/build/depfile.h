/* Dependency files in the syntax that Make, Ninja and CMake share. */
#ifndef CLI_BUILD_DEPFILE_H
#define CLI_BUILD_DEPFILE_H

#include "formats/files/outputs.h"

/* Adds the file at `path`, with a rule that makes the outputs from `first` on depend on `inputs`.
 */
bool depfile_add(const char *path, const StringList *inputs, Outputs *outputs, size_t first,
                 Error *err);

#endif
