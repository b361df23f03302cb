#include "cli/build/overview.h"

#include "cli/console/contact_sheet.h"
#include "core/numeric.h"
#include "core/text.h"

#include <stdlib.h>
#include <string.h>

size_t overview_cost(const AssetList *assets)
{
    size_t total = 0;
    for (size_t i = 0; i < assets->count; i++)
        total += asset_cost(assets->items[i]);
    return total;
}

void overview_table(const AssetList *assets, size_t budget, Buffer *out)
{
    int width = (int)strlen("budget"), kind_width = (int)strlen("image");
    for (size_t i = 0; i < assets->count; i++) {
        width = int_max(width, (int)strlen(assets->items[i]->name));
        kind_width = int_max(kind_width, (int)strlen(assets->items[i]->kind));
    }
    buffer_printf(out, "%-*s  %8s  %-*s  %s\n", width, "ASSET", "BYTES", kind_width, "KIND",
                  "DISPLAY");
    for (size_t i = 0; i < assets->count; i++) {
        const Asset *asset = assets->items[i];
        buffer_printf(out, "%-*s  %8zu  %-*s  %s\n", width, asset->name, asset_cost(asset),
                      kind_width, asset->kind, asset->display.name);
    }
    buffer_printf(out, "%-*s  %8zu\n", width, "total", overview_cost(assets));
    if (budget)
        buffer_printf(out, "%-*s  %8zu\n", width, "budget", budget);
}

void overview_sheet(const AssetList *assets, Buffer *out)
{
    StringList labels = {0};
    for (size_t i = 0; i < assets->count; i++) {
        char *label =
            text_format("%s, %zu B", assets->items[i]->name, asset_cost(assets->items[i]));
        strings_add(&labels, label);
        free(label);
    }
    contact_sheet_png(assets, &labels, out);
    strings_free(&labels);
}
