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

/* Hitachi's European ROM. From A1h on it is nearly Latin-1, so FFh is no full block. */
const Rom hd44780_rom_a02 = {
    .name = "a02",
    .characters =
        /* 00h */ U"∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅"
        /* 10h */ U"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"
        /* 20h */ U" !\"#$%&'()*+,-./"
        /* 30h */ U"0123456789:;<=>?"
        /* 40h */ U"@ABCDEFGHIJKLMNO"
        /* 50h */ U"PQRSTUVWXYZ[\\]^_"
        /* 60h */ U"`abcdefghijklmno"
        /* 70h */ U"pqrstuvwxyz{|}~⌂"
        /* 80h */ U"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
        /* 90h */ U"α♪ГπΣσ♬τ🔔θΩδ∞♥ε∩"
        /* A0h */ U"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
        /* B0h */ U"°±²³₧µ¶·ω¹º»¼½¾¿"
        /* C0h */ U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
        /* D0h */ U"ÐÑÒÓÔÕÖ×ФÙÚÛÜÝÞß"
        /* E0h */ U"àáâãäåæçèéêëìíîï"
        /* F0h */ U"ðñòóôõö÷øùúûüýþÿ",
    .stand_ins = U"Ьb" U"βß" U"♫♬",
};

/* The English-Cyrillic ROM of Winstar and others. It leaves out the letters that look like Latin
 * ones. The chart leaves out fractions, pieces of signs, and what two sources do not agree on. */
const Rom hd44780_rom_cyrillic = {
    .name = "cyrillic",
    .characters =
        /* 00h */ U"∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅"
        /* 10h */ U"∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅"
        /* 20h */ U" !\"#$%&'()*+,-./"
        /* 30h */ U"0123456789:;<=>?"
        /* 40h */ U"@ABCDEFGHIJKLMNO"
        /* 50h */ U"PQRSTUVWXYZ[¢]^_"
        /* 60h */ U"`abcdefghijklmno"
        /* 70h */ U"pqrstuvwxyz∅∅∅↵∅"
        /* 80h */ U"∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅"
        /* 90h */ U"∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅"
        /* A0h */ U"БГЁЖЗИЙЛПУФЧШЪЫЭ"
        /* B0h */ U"ЮЯбвгёжзийклмнпт"
        /* C0h */ U"чшъыьэюя«»∅∅№∅∅£"
        /* D0h */ U"∅∅∅∅∅×∅∅∅↑↓∅∅∅∅∅"
        /* E0h */ U"ДЦЩдфцщ∅∅∅∅∅∅∅∅∅"
        /* F0h */ U"∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅█",
    .stand_ins = U"Ьb",
};

/* clang-format on */
