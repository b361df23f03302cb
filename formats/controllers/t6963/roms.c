/* The T6963's character ROMs. No source at hand confirms the codes from 60h on. */
#include "formats/controllers/t6963/parts.h"

/* clang-format off */

const Rom t6963_rom_0101 = {
    .name = "0101",
    .characters =
        /* 00h */ U" !\"#$%&'()*+,-./"
        /* 10h */ U"0123456789:;<=>?"
        /* 20h */ U"@ABCDEFGHIJKLMNO"
        /* 30h */ U"PQRSTUVWXYZ[\\]^_"
        /* 40h */ U"`abcdefghijklmno"
        /* 50h */ U"pqrstuvwxyz{|}~∅"
        /* 60h */ U"ÇüéâäàåçêëèïîìÄÅ"
        /* 70h */ U"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
};

const Rom t6963_rom_0201 = {
    .name = "0201",
    .characters =
        /* 00h */ U" !\"#$%&'()*+,-./"
        /* 10h */ U"0123456789:;<=>?"
        /* 20h */ U"@ABCDEFGHIJKLMNO"
        /* 30h */ U"PQRSTUVWXYZ[\\]^_"
        /* 40h */ U"∅｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
        /* 50h */ U"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
        /* 60h */ U"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
        /* 70h */ U"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
};

/* clang-format on */
