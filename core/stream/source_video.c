#include "core/stream/source_video.h"

#include "core/mem.h"
#include "core/numeric.h"
#include "core/os/process.h"
#include "core/stream/source_reader.h"

#include <string.h>

/* Those that hold their own frames. Playlists and scripts, which name other inputs, are left out.
 */
static const char containers[] = "mov,matroska,avi,mpegts,mpeg,mpegvideo,flv,ogg,asf,nut,mxf,rm,dv,"
                                 "ivf,obu,h263,h264,hevc,m4v,vc1,flic,swf,wtv";

typedef struct {
    char *path;
    SourceOptions options;
    Process process;
    bool started;
    bool running;
    bool has_output;
} Video;

/* ffmpeg shrinks a large video to twice what any fit can use, and leaves the rest to our scaler. */
static void write_filters(const SourceOptions *options, Buffer *out)
{
    const ConvertOptions *picture = &options->picture;
    const Geometry *geometry = &picture->geometry;
    int side = 2 * int_max(int_max(geometry->panel_width, geometry->panel_height),
                           int_max(geometry->width, geometry->height));
    bool counts_pixels = geometry->crop.width || geometry->trim || geometry->enlarge ||
                         geometry->fit == FIT_NONE || picture->sprite_width;
    if (options->video_fps > 0)
        buffer_printf(out, "fps=%.6f,", options->video_fps);
    buffer_string(out, "scale=");
    if (side > 0 && !counts_pixels)
        buffer_printf(out, "w='iw*min(1,%d/min(iw,ih))':h='ih*min(1,%d/min(iw,ih))':", side, side);
    buffer_string(out, "flags=area+accurate_rnd+bitexact:out_range=full,format=gray");
}

static bool start(Video *video, Error *err)
{
    char *url = text_format("file:%s", video->path);
    char *seconds = text_format("%.6f", video->options.video_start);
    Buffer filters = {0};
    write_filters(&video->options, &filters);
    /* Even a seek to 0 upsets some containers, so the option then gives way to an idle one. */
    bool seeks = video->options.video_start > 0;
    /* clang-format off */
    const char *const argv[] = {
        "ffmpeg", "-nostdin", "-v", "error", "-xerror",
        "-protocol_whitelist", "file", "-format_whitelist", containers,
        seeks ? "-ss" : "-itsoffset", seconds, "-i", url,
        "-map", "0:V:0", "-vf", buffer_text(&filters), "-color_range", "pc",
        "-f", "yuv4mpegpipe", "pipe:1", NULL};
    /* clang-format on */
    video->started = true;
    video->running = process_start(&video->process, argv, NULL, err);
    free(url);
    free(seconds);
    buffer_free(&filters);
    return video->running ||
           FAIL(err, ERROR_INPUT,
                "this is not a picture that lcdcast can read; a video needs ffmpeg, and %s",
                err->message);
}

/* The first line, without the "[name @ address]" or the file's name before it. */
static const char *first_complaint(const Video *video, Buffer *errors)
{
    char *said = errors->size ? (char *)errors->data : NULL;
    if (!said)
        return "it gave no reason";
    if (strncmp(said, "file:", 5) == 0 && text_starts_nocase(said + 5, video->path))
        said += 5 + strlen(video->path);
    else if (said[0] == '[' && strstr(said, "] "))
        said = strstr(said, "] ") + 1;
    said += strspn(said, ": ");
    said[strcspn(said, "\n")] = '\0';
    return said;
}

static bool finish(Video *video, Error *err)
{
    Buffer errors = {0};
    int status = process_finish(&video->process, false, &errors);
    video->running = false;
    /* ffmpeg ends well on a file that is cut short, but it does say so. */
    const char *all = buffer_text(&errors);
    bool cut = strstr(all, "ended prematurely") || strstr(all, "partial file") ||
               strstr(all, "moov atom not found");
    bool ok = status == 0 && !cut;
    if (cut)
        error_set(err, ERROR_INPUT, "the video is cut short; copy or save it again");
    else if (!ok && strstr(all, "matches no streams"))
        error_set(err, ERROR_INPUT, "it holds no video");
    else if (!ok && strstr(all, "not on whitelist"))
        error_set(err, ERROR_INPUT,
                  "this is not a kind of video file that lcdcast opens; if you trust it, pipe it "
                  "through `ffmpeg -i FILE -f yuv4mpegpipe -`");
    else if (!ok)
        error_set(err, ERROR_INPUT, "%sffmpeg could not decode it (%s)",
                  video->has_output ? "" : "this is not a picture that lcdcast can read, and ",
                  first_complaint(video, &errors));
    else if (errors.size)
        notes_warn(video->options.notes, "%s: ffmpeg said: %s", video->path,
                   first_complaint(video, &errors));
    buffer_free(&errors);
    return ok;
}

static ReadStep read_video(void *context, uint8_t *bytes, size_t capacity, int wait_ms,
                           size_t *count, Error *err)
{
    Video *video = context;
    if (!video->started && !start(video, err))
        return READ_FAILED;
    ReadStep step = input_read(video->process.output, bytes, capacity, wait_ms, count, err);
    video->has_output = video->has_output || step == READ_DATA;
    return step == READ_END && !finish(video, err) ? READ_FAILED : step;
}

static void close_video(void *context)
{
    Video *video = context;
    if (video->running)
        process_finish(&video->process, true, NULL);
    free(video->path);
    free(video);
}

Source *source_of_video(const char *path, const SourceOptions *options)
{
    Video *video = mem_alloc(1, sizeof *video);
    *video = (Video){.path = mem_string(path), .options = *options};
    Reader reader = {.read = read_video, .close = close_video, .context = video};
    return source_of_reader(reader, &(SourceOptions){0});
}
