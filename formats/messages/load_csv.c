/* A spreadsheet has a row of headings, a column of keys, and a column for each language. */
#include "formats/messages/load.h"

#include "core/mem.h"
#include "formats/messages/csv.h"

#include <string.h>

/* The earliest in this list is the column of keys. */
#define KEY_HEADINGS "key|keys|string id|string_id|msgid|identifier|name|id"
#define TEXT_HEADINGS "text|value|string|message|translation|msgstr"
#define BOX_HEADINGS "box"
#define NOTE_HEADINGS "comment|comments|description|note|notes|context|remark|remarks|#"

enum { MOST_TITLE_ROWS = 20, MOST_COLUMNS = 1024 };

typedef struct {
    Catalog *catalog;
    const char *path;
    Language own; /* of a column called "text" */
    CsvRows rows;
    const CsvRow *headings;
    size_t key_column;
} Sheet;

static bool is_one_of(const char *choices, const char *heading)
{
    return text_choice_index(choices, heading) >= 0;
}

static size_t find_key_column(const CsvRow *row)
{
    size_t column = 0;
    for (size_t i = 0, best = SIZE_MAX; i < row->cells.count; i++) {
        int rank = text_choice_index(KEY_HEADINGS, csv_cell(row, i));
        /* Further right, "id" is Indonesian. */
        bool is_language = i > 0 && text_equal_nocase(csv_cell(row, i), "id") &&
                           csv_cell(row, i - 1)[0] && !is_one_of("no|#", csv_cell(row, i - 1));
        if (rank >= 0 && (size_t)rank < best && !is_language) {
            best = (size_t)rank;
            column = i;
        }
    }
    return column;
}

static Language column_language(const Sheet *sheet, const CsvRow *row, size_t keys, size_t column)
{
    const char *heading = csv_cell(row, column);
    if (column <= keys && is_one_of("no|id", heading)) /* they number the rows */
        return (Language){{0}};
    return is_one_of(TEXT_HEADINGS, heading) && column != keys ? sheet->own
                                                               : language_named(heading, false);
}

/* Gives how many languages the headings name; 0 if there are none. */
static size_t find_headings(Sheet *sheet)
{
    for (size_t i = 0; i < sheet->rows.count && i <= MOST_TITLE_ROWS; i++) {
        const CsvRow *row = sheet->headings = &sheet->rows.items[i];
        size_t count = 0;
        sheet->key_column = find_key_column(row);
        for (size_t k = 0; row->cells.count <= MOST_COLUMNS && k < row->cells.count; k++)
            count += column_language(sheet, row, sheet->key_column, k).tag[0] != '\0';
        if (count > 0 && row->cells.count > 1)
            return count;
    }
    return 0;
}

/* The separator is the one that makes the earliest row of headings. */
static bool read_rows(Sheet *sheet, const char *text, Error *err)
{
    char best = 0;
    int best_line = INT32_MAX;
    Error first = {0};
    for (const char *separator = ",;\t|"; *separator; separator++) {
        if (!csv_read(sheet->path, text, *separator, &sheet->rows, err) && !first.kind)
            first = *err;
        if (find_headings(sheet) && sheet->headings->line < best_line) {
            best = *separator;
            best_line = sheet->headings->line;
        }
        csv_free(&sheet->rows);
    }
    if (best)
        return csv_read(sheet->path, text, best, &sheet->rows, err) && find_headings(sheet);
    return FAIL(err, ERROR_INPUT,
                "%s:1: no row names the languages; start with headings such as key,en,de%s%s",
                sheet->path, first.kind ? ". Also, " : "", first.message);
}

static void warn_of_unread(const Sheet *sheet, const Language *languages, Notes *notes)
{
    const CsvRow *headings = sheet->headings;
    for (const CsvRow *row = sheet->rows.items; row < headings; row++)
        if (row->cells.count >= headings->cells.count)
            notes_warn(notes,
                       "%s:%d: this row is left out, since the headings seem to be on line %d",
                       sheet->path, row->line, headings->line);
    for (size_t i = sheet->key_column + 1; i < headings->cells.count; i++)
        if (!languages[i].tag[0] &&
            !is_one_of(NOTE_HEADINGS "|" BOX_HEADINGS, csv_cell(headings, i)))
            notes_warn(
                notes,
                "%s:%d: column %zu, '%s', is left out; head it with a language's code, as in "
                "de or \"Name (code)\", or with \"comment\"",
                sheet->path, headings->line, i + 1, csv_cell(headings, i));
}

static bool add_row(const Sheet *sheet, const Language *languages, const CsvRow *row, Error *err)
{
    const CsvRow *headings = sheet->headings;
    const char *key = csv_cell(row, sheet->key_column);
    if (row->cells.count == 1 && (key[0] == '#' || strncmp(key, "//", 2) == 0))
        return true;
    if (row->cells.count > headings->cells.count)
        return FAIL(err, ERROR_INPUT,
                    "%s:%d: this row has %zu cells under %zu headings; put a text that holds the "
                    "separator in double quotes",
                    sheet->path, row->line, row->cells.count, headings->cells.count);
    for (size_t i = 0; i < headings->cells.count; i++) {
        const char *cell = csv_cell(row, i);
        if (languages[i].tag[0] && !key[0] && cell[0])
            return FAIL(err, ERROR_INPUT, "%s:%d: this row has no key", sheet->path, row->line);
        if (languages[i].tag[0] && key[0] &&
            !catalog_add_text(sheet->catalog, key, languages[i], cell, sheet->path, row->line, err))
            return false;
        if (!key[0] || !cell[0] || !is_one_of(BOX_HEADINGS, csv_cell(headings, i)))
            continue;
        if (!catalog_set_box(sheet->catalog, byte_set_add(&sheet->catalog->keys, key, strlen(key)),
                             cell))
            return FAIL(err, ERROR_INPUT, "%s:%d: a box is WxH, Wx or xH in dots, and not '%s'",
                        sheet->path, row->line, cell);
    }
    return true;
}

bool catalog_load_csv(Catalog *catalog, const char *path, const char *text, Notes *notes,
                      Error *err)
{
    Sheet sheet = {.catalog = catalog, .path = path, .own = language_of_path(path)};
    if (!sheet.own.tag[0])
        sheet.own = catalog->source_language;
    bool ok = read_rows(&sheet, text, err);
    if (ok) {
        const CsvRow *headings = sheet.headings, *end = sheet.rows.items + sheet.rows.count;
        Language *languages = mem_alloc(headings->cells.count, sizeof *languages);
        for (size_t i = 0; i < headings->cells.count; i++)
            languages[i] = column_language(&sheet, headings, sheet.key_column, i);
        warn_of_unread(&sheet, languages, notes);
        ok = headings + 1 < end ||
             FAIL(err, ERROR_INPUT, "%s:%d: no rows follow these headings", path, headings->line);
        for (const CsvRow *row = headings + 1; ok && row < end; row++)
            ok = add_row(&sheet, languages, row, err);
        free(languages);
    }
    csv_free(&sheet.rows);
    return ok;
}
