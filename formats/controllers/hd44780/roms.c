/* The HD44780's character ROMs. */
#include "formats/controllers/hd44780/parts.h"

/* clang-format off */

/* E9h (a raised -1) and F8h (x under a bar) have no code point, so they take private ones. The
 * plain letters from E0h on are tall forms for 5x10 cells; a search meets their ASCII codes first. */
const Rom hd44780_rom_a00 = {
    .name = "a00",
    .characters =
        /* 00h */ U"∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅"
        /* 10h */ U"∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅"
        /* 20h */ U" !\"#$%&'()*+,-./"
        /* 30h */ U"0123456789:;<=>?"
        /* 40h */ U"@ABCDEFGHIJKLMNO"
        /* 50h */ U"PQRSTUVWXYZ[¥]^_"
        /* 60h */ U"`abcdefghijklmno"
        /* 70h */ U"pqrstuvwxyz{|}→←"
        /* 80h */ U"∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅"
        /* 90h */ U"∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅"
        /* A0h */ U"∅｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
        /* B0h */ U"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
        /* C0h */ U"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
        /* D0h */ U"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
        /* E0h */ U"αäβεµσρg√\uF8E9jˣ¢Ⱡñö"
        /* F0h */ U"pqθ∞ΩüΣπ\uF8F8y千万円÷ █",
    .stand_ins = U"°ﾟ", /* the katakana ring, which every driver uses for degrees */
};

/* clang-format on */
