/* The KS0108: 64x64 dots a chip, with up to four chips side by side. */
#ifndef FORMATS_CONTROLLERS_KS0108_CONTROLLER_H
#define FORMATS_CONTROLLERS_KS0108_CONTROLLER_H

#include "core/controller.h"

extern const Controller controller_ks0108;

#endif
