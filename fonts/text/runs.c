#include "fonts/text/runs.h"

#include "fonts/scripts.h"

enum { SHARED_SCRIPT = 'Z' << 24 | 'y' << 16 | 'y' << 8 | 'y' };

typedef struct {
    Rune *runes;
    size_t count;
    size_t visible;
    uint32_t script; /* 0 if it has none of its own */
} Cluster;

static Cluster cluster_at(Runes *runes, size_t start)
{
    Cluster cluster = {.runes = runes->items + start};
    do {
        uint32_t character = cluster.runes[cluster.count++].character;
        cluster.visible += !rune_is_invisible(character);
        cluster.script = cluster.script ? cluster.script : script_of(character);
    } while (start + cluster.count < runes->count && cluster.runes[cluster.count].continues);
    return cluster;
}

static bool font_has(const Typeface *typeface, size_t source, const Cluster *cluster)
{
    Glyph glyph;
    for (size_t i = 0; i < cluster->count; i++)
        if (!rune_is_invisible(cluster->runes[i].character) &&
            !typeface_find_in(typeface, source, cluster->runes[i].character, &glyph))
            return false;
    return true;
}

/* What has no script of its own takes that of the letters before it, or else after it. */
static uint32_t first_script(const Runes *runes, size_t start)
{
    uint32_t script = 0;
    for (size_t i = start; !script && i < runes->count && runes->items[i].character != '\n'; i++)
        script = script_of(runes->items[i].character);
    return script;
}

static bool needs_shaping(const Cluster *cluster, uint32_t script, const FontStyle *style)
{
    uint32_t first = cluster->runes[0].character;
    bool keeps_column = style->monospace ? first <= '~' || !script_joins(script)
                                         : style->tabular_digits && first >= '0' && first <= '9';
    return cluster->visible > 1 || (first != '\n' && !script_is_plain(script) && !keeps_column);
}

bool runs_divide(const Typeface *typeface, const FontStyle *style, Runes *runes)
{
    bool any = false;
    uint32_t script = 0;
    for (size_t start = 0; start < runes->count;) {
        Cluster cluster = cluster_at(runes, start);
        Rune before = start ? runes->items[start - 1] : (Rune){.character = '\n'};
        if (before.character == '\n')
            script = first_script(runes, start);
        script = cluster.script ? cluster.script : script;
        start += cluster.count;
        if (!needs_shaping(&cluster, script, style))
            continue;
        /* A joiner or a tatweel must stay in the font of its word. */
        bool stays = !cluster.script && cluster.runes[0].character > '~' && before.script &&
                     font_has(typeface, before.source, &cluster);
        size_t source = stays ? before.source : 0;
        while (source < typeface_count(typeface) && !font_has(typeface, source, &cluster))
            source++;
        for (size_t i = 0; source < typeface_count(typeface) && i < cluster.count; i++) {
            cluster.runes[i].script = script ? script : SHARED_SCRIPT;
            cluster.runes[i].source = (uint32_t)source;
            any = true;
        }
    }
    return any;
}
