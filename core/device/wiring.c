#include "core/device/wiring.h"

#include <string.h>

const Wiring *wiring_find(const Controller *controller, const char *name)
{
    for (const Wiring *wiring = controller->wirings; wiring && wiring->name; wiring++)
        if (!name || strcmp(wiring->name, name) == 0)
            return wiring;
    return NULL;
}
