/* Names the controllers that have something, so that no message keeps a list of its own. */
#ifndef FORMATS_CONTROLLERS_CONTROLLER_NAMES_H
#define FORMATS_CONTROLLERS_CONTROLLER_NAMES_H

#include "core/controller.h"

/* Of the controllers that the stub drives, those that have all that is set here. */
typedef struct {
    unsigned features;
    unsigned controls;
    const char *wiring;
} ControllerQuery;

typedef struct {
    char text[200];
    int count;
} ControllerNames;

/* Such as "A, B and C", with `article` before each. A chip that extends one of them is left out. */
ControllerNames controller_names(ControllerQuery query, const char *article);

#endif
