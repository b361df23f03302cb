#include "core/stream/source_file.h"

#include "core/mem.h"
#include "core/stream/source_reader.h"
#include "core/stream/source_sprites.h"
#include "core/stream/source_video.h"

#include <string.h>

static ReadStep read_file(void *context, uint8_t *bytes, size_t capacity, int wait_ms,
                          size_t *count, Error *err)
{
    return input_read(*(int *)context, bytes, capacity, wait_ms, count, err);
}

static void close_file(void *context)
{
    input_close(*(int *)context);
    free(context);
}

Source *source_open(const char *path, const SourceOptions *options, Error *err)
{
    int descriptor;
    if (!input_open(path, &descriptor, err))
        return NULL;
    Reader reader = {.read = read_file,
                     .close = close_file,
                     .context = mem_copy(&descriptor, sizeof descriptor),
                     .piped = input_is_pipe(path)};
    if (!reader.piped && strcmp(path, "-") != 0) {
        reader.path = path;
        reader.open_video = source_of_video;
    }
    Source *source = source_of_reader(reader, options);
    const ConvertOptions *picture = &options->picture;
    return picture->sprite_width || picture->frames.first ? source_of_sprites(source, picture)
                                                          : source;
}
