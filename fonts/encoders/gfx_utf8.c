#include "fonts/encoders/gfx_utf8.h"

enum { ASCII_SIZE = 0x80 };

/* In both, @ stands for the font's name, and $ for the code of a character that it lacks. */
static const char opening[] =
    "\n"
    "#include <stddef.h>\n"
    "\n"
    "/* GFX takes one byte for each glyph, so print() shows UTF-8 wrongly. Use\n"
    " * @_print_utf8(display, text) instead. getTextBounds() needs the codes too:\n"
    " * @_from_utf8() gives them. */\n"
    "static inline uint8_t @_utf8_code(uint32_t c)\n"
    "{\n";

static const char closing[] =
    "    return c < 0x80 ? (uint8_t)c : $;\n"
    "}\n"
    "\n"
    "/* Takes a character off the text. A byte that is not UTF-8 is a code already. */\n"
    "static inline uint8_t @_utf8_next(const char **text)\n"
    "{\n"
    "    const uint8_t *at = (const uint8_t *)(*text)++;\n"
    "    int more = *at > 0xF4 ? 0 : *at >= 0xF0 ? 3 : *at >= 0xE0 ? 2 : *at >= 0xC2 ? 1 : 0;\n"
    "    uint32_t c = *at & (more ? 0x3Fu >> more : 0xFFu);\n"
    "    int i;\n"
    "    for (i = 1; i <= more && (at[i] & 0xC0) == 0x80; i++)\n"
    "        c = c << 6 | (at[i] & 0x3Fu);\n"
    "    if (i <= more || (!more && *at >= 0x80))\n"
    "        return *at;\n"
    "    *text += more;\n"
    "    return @_utf8_code(c);\n"
    "}\n"
    "\n"
    "/* Writes the text's codes and a NUL to `out`, which may be the text. */\n"
    "static inline char *@_from_utf8(char *out, size_t size, const char *text)\n"
    "{\n"
    "    size_t length = 0;\n"
    "    while (*text && length + 1 < size)\n"
    "        if ((out[length] = (char)@_utf8_next(&text)) != 0)\n"
    "            length++;\n"
    "    if (size)\n"
    "        out[length] = 0;\n"
    "    return out;\n"
    "}\n"
    "\n"
    "#ifdef __cplusplus\n"
    "extern \"C++\" {\n"
    "template <class T> static inline void @_print_utf8(T &display, const char *text)\n"
    "{\n"
    "    while (*text)\n"
    "        if (uint8_t code = @_utf8_next(&text))\n"
    "            display.write(code);\n"
    "}\n"
    "}\n"
    "#endif\n";

static void put_template(Buffer *out, const char *text, const Asset *asset, const Font *font)
{
    const Glyph *mark = font_find(font, '?');
    for (; *text; text++) {
        if (*text == '@')
            buffer_string(out, asset->name);
        else if (*text == '$')
            buffer_string(out, mark && mark->character == '?' ? "'?'" : "0");
        else
            buffer_byte(out, (uint8_t)*text);
    }
}

/* A stand-in has the character that it shows, and the code of the one that it stands for. */
static uint32_t typed_as(const Font *font, const Glyph *glyph)
{
    return font->code_page || glyph->mapped ? glyph->character : glyph->code;
}

/* Tests, because a table or a switch would take RAM on AVR. */
static void put_runs(const Font *font, Buffer *out)
{
    const Glyph *end = font->glyphs + font->count;
    for (const Glyph *first = font->glyphs, *last; first < end; first = last + 1) {
        last = first;
        uint32_t character = typed_as(font, first);
        if (character == first->code && character < ASCII_SIZE)
            continue;
        while (last + 1 < end && last[1].code == last->code + 1 &&
               typed_as(font, last + 1) == typed_as(font, last) + 1)
            last++;
        if (last == first)
            buffer_printf(out, "    if (c == 0x%Xu) return 0x%02X;\n", character, first->code);
        else
            buffer_printf(out, "    if (c - 0x%Xu < %tdu) return (uint8_t)(c - 0x%Xu + 0x%02Xu);\n",
                          character, last - first + 1, character, first->code);
    }
}

void gfx_utf8_add(const Font *font, Asset *asset, Notes *notes)
{
    Buffer runs = {0};
    put_runs(font, &runs);
    if (runs.size) {
        put_template(&asset->prelude, opening, asset, font);
        buffer_string(&asset->prelude, buffer_text(&runs));
        put_template(&asset->prelude, closing, asset, font);
        notes_detail(notes, "%s: print UTF-8 with %s_print_utf8(display, text)", asset->name,
                     asset->name);
    }
    buffer_free(&runs);
}
