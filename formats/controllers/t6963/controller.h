/* The T6963C, and the RA6963, which adds a few commands to it. */
#ifndef FORMATS_CONTROLLERS_T6963_CONTROLLER_H
#define FORMATS_CONTROLLERS_T6963_CONTROLLER_H

#include "core/controller.h"

extern const Controller controller_t6963, controller_ra6963;

#endif
