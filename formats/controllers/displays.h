/* Finds a display by name: a listed module, or `controller:WxH` for any other. */
#ifndef FORMATS_CONTROLLERS_DISPLAYS_H
#define FORMATS_CONTROLLERS_DISPLAYS_H

#include "core/buffer.h"
#include "core/display.h"

/* A module's name or part number in any letter case, or `controller:WxH`. Errors suggest a name. */
bool display_find(const char *name, Display *display, Error *err);

/* Row `index` of the table; false past its end. */
bool display_listed(size_t index, Display *display);

/* Appends the names that may stand before the colon. */
void display_list_families(Buffer *out);

/* Stands in where no display is named: no size limit, square dots, positive glass. */
Display display_none(void);

#endif
