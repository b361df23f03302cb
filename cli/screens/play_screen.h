/* Makes the module's screens from a stream's frames: dots, tiles, or laid-out text. */
#ifndef CLI_SCREENS_PLAY_SCREEN_H
#define CLI_SCREENS_PLAY_SCREEN_H

#include "cli/screens/text_screen.h"
#include "core/cells/cell_video.h"
#include "core/stream/painter.h"

/* Start from {0}. It borrows what it is given. */
typedef struct {
    const Args *args;
    const Display *display;
    Notes *notes;
    Painter *painter;
    bool wants_cells;
    CellVideo *cell_video; /* on a character module */
    TextWriter *writer;    /* where the input may be text */
    Buffer description;    /* of the last screen, for -v */
    Notes fresh;           /* of the frame in hand */
    StringList warned;
} PlayScreens;

bool play_screens_open(PlayScreens *screens, const Args *args, const Display *display,
                       const SourceOptions *options, Notes *notes, Error *err);

/* Errors name the file and the frame. No warning is given twice. */
bool play_screens_draw(PlayScreens *screens, const StreamFrame *frame, Screen *screen, Error *err);

void play_screens_free(PlayScreens *screens);

#endif
