/* Several assets side by side in one picture. */
#ifndef CLI_CONSOLE_CONTACT_SHEET_H
#define CLI_CONSOLE_CONTACT_SHEET_H

#include "core/text.h"
#include "formats/assets/asset.h"

/* Appends a PNG of each asset's first view on its own glass, below its label. */
void contact_sheet_png(const AssetList *assets, const StringList *labels, Buffer *out);

#endif
