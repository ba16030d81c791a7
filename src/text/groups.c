/* Fractions, roots, superscripts and subscripts, whichever notation opened them. */
#include "base/ascii.h"
#include "base/limits.h"
#include "text/markup.h"

static const char *const OPENINGS[] = {
    [GROUP_BARE] = "",    [GROUP_LITERAL] = "{",      [GROUP_TEXT] = "",
    [GROUP_UPRIGHT] = "", [GROUP_NUMERATOR] = "((",   [GROUP_DENOMINATOR] = "/(",
    [GROUP_ROOT] = "√(",  [GROUP_SUPERSCRIPT] = "^(", [GROUP_SUBSCRIPT] = "_",
};

void group_open(Markup *markup, GroupKind kind, size_t length, bool braced) {
    Rewriter *text = &markup->text;
    if (markup->groups.count == LIMIT_NESTING) {
        rewrite_refuse(text, arena_printf(text->out.arena,
                                          "formulas or tags are nested deeper than the limit of %d levels",
                                          LIMIT_NESTING));
        return;
    }
    rewrite_replace(text, length, OPENINGS[kind]);
    VEC_PUSH(text->out.arena, markup->groups, (Group){kind, braced, text->out.length});
    if (kind >= GROUP_NUMERATOR)
        rewrite_drop_to(text, after_spaces(text->at));
}

static bool is_number_or_word(const char *text, size_t length) {
    bool number = ascii_digit(text[0]) && ascii_digit(text[length - 1]);
    bool word = true;
    for (size_t i = 0; i < length; i++) {
        number = number && (ascii_digit(text[i]) || text[i] == '.');
        word = word && ascii_letter(text[i]);
    }
    return number || word;
}

/* "(a+b)" is, "(a+b)/(c)" is not. */
static bool is_bracketed(const char *text, size_t length, char open, char close) {
    size_t depth = 0;
    if (text[0] != open)
        return false;
    for (size_t i = 0; i < length; i++) {
        depth += text[i] == open;
        if (text[i] == close && --depth == 0)
            return i == length - 1;
    }
    return false;
}

/* Signs that stand raised by nature. */
static bool is_raised_sign(const char *text, size_t length) {
    static const char *const signs[] = {"°", "®", "™", "'"};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (length == strlen(signs[i]) && memcmp(text, signs[i], length) == 0)
            return true;
    return false;
}

static void close_superscript(Rewriter *text, size_t start) {
    const char *contents = text->out.data + start;
    size_t length = text->out.length - start;
    if (!length || is_raised_sign(contents, length)) {
        rewrite_delete(text, start - 1);
        rewrite_delete(text, start - 2);
    } else if (is_number_or_word(contents, length) || is_bracketed(contents, length, '(', ')')) {
        rewrite_delete(text, start - 1);
        text->word_ended = true;
    } else {
        rewrite_insert(text, ")");
    }
}

static void close_subscript(Rewriter *text, size_t start) {
    char *contents = text->out.data + start;
    size_t length = text->out.length - start;
    if (!length || is_bracketed(contents, length, '(', ')') || is_bracketed(contents, length, '[', ']')) {
        rewrite_delete(text, start - 1);
        return;
    }
    for (size_t i = 0; i < length; i++)
        if (contents[i] == ' ')
            contents[i] = '_';
    text->word_ended = true;
}

void group_close(Markup *markup, size_t length) {
    static const char *const closings[GROUP_SUBSCRIPT + 1] = {
        [GROUP_LITERAL] = "}", [GROUP_NUMERATOR] = ")", [GROUP_DENOMINATOR] = "))", [GROUP_ROOT] = ")"};
    Rewriter *text = &markup->text;
    if (text->result.error)
        return;
    Group group = markup->groups.items[--markup->groups.count];
    bool spaced = text->out.length > group.start && rewrite_last(text) == ' ';
    if (group.kind >= GROUP_NUMERATOR)
        rewrite_trim(text, group.start, " ");
    if (group.kind == GROUP_SUPERSCRIPT)
        close_superscript(text, group.start);
    else if (group.kind == GROUP_SUBSCRIPT)
        close_subscript(text, group.start);
    else if (closings[group.kind])
        rewrite_insert(text, closings[group.kind]);
    /* Word processors often raise the space after a superscript with it. */
    if (spaced && !group.braced && text->at[length] != ' ')
        rewrite_soft_space(text, 0);
    rewrite_drop(text, length);
}

void group_close_all(Markup *markup) {
    while (markup->groups.count && !markup->text.result.error)
        group_close(markup, 0);
}
