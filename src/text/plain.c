/* The walk through the source: copies ordinary bytes in runs, and hands the others to their readers. */
#include "text/plain.h"

#include "base/limits.h"
#include "text/markup.h"

enum { MARKUP = 1, BLANK = 2 };

#define SIXTEEN(x) x, x, x, x, x, x, x, x, x, x, x, x, x, x, x, x
static const unsigned char BYTE_CLASS[256] = {
    ['\0'] = MARKUP, ['\n'] = MARKUP,          ['\f'] = MARKUP, ['\t'] = BLANK,  [' '] = BLANK,
    ['!'] = MARKUP,  ['$'] = MARKUP,           ['&'] = MARKUP,  ['*'] = MARKUP,  ['+'] = MARKUP,
    ['<'] = MARKUP,  ['>'] = MARKUP,           ['['] = MARKUP,  ['\\'] = MARKUP, [']'] = MARKUP,
    ['^'] = MARKUP,  ['_'] = MARKUP,           ['`'] = MARKUP,  ['{'] = MARKUP,  ['}'] = MARKUP,
    ['~'] = MARKUP,  [0xC0] = SIXTEEN(MARKUP), SIXTEEN(MARKUP), SIXTEEN(MARKUP), SIXTEEN(MARKUP),
};

static unsigned class_of(char byte) {
    return BYTE_CLASS[(unsigned char)byte];
}

static size_t ordinary_length(const Rewriter *text, unsigned stops) {
    const char *at = text->at;
    while (text->end - at >= 4 &&
           !((class_of(at[0]) | class_of(at[1]) | class_of(at[2]) | class_of(at[3])) & stops))
        at += 4;
    while (!(class_of(*at) & stops))
        at++;
    return (size_t)(at - text->at);
}

/* The same where only gaps and tabs matter, not the single spaces between words. */
static size_t length_before_gap(const Rewriter *text) {
    const char *at = text->at;
    while (!class_of(*at) || (*at == ' ' && !class_of(at[1])))
        at++;
    return (size_t)(at - text->at);
}

static bool collapses_spaces(const Markup *markup) {
    return markup->formula.open || markup->table.depth || markup->in_tabular;
}

static void read_spaces(Markup *markup) {
    Rewriter *text = &markup->text;
    size_t length = 0;
    size_t width = 0;
    for (size_t step = 0; (step = unicode_space_length(text->at + length)) != 0; width++)
        length += step;
    if (collapses_spaces(markup))
        rewrite_soft_space(text, length);
    else if (width > 1)
        rewrite_gap(text, length, width);
    else
        rewrite_replace(text, length, " ");
}

static void start_line(Markup *markup) {
    Rewriter *text = &markup->text;
    text->lag = 0;
    while (*text->at == '\f' || begins_with(text->at, "\u200B"))
        rewrite_skip_invisible(text, *text->at == '\f' ? 1 : strlen("\u200B"));
    if (!markup->formula.open && !markup->table.depth)
        markdown_read_line_start(markup);
}

static void read_line_end(Markup *markup) {
    Rewriter *text = &markup->text;
    bool paragraph_ends = *after_spaces(text->at + 1) == '\n';
    if (markup->formula.open && paragraph_ends)
        latex_close_formula(markup);
    markup->in_tabular = markup->in_tabular && !paragraph_ends;
    if (markup->table.depth && markup->table.closed) {
        rewrite_soft_space(text, 1);
        return;
    }
    if (!markup->formula.open)
        group_close_all(markup);
    /* Without a </table>, only the tag on the next line shows that the table goes on. */
    while (markup->table.depth && *after_spaces(text->at + 1) != '<')
        html_table_close(markup);
    if (markup->table.depth) {
        rewrite_soft_space(text, 1);
        return;
    }
    if (rewrite_last(text) == '\v' && !markup->groups.count)
        rewrite_trim(text, 0, "\v");
    rewrite_keep(text, 1);
    start_line(markup);
}

static bool read_comparison(Rewriter *text) {
    if (text->at[1] != '=')
        return false;
    rewrite_replace(text, 2, *text->at == '<' ? "≤" : "≥");
    return true;
}

static bool read_plus_minus(Rewriter *text) {
    static const char *const spellings[] = {"+/-", "+/−", "+/–", "+ / -", "+/ -", "+ /-"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        if (begins_with(text->at, spellings[i])) {
            rewrite_replace(text, strlen(spellings[i]), "±");
            return true;
        }
    }
    return false;
}

static bool read_emphasis(Markup *markup) {
    if (markup->formula.open)
        return false;
    markdown_read_emphasis(markup);
    return true;
}

static void read_blank(Markup *markup) {
    Rewriter *text = &markup->text;
    if (*text->at == '\f' || (*text->at == '\t' && markup->table.depth)) {
        rewrite_soft_space(text, 1);
    } else if (*text->at == '\t') {
        rewrite_keep(text, 1);
        text->lag = 0;
    } else if (markup->formula.open) {
        latex_read_space(markup);
    } else {
        read_spaces(markup);
    }
}

/* False if the byte at hand turns out to be ordinary. */
static bool read_markup(Markup *markup) {
    Rewriter *text = &markup->text;
    bool in_formula = markup->formula.open;
    switch (*text->at) {
    case '\n':
        read_line_end(markup);
        return true;
    case ' ':
    case '\t':
    case '\f':
        read_blank(markup);
        return true;
    case '~':
        if (in_formula)
            latex_read_space(markup);
        return in_formula || markdown_read_script(markup);
    case '$':
        return latex_read_dollar(markup);
    case '\\':
        return latex_read_backslash(markup) || markdown_read_escape(markup);
    case '{':
    case '}':
        return latex_read_brace(markup);
    case '^':
        return latex_read_script(markup) || markdown_read_script(markup);
    case '_':
        return latex_read_script(markup) || read_emphasis(markup);
    case '*':
    case '`':
        return read_emphasis(markup);
    case '&':
        return html_read_entity(markup) || latex_read_ampersand(markup);
    case '<':
        return read_comparison(text) || html_read_tag(markup);
    case '>':
        return read_comparison(text);
    case '+':
        return read_plus_minus(text);
    case '!':
    case '[':
    case ']':
        return !in_formula && markdown_read_link(markup);
    default:
        if (unicode_space_length(text->at))
            read_spaces(markup);
        else
            unicode_read(markup);
        return true;
    }
}

static void walk(Markup *markup) {
    Rewriter *text = &markup->text;
    start_line(markup);
    while (text->at < text->end && !text->result.error) {
        bool every_space = collapses_spaces(markup);
        rewrite_keep(text, !every_space && text->lag
                               ? length_before_gap(text)
                               : ordinary_length(text, every_space ? MARKUP | BLANK : MARKUP));
        if (markup->formula.close && text->at >= markup->formula.close)
            latex_close_formula(markup);
        else if (text->at < text->end && !read_markup(markup))
            rewrite_keep(text, 1);
        /* Merged cells are the only markup that gives much more text than it takes. */
        if (text->out.length > (size_t)LIMIT_UNPACKED_BYTES * 2)
            rewrite_refuse(text,
                           arena_printf(text->out.arena, "its tables unfold to more than the limit of %d MiB",
                                        LIMIT_UNPACKED_BYTES >> 19));
    }
    group_close_all(markup);
    html_row_close(markup);
}

PlainText plain_from_source(Arena *arena, const char *source, size_t length) {
    Markup markup = {
        .text = {.source = source, .at = source, .end = source + length, .out = {.arena = arena}}};
    Rewriter *text = &markup.text;
    buffer_reserve(&text->out, length + length / 8);
    walk(&markup);
    if (text->result.error)
        return (PlainText){.text = "", .error = text->result.error};
    VEC_PUSH(arena, text->result.shifts, (PlainShift){(uint32_t)text->out.length, (uint32_t)length, false});
    text->result.text = buffer_string(&text->out);
    text->result.length = text->out.length;
    return text->result;
}
