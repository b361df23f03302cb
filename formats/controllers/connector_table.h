/* The connectors of the listed modules, from their datasheets. */
#ifndef FORMATS_CONTROLLERS_CONNECTOR_TABLE_H
#define FORMATS_CONTROLLERS_CONNECTOR_TABLE_H

#include "core/device/connector.h"

/* The module's own connector, else its controller's signals. NULL if the stub cannot drive it. */
const Connector *connector_find(const Display *display);

#endif
