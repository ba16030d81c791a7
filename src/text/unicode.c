/* Characters that look like, or stand for, those of the plain notation. */
#include "base/ascii.h"
#include "text/markup.h"
#include "text/symbol_font.h"

#include <utf8proc.h>

enum { LONGEST_DECOMPOSITION = 18 };

static const char *look_alike(int32_t code) {
    static const struct {
        const uint_least16_t *forms;
        const char *plain;
    } classes[] = {
        {u"‐‑‒–—―−˗⁃﹘﹣", "-"},
        {u"×∗⋅∙✕✖⨯⨉⁎⋆ꞏ‧・･", "*"},
        {u"÷∕⁄", "/"},
        {u"≤≦⩽≲", "≤"},
        {u"≥≧⩾≳", "≥"},
        {u"≈≅≃≒≡", "="},
        {u"∼˜〜⁓", "~"},
        {u"ˆ∧", "^"},
        {u"µμ", "u"},
        {u"πΠ∏ϖᴨ", "π"},
        {u"∑Ʃ", "Σ"},
        {u"ƒ", "f"},
        {u"〔【〖", "["},
        {u"〕】〗", "]"},
        {u"˂〈", "<"},
        {u"˃〉", ">"},
    };
    for (size_t i = 0; i < COUNT_OF(classes); i++)
        for (const uint_least16_t *form = classes[i].forms; *form; form++)
            if (*form == code)
                return classes[i].plain;
    return NULL;
}

static bool is_bullet_shape(int32_t code) {
    for (const uint_least16_t *form = u"•·∙・‧●○◦▪▫‣⁃◆◇♦❖➢➤►▶"; *form; form++)
        if (*form == code)
            return true;
    return false;
}

static bool is_space(int32_t code) {
    return code < ' ' || (code >= 0x7F && code <= 0xA0) || code == 0x1680 ||
           (code >= 0x2000 && code <= 0x200A) || code == 0x2028 || code == 0x2029 || code == 0x202F ||
           code == 0x205F || code == 0x3000;
}

static bool is_invisible(int32_t code) {
    return utf8proc_category(code) == UTF8PROC_CATEGORY_CF || (code >= 0xFE00 && code <= 0xFE0F);
}

/* A byte that is not UTF-8 is read as a replacement character. The NUL after the text ends any sequence. */
static size_t decode(const char *at, int32_t *code) {
    utf8proc_ssize_t length =
        utf8proc_iterate((const utf8proc_uint8_t *)at, (utf8proc_ssize_t)strnlen(at, 4), code);
    if (length > 0)
        return (size_t)length;
    *code = 0xFFFD;
    return 1;
}

size_t unicode_space_length(const char *at) {
    int32_t code = 0;
    if ((unsigned char)*at < 0x80)
        return *at == ' ';
    size_t length = decode(at, &code);
    return is_space(code) ? length : 0;
}

static void append_plain(Buffer *buffer, int32_t code) {
    const char *plain = code < 0x80 ? NULL : look_alike(code);
    utf8proc_uint8_t bytes[4];
    if (plain)
        buffer_puts(buffer, plain);
    else
        buffer_append(buffer, (const char *)bytes, (size_t)utf8proc_encode_char(code, bytes));
}

static bool is_script(int32_t code, int type) {
    bool ordinal_or_mark = code == u'ª' || code == u'º' || code == u'™' || code == u'℠';
    return utf8proc_get_property(code)->decomp_type == type && !ordinal_or_mark;
}

static bool is_spelled_out(int32_t code) {
    switch (utf8proc_get_property(code)->decomp_type) {
    case UTF8PROC_DECOMP_TYPE_FONT:
    case UTF8PROC_DECOMP_TYPE_WIDE:
    case UTF8PROC_DECOMP_TYPE_SMALL:
    case UTF8PROC_DECOMP_TYPE_FRACTION:
        return true;
    case UTF8PROC_DECOMP_TYPE_SQUARE:
        return code >= 0x3371 && code <= 0x33DF;
    default: /* ligatures, Roman numerals, degrees Celsius and Fahrenheit */
        return (code >= 0xFB00 && code <= 0xFB06) || (code >= 0x2160 && code <= 0x217F) || code == u'℃' ||
               code == u'℉';
    }
}

static void write_spelled_out(Rewriter *text, int32_t code, size_t length) {
    int32_t parts[LONGEST_DECOMPOSITION];
    int boundary = 0;
    utf8proc_ssize_t count = utf8proc_decompose_char(code, parts, LONGEST_DECOMPOSITION,
                                                     UTF8PROC_COMPAT | UTF8PROC_DECOMPOSE, &boundary);
    int type = utf8proc_get_property(code)->decomp_type;
    char room[8 * LONGEST_DECOMPOSITION];
    Buffer spelling = {.arena = text->out.arena, .data = room, .capacity = sizeof room};
    buffer_puts(&spelling, type == UTF8PROC_DECOMP_TYPE_FRACTION ? "(" : "");
    for (utf8proc_ssize_t i = 0; i < count && i < LONGEST_DECOMPOSITION; i++) {
        if (type == UTF8PROC_DECOMP_TYPE_SQUARE && (parts[i] == '2' || parts[i] == '3'))
            buffer_putc(&spelling, '^');
        append_plain(&spelling, parts[i]);
    }
    buffer_puts(&spelling, type == UTF8PROC_DECOMP_TYPE_FRACTION ? ")" : "");
    rewrite_replace(text, length, buffer_string(&spelling));
}

/* Reads a run of raised or lowered characters. No raised point or slash exists, so others stand in: ⁰·⁵, ¹/².
 */
static void read_script(Markup *markup, int32_t code, size_t length, int type) {
    Rewriter *text = &markup->text;
    group_open(markup, type == UTF8PROC_DECOMP_TYPE_SUPER ? GROUP_SUPERSCRIPT : GROUP_SUBSCRIPT, 0, false);
    while (is_script(code, type) && !text->result.error) {
        write_spelled_out(text, code, length);
        length = decode(text->at, &code);
        bool point = code == '.' || code == u'·' || code == u'˙';
        if (point || code == '/' || code == u'⁄' || code == u'ᐟ') {
            size_t joint = length;
            length = decode(text->at + joint, &code);
            if (is_script(code, type))
                rewrite_replace(text, joint, point ? "." : "/");
        }
    }
    group_close(markup, 0);
}

/* Whether a dot that comes next begins an item, and does not join two factors. */
static bool at_item_start(const Rewriter *text, const char *after) {
    size_t at = text->out.length;
    while (at && text->out.data[at - 1] == ' ')
        at--;
    if (!at)
        return true;
    const char *next = after_spaces(after);
    if (!one_of(text->out.data[at - 1], "\n\t\v|"))
        return text->out.length - at > 2 && ascii_letter(next[0]) && ascii_letter(next[1]);
    bool continues_formula = at > 1 && text->out.data[at - 2] == ']' && one_of(*next, "[$");
    return !continues_formula;
}

void unicode_write(Markup *markup, int32_t code, size_t length) {
    Rewriter *text = &markup->text;
    const char *after = text->at + length;
    if (code >= SYMBOL_FONT && code <= SYMBOL_FONT + 0xFF) {
        /* Symbol's lambda is the round bullet of Wingdings. */
        bool bullet = code == SYMBOL_FONT + 'l' && *after == ' ' && ascii_upper(*after_spaces(after));
        code = bullet && at_item_start(text, after) ? u'•' : symbol_font_character(code);
    }
    int type = utf8proc_get_property(code)->decomp_type;
    if (is_space(code)) {
        rewrite_replace(text, length, " ");
    } else if (code == 0xAD && ascii_digit(*after)) {
        rewrite_replace(text, length, "-"); /* some PDF fonts map their minus to the soft hyphen */
    } else if (is_invisible(code)) {
        rewrite_skip_invisible(text, length);
    } else if (is_bullet_shape(code) && !markup->formula.open && at_item_start(text, after)) {
        rewrite_replace(text, length, "•");
    } else if (code == u'•' || code == u'·') {
        rewrite_replace(text, length, "*");
    } else if ((type == UTF8PROC_DECOMP_TYPE_SUPER || type == UTF8PROC_DECOMP_TYPE_SUB) &&
               is_script(code, type)) {
        read_script(markup, code, length, type);
    } else if (is_spelled_out(code)) {
        write_spelled_out(text, code, length);
    } else {
        char room[8];
        Buffer plain = {.arena = text->out.arena, .data = room, .capacity = sizeof room};
        append_plain(&plain, code);
        if (plain.length == length && memcmp(room, text->at, length) == 0)
            rewrite_keep(text, length);
        else
            rewrite_replace(text, length, buffer_string(&plain));
    }
}

void unicode_read(Markup *markup) {
    int32_t code = 0;
    size_t length = decode(markup->text.at, &code);
    unicode_write(markup, code, length);
}
