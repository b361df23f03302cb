#include "cli/options/group_text.h"

#include "fonts/text/lines.h"

const OptionGroup text_options = {
    .title = "Text",
    .options =
        (const Option[]){
            {.name = "text-from",
             .value = "FILE",
             .is_path = true,
             .help = "take the text from a file"},
            {.name = "escapes", .help = "read \\n, \\t, \\e, \\u00B0 and \\\\ in the text"},
            {.name = "font",
             .value = "FONT",
             .is_path = true,
             .repeats = true,
             .help = "with --size PX or --height; later ones fill gaps (default: builtin, 5x7)"},
            {.name = "wrap",
             .choices = WRAP_NAMES,
             .help = "where long lines break (default: word)"},
            {.name = "overflow",
             .choices = "error|clip",
             .help = "what to do with text that does not fit (default: error)"},
            {.name = "tight", .help = "make the result no larger than the text"},
            {.name = "layer",
             .choices = "graphics|text",
             .help = "on a T6963, dots in graphic RAM or codes in text RAM (default: graphics)"},
            {.name = "rom",
             .choices = "a00|0101|0201|ascii|none",
             .help = "the controller's character ROM; ascii trusts only that part of it, and none "
                     "takes every glyph from the font (default: a00 or 0101)"},
            {.name = "attribute",
             .value = "LIST",
             .repeats = true,
             .help = "reverse, blink or bold, for all of the text; terminal escapes such as \\e[7m "
                     "set them for a part"},
            {0},
        },
};
