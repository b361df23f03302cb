/* lcdcast export: the runtime's sources or the stub's sketch, from copies inside the program. */
#include "cli/console/report.h"
#include "core/mem.h"
#include "core/os/file.h"

#include <string.h>

/* The Arduino IDE opens a sketch only from a folder of its own name. */
#define SKETCH_FOLDER "lcdcast_stub"

typedef struct {
    const char *set;
    const char *name;
    const char *text;
} Exported;

static const Exported exported[] = {
#include "exported.inc"
};

static const OptionGroup export_options = {
    .title = "Output",
    .options =
        (const Option[]){
            {.name = "output",
             .letter = 'o',
             .value = "FOLDER",
             .is_path = true,
             .help = "where the files go; it is made if need be (default: the current folder)"},
            {.name = "force", .help = "replace files that differ, losing any changes to them"},
            {0},
        },
};

static bool check_set(const char *set, Error *err)
{
    Suggestion near = {.word = set};
    for (size_t i = 0; i < COUNT_OF(exported); i++) {
        if (strcmp(set, exported[i].set) == 0)
            return true;
        suggestion_offer(&near, exported[i].set);
    }
    error_set(err, ERROR_USAGE, "cannot export '%s'", set);
    suggestion_append(&near, "", "name runtime or sketch", err);
    return false;
}

static void drop_final_slashes(Buffer *path)
{
    while (path->size > 0 && path->data[path->size - 1] == '/')
        buffer_truncate(path, path->size - 1);
}

static bool is_sketch_folder(const char *folder)
{
    char *absolute = path_absolute(folder);
    Buffer path = {0};
    buffer_printf(&path, "%s/", absolute);
    while (path.size >= 3 && strcmp(buffer_text(&path) + path.size - 3, "/./") == 0)
        buffer_truncate(&path, path.size - 2);
    drop_final_slashes(&path);
    bool is = strcmp(path_base(buffer_text(&path)), SKETCH_FOLDER) == 0;
    buffer_free(&path);
    free(absolute);
    return is;
}

/* Gives the folder with a final slash. */
static bool choose_folder(const Args *args, const char *set, Buffer *folder, Error *err)
{
    const char *given = args_has(args, "output") ? args_string(args, "output") : ".";
    if (!*given || strcmp(given, "-") == 0)
        return FAIL_OPTION(args, "output", err, "needs a folder, since there are several files");
    if (file_exists(given) && !file_is_folder(given))
        return FAIL(err, ERROR_INPUT, "%s: is a file; name a folder with -o", given);
    buffer_string(folder, given);
    drop_final_slashes(folder);
    buffer_byte(folder, '/');
    if (strcmp(set, "sketch") == 0 && !is_sketch_folder(given))
        buffer_string(folder, SKETCH_FOLDER "/");
    return true;
}

/* Lists in `differing` the files that are there with other contents. */
static void collect(const char *set, const char *folder, Outputs *outputs, Buffer *differing,
                    Notes *notes)
{
    for (size_t i = 0; i < COUNT_OF(exported); i++) {
        if (strcmp(set, exported[i].set) != 0)
            continue;
        Buffer path = {0};
        buffer_printf(&path, "%s%s", folder, exported[i].name);
        buffer_string(outputs_add(outputs, buffer_text(&path)), exported[i].text);
        Output *output = &outputs->items[outputs->count - 1];
        output->forced = true; /* a file that differs stops the export, unless --force is given */
        output->skip = file_holds(output->path, &output->bytes);
        if (!output->skip && file_exists(output->path))
            buffer_printf(differing, "%s%s", differing->size ? ", " : "", exported[i].name);
        notes_detail(notes, "%s: %s", output->path, output->skip ? "up to date" : "written");
        buffer_free(&path);
    }
}

static bool run(const Args *args, Error *err)
{
    const char *set = args->operands.items[0];
    Buffer folder = {0};
    Buffer differing = {0};
    Outputs outputs = {.make_folders = true};
    Notes notes = {0};
    bool ok = check_set(set, err) && choose_folder(args, set, &folder, err);
    if (ok)
        collect(set, buffer_text(&folder), &outputs, &differing, &notes);
    if (ok && differing.size && !args_switch(args, "force"))
        ok = FAIL(err, ERROR_INPUT,
                  "%s: %s: changed, or from another version of lcdcast, so nothing was written; "
                  "choose another folder with -o, or overwrite with --force",
                  buffer_text(&folder), buffer_text(&differing));
    ok = ok && outputs_commit(&outputs, &notes, err);
    if (ok)
        report_notes(args, &notes);
    notes_free(&notes);
    outputs_free(&outputs);
    buffer_free(&differing);
    buffer_free(&folder);
    return ok;
}

const Command command_export = {
    .name = "export",
    .order = 92,
    .operands = "runtime|sketch",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "write out the runtime's sources, or the stub as an Arduino sketch",
    .description =
        "`runtime` writes lcdcast.h and the files beside it, which draw assets in your own "
        "firmware. They work as they are in an Arduino sketch's folder.\n\n"
        "`sketch` writes the stub, for boards that `flash` does not know. It goes into a folder "
        "called " SKETCH_FOLDER ", as the Arduino IDE requires, inside the one that you name.\n\n"
        "If one of the files is there already with other contents, nothing is written.",
    .groups = (const OptionGroup *const[]){&export_options, NULL},
    .examples =
        (const Example[]){
            {"lcdcast export runtime -o src", "Put the runtime beside your own sources."},
            {"lcdcast export sketch", "Then open " SKETCH_FOLDER "/" SKETCH_FOLDER ".ino."},
            {0},
        },
    .run = run,
};
