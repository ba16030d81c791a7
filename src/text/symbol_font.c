#include "text/symbol_font.h"

int32_t symbol_font_character(int32_t code) {
    static const uint16_t letters[] = u"ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ";
    static const uint16_t signs[256] = {
        [0x40] = u'≅', [0xA2] = u'′', [0xA3] = u'≤', [0xA4] = u'⁄', [0xA5] = u'∞', [0xA6] = u'ƒ',
        [0xA7] = u'▪', [0xA8] = u'☐', [0xAE] = u'→', [0xB0] = u'°', [0xB1] = u'±', [0xB3] = u'≥',
        [0xB4] = u'×', [0xB7] = u'•', [0xB8] = u'÷', [0xB9] = u'≠', [0xBA] = u'≡', [0xBB] = u'≈',
        [0xBC] = u'…', [0xBE] = u'—', [0xD2] = u'®', [0xD3] = u'©', [0xD4] = u'™', [0xD5] = u'∏',
        [0xD6] = u'√', [0xD7] = u'⋅', [0xD8] = u'➢', [0xDE] = u'⇒', [0xE5] = u'∑', [0xFC] = u'✓',
        [0xFD] = u'☒', [0xFE] = u'☑',
    };
    int32_t position = code - SYMBOL_FONT;
    if (position >= 'A' && position <= 'z')
        return letters[position - 'A'];
    if (signs[position])
        return signs[position];
    return position >= ' ' && position <= '~' ? position : code;
}
