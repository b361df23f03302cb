/* Records the glass as an animated GIF, written as it goes so that memory stays flat. */
#ifndef FORMATS_PREVIEW_GIF_RECORDER_H
#define FORMATS_PREVIEW_GIF_RECORDER_H

#include "formats/assets/asset.h"
#include "formats/preview/glass.h"

typedef struct GifRecorder GifRecorder;

/* Takes the next bytes of the file. It must keep any failure to itself. */
typedef void GifWriteFn(void *context, const void *bytes, size_t count);

typedef struct {
    Display display;
    int zoom; /* 0 chooses */
    /* Viewers show a frame for at least 20 ms. Faster ones are left out, which keeps the time true,
     * unless this is set. */
    bool every_frame;
    GifWriteFn *write;
    void *context;
} GifRecorderConfig;

GifRecorder *gif_recorder_new(const GifRecorderConfig *config);

/* The glass shows these dots from that time on. What lies outside the panel is cut off. */
void gif_recorder_add(GifRecorder *recorder, const Bitmap *dots, double seconds);

/* Ends the file at that time, and frees the recorder. With no frame, it records a blank glass. */
void gif_recorder_finish(GifRecorder *recorder, double seconds);

/* Appends a whole GIF of the assets' views, each for its delay. None is cut off. */
void gif_record_assets(Asset *const *assets, size_t count, int zoom, Buffer *out);

#endif
