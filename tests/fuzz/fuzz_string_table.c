/* The bytes of a table of strings, as `preview` reads them. */
#include "tests/fuzz/fuzz.h"

#include "core/mem.h"
#include "fonts/strings/string_sheet.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Error err = {0};
    AssetList assets = {0};
    Asset *asset = assets_add_empty(&assets, "strings");
    asset->name = mem_string("table");
    buffer_append(&asset_array(asset, "")->bytes, data, size);
    if (fuzz_outcome(string_sheet_add(asset, NULL, &err), &err))
        REQUIRE(asset->view_count == 1 && string_sheet_recognises(&asset->arrays[0]->bytes));
    assets_free(&assets);
    return 0;
}
