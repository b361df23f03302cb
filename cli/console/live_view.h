/* What `play` puts on the terminal: the glass, redrawn in place, and the status line below it. */
#ifndef CLI_CONSOLE_LIVE_VIEW_H
#define CLI_CONSOLE_LIVE_VIEW_H

#include "core/device/play_stats.h"
#include "core/display.h"

/* Set the first three fields. Each switch needs a terminal on its stream. */
typedef struct {
    const Display *display;
    bool shows_glass;  /* on standard output */
    bool shows_status; /* on standard error */

    Bitmap glass;
    bool glass_is_new;
    int glass_lines; /* on the terminal, above the cursor */
    int64_t drawn_at;
    PlayStats counted; /* when the status was last worked out */
    Buffer status;
    bool status_is_up;
} LiveView;

void live_view_set_glass(LiveView *view, const Bitmap *dots);

/* Redraws what has changed, no more often than a terminal can show. */
void live_view_tick(LiveView *view, const PlayStats *stats);

/* Frees the cursor's line for a message. The glass is next drawn below that. */
void live_view_make_way(LiveView *view);

/* Draws the last glass, leaves the whole run's status unless `stats` is NULL, and frees the rest.
 */
void live_view_close(LiveView *view, const PlayStats *stats);

#endif
