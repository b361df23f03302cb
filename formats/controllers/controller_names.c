#include "formats/controllers/controller_names.h"

#include "core/device/wiring.h"
#include "formats/controllers/display_table.h"

#include <stdio.h>

static bool has(const Controller *controller, ControllerQuery query)
{
    return controller && (controller->features & query.features) == query.features &&
           (controller->controls & query.controls) == query.controls &&
           wiring_find(controller, query.wiring);
}

static bool is_named(const DisplayFamily *family, ControllerQuery query)
{
    for (const DisplayFamily *earlier = display_families; earlier < family; earlier++)
        if (earlier->controller == family->controller)
            return false;
    return has(family->controller, query) && !has(family->controller->extends, query);
}

ControllerNames controller_names(ControllerQuery query, const char *article)
{
    ControllerNames names = {0};
    for (const DisplayFamily *family = display_families; family->name; family++)
        names.count += is_named(family, query);

    Buffer text = {0};
    int left = names.count;
    for (const DisplayFamily *family = display_families; family->name; family++) {
        if (!is_named(family, query))
            continue;
        left--;
        buffer_printf(&text, "%s%s%s", article, family->controller->name,
                      left > 1    ? ", "
                      : left == 1 ? " and "
                                  : "");
    }
    snprintf(names.text, sizeof names.text, "%s", buffer_text(&text));
    buffer_free(&text);
    return names;
}
