#include "fonts/scripts.h"

#include <hb.h>
#include <string.h>

uint32_t script_of(uint32_t character)
{
    hb_script_t script = hb_unicode_script(hb_unicode_funcs_get_default(), character);
    return script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED ||
                   script == HB_SCRIPT_UNKNOWN
               ? 0
               : script;
}

static bool is_among(uint32_t script, const char *tags)
{
    char tag[5] = {0};
    hb_tag_to_string(script, tag);
    return script && strstr(tags, tag);
}

bool script_is_plain(uint32_t script)
{
    return !script || is_among(script, "Latn Grek Cyrl Armn Geor Hani Hira Kana Hang Bopo Brai "
                                       "Cher Cans Ethi Copt Runr Ogam Tfng Yiii");
}

bool script_joins(uint32_t script)
{
    return is_among(script, "Arab Syrc Nkoo Mand Mong Adlm Rohg Phag Deva Beng Guru Ogam");
}

bool script_needs_rules(uint32_t script)
{
    return is_among(
        script, "Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Khmr Mymr Tibt Syrc Nkoo Mong");
}
