/* Lays the strings of a table out, each in its box, as the text options ask. */
#ifndef CLI_SCREENS_STRING_LAYOUT_H
#define CLI_SCREENS_STRING_LAYOUT_H

#include "cli/screens/text_screen.h"
#include "fonts/text/text_layout.h"

/* A writer makes its box either tight or not, and a table may need both. */
typedef struct {
    Args args[2];
    TextWriter *writers[2];
    int size[2];    /* from --size; 0 where the text decides */
    int largest[2]; /* the panel */
    bool tight, invert;
} StringWriter;

/* Fills a zeroed writer, which must not move, and must be freed even on failure. */
bool string_writer_open(StringWriter *writer, const Args *args, const Display *display,
                        StringList *dependencies, Error *err);
void string_writer_free(StringWriter *writer);

/* A side of `box` that is not 0 takes the place of --size. Where neither gives one, that side is as
 * long as the text needs, up to the panel's. Free the layout even on failure. */
bool string_writer_layout(StringWriter *writer, const char *text, const char *language,
                          const int box[2], TextLayout *layout, Notes *notes, Error *err);
/* With --height, the font's size depends on the text. Offer every text first, so that all get one.
 */
void string_writer_offer(StringWriter *writer, const char *text, const char *language);

#endif
