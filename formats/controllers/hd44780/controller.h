/* The HD44780 and its clones, such as the ST7066U. */
#ifndef FORMATS_CONTROLLERS_HD44780_CONTROLLER_H
#define FORMATS_CONTROLLERS_HD44780_CONTROLLER_H

#include "core/device/connector.h"

extern const Controller controller_hd44780;

/* The 16 pins that most of its modules have. */
extern const ConnectorPin hd44780_usual_pins[];

#endif
