/* Markdown's headings, bullets, emphasis, links and escapes.
 *
 * Exhibits use * for times and for footnotes far more often than for emphasis, and a lost times sign changes
 * a formula. So these rules are narrower than CommonMark's: in doubt, the mark stays.
 */
#include "base/ascii.h"
#include "text/markup.h"

/* ---- Line starts ---- */

/* The last printed byte of the line above, or 0. */
static char end_of_line_above(const Rewriter *text) {
    size_t at = text->out.length;
    while (at && text->out.data[at - 1] == ' ')
        at--;
    at -= at > 0;
    while (at && text->out.data[at - 1] == ' ')
        at--;
    return (char)(at ? text->out.data[at - 1] : '\0');
}

static const char *after_invisible(const char *at) {
    while (begins_with(at, "\u200B"))
        at += strlen("\u200B");
    return at;
}

/* Word processors put no-break and zero-width spaces after a mark too. */
static const char *after_any_spaces(const char *at) {
    for (at = after_invisible(at); unicode_space_length(at);)
        at = after_invisible(at + unicode_space_length(at));
    return at;
}

static bool is_bullet(const Markup *markup, const char *mark) {
    const char *next = after_any_spaces(mark + 1);
    if (!unicode_space_length(after_invisible(mark + 1)) || !*next || one_of(*next, "\n\t|=") ||
        (*next == *mark && next[1] != '*'))
        return false;
    if (*mark == '-') {
        /* Neither an empty cell nor the sign of "- 3 dBm". */
        const char *unit = after_spaces(next + strspn(next, "0123456789.,"));
        return !ascii_digit(*next) || (next - mark < 4 && !begins_with(unit, "dB") && !one_of(*unit, "\t\n"));
    }
    char above = end_of_line_above(&markup->text);
    bool continues_formula =
        ascii_digit(above) || one_of(above, ")]") || (*mark == '+' && ascii_letter(above));
    return markup->in_list || !continues_formula;
}

void markdown_read_line_start(Markup *markup) {
    Rewriter *text = &markup->text;
    const char *mark = after_spaces(text->at);
    bool bullet = one_of(*mark, "-*+") && is_bullet(markup, mark);
    markup->in_list = bullet;
    if (bullet) {
        rewrite_keep(text, (size_t)(mark - text->at));
        rewrite_replace(text, 1, "•");
    } else if (*mark == '#' && mark - text->at < 4) {
        size_t level = strspn(mark, "#");
        bool spaced = unicode_space_length(after_invisible(mark + level)) != 0;
        if (level <= 6 && spaced && (level > 1 || mark > text->at))
            rewrite_replace(text, (size_t)(after_any_spaces(mark + level) - text->at), "# ");
    } else if (*mark == '`' && begins_with(mark, "```")) {
        const char *end = mark + strspn(mark, "`");
        while (ascii_letter(*end))
            end++;
        if (!*end || *end == '\n')
            rewrite_drop_to(text, end);
    }
}

/* ---- Emphasis ---- */

static size_t run_length(const char *at) {
    size_t length = 1;
    while (at[length] == at[0])
        length++;
    return length;
}

/* The next run of at least `length` marks on the line. */
static const char *find_run(const char *at, char mark, size_t length) {
    for (; *at && *at != '\n'; at++) {
        if (*at == '\\' && (at[1] == mark || at[1] == '\\'))
            at++;
        else if (*at == mark && (length == 1 || at[1] == mark))
            return at;
    }
    return NULL;
}

static const char *before_spaces(const Markup *markup, const char *at) {
    while (byte_before(markup, at) == ' ')
        at--;
    return at;
}

/* "where *f* is" has a word of prose before the mark; "4 *pi* r" and "S = power *gain* duty" have not. */
static bool follows_prose(const Markup *markup, const char *mark) {
    enum { REACH = 60 };
    const char *end = before_spaces(markup, mark);
    const char *word = end;
    while (ascii_letter(byte_before(markup, word)))
        word--;
    if (end - word < 2 || ascii_upper(end[-1]) || begins_with(word, "pi ") ||
        !ascii_space(byte_before(markup, word)))
        return false;
    for (const char *at = word; word - at < REACH && byte_before(markup, at) != '\n'; at--)
        if (at[-1] == '=')
            return false;
    return true;
}

static bool is_operand_edge(char character, const char *brackets) {
    return ascii_alnum(character) || one_of(character, brackets) || (unsigned char)character >= 0x80;
}

static bool is_italic(const Markup *markup, const char *open, const char *close) {
    char before = byte_before(markup, open);
    char left = byte_before(markup, before_spaces(markup, open));
    char right = *after_spaces(close + 1);
    if (!ascii_letter(open[1]) || close[-1] == ' ' || run_length(close) == 2 ||
        memchr(open, '\t', (size_t)(close - open)))
        return false;
    if (!(ascii_space(before) || one_of(before, "([|>*_\"")) || is_operand_edge(close[1], "([$\\"))
        return false;
    bool after_operand =
        is_operand_edge(left, ")]") && rewrite_last(&markup->text) == ' ' && !markup->in_list;
    return !after_operand || !is_operand_edge(right, "([$\\") || follows_prose(markup, open);
}

static bool is_bold(const Markup *markup, const char *open, size_t length, const char *close) {
    char before = byte_before(markup, open);
    char left = byte_before(markup, before_spaces(markup, open));
    if (open[length] == ' ')
        return one_of(left, "\n\t|") && close[-1] == ' ' && !ascii_alnum(close[run_length(close)]);
    /* "10**(x/10)" and "r**2" are powers. */
    bool power = (ascii_alnum(before) || one_of(before, ")]")) && !ascii_letter(open[length]);
    return !power && !ascii_space(open[length]);
}

static bool is_emphasis(const Markup *markup, const char *open, size_t length, const char *close) {
    if (*open == '`')
        return run_length(close) == length;
    if (*open == '*')
        return length == 1 ? is_italic(markup, open, close) : is_bold(markup, open, length, close);
    char before = byte_before(markup, open);
    return (ascii_space(before) || one_of(before, "([|>*")) && !ascii_space(open[length]) &&
           close[-1] != ' ' && run_length(close) == length && !ascii_alnum(close[length]);
}

static size_t emphasis_kind(char mark, size_t length) {
    return mark == '`' ? EMPHASIS_KINDS - 1 : (mark == '*' ? 0 : 3) + length - 1;
}

void markdown_read_emphasis(Markup *markup) {
    Rewriter *text = &markup->text;
    const char *open = text->at;
    size_t length = run_length(open);
    for (size_t closing = 1; closing <= 3 && closing <= length; closing++) {
        const char **close = &markup->emphasis_close[emphasis_kind(*open, closing)];
        /* In "**a *b***" one run of marks closes both. */
        if (*close && *close + 2 >= open && *close < open + length) {
            *close = NULL;
            rewrite_drop(text, *open == '`' ? length : closing);
            return;
        }
    }
    const char *close = length <= 3 ? find_run(open + length, *open, length) : NULL;
    if (close && run_length(close) >= length && is_emphasis(markup, open, length, close)) {
        markup->emphasis_close[emphasis_kind(*open, length)] = close;
        rewrite_drop(text, length);
    } else {
        rewrite_keep(text, length);
    }
}

/* ---- Links, escapes and scripts ---- */

bool markdown_read_link(Markup *markup) {
    Rewriter *text = &markup->text;
    if (*text->at == ']') {
        if (text->at != markup->link_close)
            return false;
        rewrite_drop_to(text, markup->link_end);
        return true;
    }
    bool image = *text->at == '!';
    if (image && text->at[1] != '[')
        return false;
    const char *close = text->at + 1 + image;
    while (*close && *close != '\n' && *close != '[' && *close != ']')
        close += close[0] == '\\' && one_of(close[1], "[]\\") ? 2 : 1;
    if (!begins_with(close, "]("))
        return false;
    /* "[P/d](1.57)" is a product. */
    const char *target = close + 2;
    if (!image && *target != '#' && !begins_with(target, "http") && !begins_with(target, "mailto:") &&
        !begins_with(target, "www."))
        return false;
    const char *end = target + strcspn(target, ")[\n");
    if (*end != ')')
        return false;
    markup->link_close = close;
    markup->link_end = end + 1;
    rewrite_drop_to(text, image ? end + 1 : text->at + 1);
    return true;
}

bool markdown_read_escape(Markup *markup) {
    Rewriter *text = &markup->text;
    char escaped[] = {text->at[1], '\0'};
    if (*escaped == '\n' && byte_before(markup, text->at) != '\t')
        rewrite_drop(text, 1); /* a hard line break */
    else if (*escaped == '|')
        rewrite_replace(text, 2, "¦");
    else if (one_of(*escaped, "<>") && text->at[2] == '=')
        rewrite_replace(text, 3, *escaped == '<' ? "≤" : "≥");
    else if (one_of(*escaped, "!\"#$%&'()*+-./:<=>?@[\\]^_`{}~"))
        rewrite_replace(text, 2, escaped);
    else
        return false;
    return true;
}

/* Pandoc's cm^2^ and P~th~, and 10^-7 as typed. */
bool markdown_read_script(Markup *markup) {
    Rewriter *text = &markup->text;
    char mark = *text->at;
    const char *start = text->at + 1;
    const char *end = start + (*start == '-');
    while (ascii_alnum(*end) || (*end == '.' && ascii_digit(end[1])))
        end++;
    bool closed = end > start && *end == mark && !ascii_alnum(end[1]) && !one_of(end[1], "({-");
    if (mark == '~' && !(closed && ascii_letter(byte_before(markup, text->at))))
        return false;
    if (!closed && !(start[0] == '-' && ascii_digit(start[1])))
        return false;
    if (!closed)
        for (end = start + 1; ascii_digit(*end) || (*end == '.' && ascii_digit(end[1]));)
            end++;
    group_open(markup, mark == '^' ? GROUP_SUPERSCRIPT : GROUP_SUBSCRIPT, 1, false);
    rewrite_keep(text, (size_t)(end - start));
    group_close(markup, closed);
    return true;
}
