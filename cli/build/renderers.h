/* The versions of the libraries that draw outlines, on which an asset's dots depend. A build
 * records them in generated source, where they explain a difference but never count as one. */
#ifndef CLI_BUILD_RENDERERS_H
#define CLI_BUILD_RENDERERS_H

#include "cli/build/job.h"

/* Start from {0}. */
typedef struct {
    unsigned used; /* by any job so far */
    char svg[64];
} Renderers;

/* Gives the job's assets a `drawn by` setting, if it read an outline font or an SVG, and says
 * whether it did. */
bool renderers_record(Renderers *renderers, Job *job);

/* Whether two outputs are equal but for those settings. */
bool renderers_alone_differ(const Buffer *old, const Buffer *fresh);
/* Appends to the line about a stale output, if its versions are not the fresh one's. */
void renderers_explain(const Renderers *renderers, const char *path, const Buffer *old,
                       const Buffer *fresh, Buffer *line);

#endif
