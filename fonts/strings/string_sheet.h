/* Draws a table of strings from its bytes: a column for each language, and a row for each key. */
#ifndef FONTS_STRINGS_STRING_SHEET_H
#define FONTS_STRINGS_STRING_SHEET_H

#include "core/notes.h"
#include "formats/assets/asset.h"

/* Whether the bytes are a whole table, and not a picture that happens to start like one. */
bool string_sheet_recognises(const Buffer *bytes);
/* Adds the sheet as the asset's view. The asset may be damaged. */
bool string_sheet_add(Asset *asset, Notes *notes, Error *err);

#endif
