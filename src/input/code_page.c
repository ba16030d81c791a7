/* uchardet knows languages, but an exhibit is mostly English with a few signs (≤ √ π ±) in the lab's code
 * page, and there it guesses wrong. So each candidate decodes a sample, and the reading with the likeliest
 * characters wins. uchardet's choice gets a start for every word character, which settles texts in Chinese,
 * Japanese or Korean. */
#include "input/code_page.h"

#include "base/ascii.h"
#include "input/transcode.h"

#include <limits.h>
#include <string.h>
#include <uchardet.h>
#include <utf8proc.h>

enum { SAMPLE_BYTES = 64 << 10 };
enum { COMMON_SIGN = 4, RARE_SIGN = 1, IN_A_WORD = 1, OUT_OF_PLACE = -2, INVALID = -8 };

/* The lines that are not ASCII, since only they tell encodings apart. */
static Buffer take_sample(Arena *arena, const char *bytes, size_t size) {
    Buffer sample = {.arena = arena};
    for (size_t at = 0; at < size && sample.length < SAMPLE_BYTES;) {
        size_t start = at;
        bool high = false;
        for (; at < size && bytes[at] != '\n' && bytes[at] != '\r' && at - start < SAMPLE_BYTES; at++)
            high = high || (unsigned char)bytes[at] >= 0x80;
        if (high) {
            buffer_append(&sample, bytes + start, at - start);
            buffer_putc(&sample, '\n');
        }
        at++;
    }
    return sample;
}

static bool is_among(int32_t code, const uint_least16_t *set) {
    while (*set && *set != code)
        set++;
    return *set != 0;
}

static bool is_east_asian(int32_t code) {
    return (code >= 0x3041 && code <= 0x30FF) || (code >= 0x4E00 && code <= 0x9FFF) ||
           (code >= 0xAC00 && code <= 0xD7A3);
}

static bool is_letter(int32_t code) {
    utf8proc_category_t category = utf8proc_category(code);
    return category == UTF8PROC_CATEGORY_LL || category == UTF8PROC_CATEGORY_LU;
}

static bool is_upper_latin(int32_t code) {
    return code > 0xA0 && code < 0x250;
}

static int rate_character(int32_t before, int32_t code, int32_t after, bool favoured) {
    if (code == 0xFFFD)
        return INVALID;
    /* Two-byte characters read as Windows-1252 are heaps of signs and accents. */
    if (is_upper_latin(code) && (is_upper_latin(before) || is_upper_latin(after)))
        return is_among(code, u"²³¹") && is_among(is_upper_latin(before) ? before : after, u"²³¹") ? 0 : -1;
    if (is_among(code, u"\u00A0≤≥≦≧√π±×²µμ–−’§•·°（）：，。、～㎒㎓㎜㎝㎠㎽㏈"))
        return COMMON_SIGN;
    if (is_among(code, u"“”"))
        return COMMON_SIGN - 1; /* GB18030's closing quote is Big5's section sign */
    if (is_among(code, u"\u3000÷³¹½—―－‘…©®™≈≒∑ΣΠλΩ※①②③□■▪●○★▲☐☑☒〔〕【】＜＞＝；∼〜∙∗・‧"))
        return RARE_SIGN;
    if (is_east_asian(code))
        return is_east_asian(before) || is_east_asian(after) ? IN_A_WORD + 2 * favoured : -1;
    if (is_letter(code) && is_upper_latin(code))
        return ascii_letter((char)(before < 0x80 ? before : 0)) ||
                       ascii_letter((char)(after < 0x80 ? after : 0))
                   ? IN_A_WORD
                   : -1;
    return favoured && is_letter(code) && (is_letter(before) || is_letter(after)) ? IN_A_WORD : OUT_OF_PLACE;
}

static long rate_reading(const Buffer *sample, const char *encoding, bool favoured) {
    Buffer text = {.arena = sample->arena};
    if (!transcode(encoding, sample->data, sample->length, &text))
        return LONG_MIN;
    const utf8proc_uint8_t *at = (const utf8proc_uint8_t *)buffer_string(&text);
    const utf8proc_uint8_t *end = at + text.length;
    int32_t before = '\n';
    int32_t code = '\n';
    long rating = 0;
    while (at < end) {
        int32_t after = 0;
        utf8proc_ssize_t length = utf8proc_iterate(at, end - at, &after);
        at += length > 0 ? length : 1;
        if (code >= 0x80)
            rating += rate_character(before, code, after, favoured);
        before = code;
        code = length > 0 ? after : 0xFFFD;
    }
    return rating;
}

static const char *ask_uchardet(const Buffer *sample) {
    uchardet_t detector = uchardet_new();
    uchardet_handle_data(detector, sample->data, sample->length);
    uchardet_data_end(detector);
    const char *name = arena_printf(sample->arena, "%s", uchardet_get_charset(detector));
    uchardet_delete(detector);
    return name;
}

/* uchardet also names Mac, DOS and ISO code pages, for the two bytes of a single sign. No lab writes those.
 */
static bool is_in_use(const char *encoding) {
    static const char *const families[] = {"GB", "BIG5", "SHIFT_JIS", "EUC-", "UHC", "WINDOWS-", "KOI8"};
    for (size_t i = 0; i < COUNT_OF(families); i++)
        if (strncmp(encoding, families[i], strlen(families[i])) == 0)
            return true;
    return false;
}

const char *code_page_guess(Arena *arena, const char *bytes, size_t size) {
    /* Of equally likely readings the first wins. */
    static const char *const candidates[] = {"CP1252", "CP932", "GB18030", "BIG5", "CP949"};
    Buffer sample = take_sample(arena, bytes, size);
    const char *best = candidates[0];
    long best_rating = LONG_MIN;
    if (!sample.length)
        return best;
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        long rating = rate_reading(&sample, candidates[i], false);
        if (rating > best_rating) {
            best = candidates[i];
            best_rating = rating;
        }
    }
    const char *detected = ask_uchardet(&sample);
    return is_in_use(detected) && rate_reading(&sample, detected, true) > best_rating ? detected : best;
}
