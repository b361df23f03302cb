#include "fonts/sources/face_file.h"

#include "core/gzip.h"
#include "core/os/file.h"
#include "fonts/sources/psf.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_UNPACKED = 256 << 20, LONGEST_FAMILY = 100 };

static bool unpack(Buffer *file, Error *err)
{
    if (!gzip_recognise(file->data, file->size))
        return true;
    Buffer packed = *file;
    *file = (Buffer){0};
    bool ok = gzip_unpack(packed.data, packed.size, LARGEST_UNPACKED, file, err);
    buffer_free(&packed);
    return ok;
}

/* A PSF has no name but its file's. */
static bool rewrite_psf(const char *path, FaceFile *file, Error *err)
{
    if (!psf_recognise(file->bytes.data, file->bytes.size))
        return true;
    Buffer psf = file->bytes;
    file->bytes = (Buffer){0};
    char *family = text_format("%.*s", LONGEST_FAMILY, path_base(path_label(path)));
    family[strcspn(family, ".")] = '\0';
    bool has_table;
    bool ok = psf_to_bdf(psf.data, psf.size, family, &file->bytes, &has_table, err);
    file->unlabelled = !has_table;
    free(family);
    buffer_free(&psf);
    return ok;
}

/* People edit BDFs by hand, and FreeType minds a byte-order mark or a missing last line end. */
static void tidy_bdf(Buffer *file)
{
    static const char mark[] = "\xEF\xBB\xBF";
    size_t skip = text_starts_nocase(buffer_text(file), mark) ? strlen(mark) : 0;
    if (!text_starts_nocase(buffer_text(file) + skip, "STARTFONT"))
        return;
    memmove(file->data, file->data + skip, file->size - skip);
    buffer_truncate(file, file->size - skip);
    buffer_byte(file, '\n');
}

bool face_file_read(const char *path, FaceFile *file, Error *err)
{
    if (!file_read(path, FILE_SIZE_LIMIT, &file->bytes, err))
        return false;
    if (!unpack(&file->bytes, err) || !rewrite_psf(path, file, err))
        return FAIL_IN(err, "%s", path_label(path));
    tidy_bdf(&file->bytes);
    return true;
}
