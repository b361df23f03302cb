#include "cli/build/manifest_paths.h"

#include "cli/build/counting_order.h"
#include "core/mem.h"
#include "core/os/file.h"
#include "fonts/sources/font_name.h"

#include <string.h>

static const char wildcards[] = "*?[";

static char *with_slashes(const char *value)
{
    char *path = mem_string(value);
    for (char *at = path; (at = strchr(at, '\\'));)
        *at = '/';
    return path;
}

char *manifest_path(const char *manifest, const char *value)
{
    char *relative = with_slashes(value);
    char *path = strcmp(value, "-") == 0 ? mem_string(value) : path_beside(manifest, relative);
    free(relative);
    return path;
}

/* Wildcards count only in the value, and there only if `wild`. Folders are left out. */
static size_t match(const char *manifest, const char *value, bool wild, bool any_case,
                    StringList *paths)
{
    char *path = manifest_path(manifest, value);
    const char *own = path + strlen(path) - strlen(value);
    Buffer pattern = {0};
    bool in_class = false;
    for (const char *at = path; *at; at++) {
        bool special = strchr(wildcards, *at) || *at == '\\';
        in_class = wild && at >= own && (*at == '[' || (in_class && *at != ']'));
        if (special && !(wild && at >= own))
            buffer_printf(&pattern, "\\%c", *at);
        else if (any_case && at >= own && !in_class && text_lower(*at) != text_upper(*at))
            buffer_printf(&pattern, "[%c%c]", text_lower(*at), text_upper(*at));
        else
            buffer_byte(&pattern, (uint8_t)*at);
    }
    StringList found = {0};
    size_t before = paths->count;
    file_glob(buffer_text(&pattern), &found);
    for (size_t i = 0; i < found.count; i++)
        if (!file_is_folder(found.items[i]))
            strings_add(paths, found.items[i]);
    strings_free(&found);
    buffer_free(&pattern);
    free(path);
    return paths->count - before;
}

char *manifest_input_path(const char *manifest, const char *value)
{
    char *path = manifest_path(manifest, value);
    StringList found = {0};
    if (!file_exists(path) && match(manifest, value, false, true, &found) == 1) {
        free(path);
        path = mem_string(found.items[0]);
    }
    strings_free(&found);
    return path;
}

/* A font may have a size after its name, and may be named by its family. */
static bool add_font(const char *manifest, const char *value, StringList *paths)
{
    size_t length = font_name_length(value);
    char *name = text_format("%.*s", (int)length, value);
    char *path = manifest_input_path(manifest, name);
    char *sized = text_format("%s%s", path, value + length);
    bool known = font_name_is_word(value) || (value[length] && file_exists(path));
    if (known)
        strings_add(paths, sized);
    free(sized);
    free(path);
    free(name);
    return known;
}

static bool add_one(const char *manifest, const char *value, InputKind kind, StringList *paths,
                    StringList *folders)
{
    char *path = manifest_input_path(manifest, value);
    bool exists = file_exists(path) && strcmp(path, "-") != 0;
    if (exists)
        strings_add(paths, path);
    free(path);
    exists = exists || (kind == INPUT_FONTS && add_font(manifest, value, paths));
    size_t first = paths->count;
    if (exists || !strpbrk(value, wildcards) ||
        !(match(manifest, value, true, false, paths) || match(manifest, value, true, true, paths)))
        return exists;
    if (kind == INPUT_FRAMES)
        counting_order_sort(paths->items + first, paths->count - first);
    for (size_t i = first; i < paths->count; i++) {
        const char *file = paths->items[i];
        int length = (int)(path_base(file) - file);
        char *folder = length ? text_format("%.*s", length - (length > 1), file) : mem_string(".");
        if (i == first || strcmp(folders->items[folders->count - 1], folder) != 0)
            strings_add(folders, folder);
        free(folder);
    }
    return true;
}

bool manifest_inputs(const char *manifest, const char *value, InputKind kind, StringList *paths,
                     StringList *folders, Error *err)
{
    if (!value[0])
        return FAIL(err, ERROR_INPUT, "no file is named");
    if (add_one(manifest, value, kind, paths, folders))
        return true;
    StringList pieces = {0};
    bool commas = strchr(value, ',');
    strings_split(&pieces, value, commas ? ',' : ' ');
    const char *missing = NULL;
    size_t before = paths->count;
    for (size_t i = 0; i < pieces.count; i++) {
        const char *piece = text_trim(pieces.items[i]);
        if (piece[0] && !add_one(manifest, piece, kind, paths, folders) && !missing)
            missing = piece;
    }
    if (paths->count == before)
        missing = value;
    if (missing) {
        char *path = manifest_path(manifest, missing);
        error_set(err, ERROR_INPUT, "%s: %s; paths are relative to the manifest", path,
                  strpbrk(missing, wildcards) ? "no file matches" : "no such file");
        free(path);
    }
    strings_free(&pieces);
    return !missing;
}
