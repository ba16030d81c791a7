/* LaTeX as converters write it. Known commands count outside $...$ too, since the dollars often get lost. */
#include "base/ascii.h"
#include "base/limits.h"
#include "text/latex_commands.h"
#include "text/markup.h"

#include <stdlib.h>

/* ---- Where formulas begin and end ---- */

static void open_formula(Markup *markup, size_t length, const char *close) {
    Rewriter *text = &markup->text;
    rewrite_drop_to(text, after_spaces(text->at + length));
    markup->formula =
        (Formula){.open = true, .close = close, .close_length = length, .start = text->out.length};
}

void latex_close_formula(Markup *markup) {
    Rewriter *text = &markup->text;
    while (markup->groups.count && VEC_LAST(markup->groups).braced && !text->result.error)
        group_close(markup, 0);
    size_t floor = markup->groups.count ? VEC_LAST(markup->groups).start : 0;
    rewrite_trim(text, floor > markup->formula.start ? floor : markup->formula.start, " ");
    if (text->at == markup->formula.close)
        rewrite_drop(text, markup->formula.close_length);
    markup->formula = (Formula){0};
}

/* The next `close` in the paragraph, unless `open` comes before it. */
static const char *find_in_paragraph(const char *at, const char *open, const char *close) {
    for (; *at && !(*at == '\n' && *after_spaces(at + 1) == '\n'); at++) {
        if (at[0] == close[0] && at[1] == close[1])
            return at;
        if (at[0] == open[0] && at[1] == open[1])
            return NULL;
        at += at[0] == '\\' && at[1] == '\\';
    }
    return NULL;
}

static const char *find_inline_close(const char *open) {
    bool commands = false;
    const char *at = open + 1;
    for (; *at != '$'; at++) {
        if (!*at || *at == '\n' || *at == '\t')
            return NULL;
        commands = commands || one_of(*at, "\\^{");
        at += at[0] == '\\' && one_of(at[1], "$\\");
    }
    bool prices = ascii_digit(at[1]) && ascii_digit(open[1]);
    bool strays = open[1] == ' ' && strspn(at + 1, " ") && memmem(open, (size_t)(at - open), "  ", 2);
    return !commands && (prices || strays) ? NULL : at;
}

bool latex_read_dollar(Markup *markup) {
    const char *at = markup->text.at;
    if (markup->formula.open) {
        rewrite_drop(&markup->text, 1);
        return true;
    }
    size_t length = at[1] == '$' ? 2 : 1;
    const char *close = length == 2 ? find_in_paragraph(at + 2, "$$", "$$") : find_inline_close(at);
    if (close)
        open_formula(markup, length, close);
    else if (length == 2)
        rewrite_drop(&markup->text, 2);
    return close || length == 2;
}

/* \( and \[ open a formula, but are also how Markdown escapes a bracket. */
static bool read_bracketed_formula(Markup *markup) {
    const char *at = markup->text.at;
    bool round = at[1] == '(';
    const char *close = find_in_paragraph(at + 2, round ? "\\(" : "\\[", round ? "\\)" : "\\]");
    if (!close || memchr(at, '$', (size_t)(close - at)))
        return false;
    bool formula = round || at[2] == '\n';
    for (const char *inside = at + 2; inside < close && !formula; inside++)
        formula = (*inside == '\\' && ascii_letter(inside[1])) || (one_of(*inside, "^_") && inside[1] == '{');
    if (formula)
        open_formula(markup, 2, close);
    return formula;
}

/* ---- Arguments ---- */

static const char *after_letters(const char *at) {
    while (ascii_letter(*at))
        at++;
    return at;
}

/* Passes an argument that is not printed: a name, a length or a column layout. */
static const char *after_hidden_argument(const char *start, char open, char close) {
    enum { LONGEST = 2 * LIMIT_TABLE_COLUMNS + 64 };
    const char *at = after_spaces(start);
    if (*at != open)
        return start;
    for (size_t depth = 0, i = 0; i < LONGEST && at[i] && at[i] != '\n' && at[i] != '$'; i++) {
        depth += at[i] == open;
        if (at[i] == close && --depth == 0)
            return at + i + 1;
    }
    return start;
}

static const LatexCommand *command_at(const char *at) {
    return *at == '\\' ? latex_find_command(at + 1, (size_t)(after_letters(at + 1) - at - 1)) : NULL;
}

/* Reads the argument at `at`. One without braces is read whole, and the result is then true. */
static bool read_argument(Markup *markup, GroupKind kind, const char *at) {
    Rewriter *text = &markup->text;
    at = after_spaces(at);
    const LatexCommand *command = command_at(at);
    const char *after_command = command ? after_letters(at + 1) : at;
    if (command && (command->action == LATEX_TEXT || command->action == LATEX_UPRIGHT))
        at = after_spaces(after_command);
    bool braced = *at == '{';
    group_open(markup, kind, (size_t)(at - text->at) + braced, true);
    if (braced || text->result.error)
        return false;
    if (command && text->at < after_command && *command->text)
        rewrite_replace(text, (size_t)(after_command - text->at), command->text);
    else if (kind == GROUP_ROOT && ascii_digit(*text->at))
        rewrite_keep(text, strspn(text->at, "0123456789."));
    else if (ascii_alnum(*text->at))
        rewrite_keep(text, 1);
    group_close(markup, 0);
    return true;
}

bool latex_read_brace(Markup *markup) {
    Rewriter *text = &markup->text;
    bool in_braces = markup->groups.count && VEC_LAST(markup->groups).braced;
    if (*text->at == '{') {
        if (!markup->formula.open && !in_braces)
            return false;
        group_open(markup, markup->formula.open ? GROUP_BARE : GROUP_LITERAL, 1, true);
        return true;
    }
    if (!in_braces)
        return false;
    bool numerator = VEC_LAST(markup->groups).kind == GROUP_NUMERATOR;
    group_close(markup, 1);
    if (numerator)
        read_argument(markup, GROUP_DENOMINATOR, text->at);
    return true;
}

bool latex_read_script(Markup *markup) {
    const char *at = markup->text.at;
    const char *argument = markup->formula.open ? after_spaces(at + 1) : at + 1;
    if (*argument != '{' && !command_at(argument))
        return false;
    read_argument(markup, *at == '^' ? GROUP_SUPERSCRIPT : GROUP_SUBSCRIPT, argument);
    return true;
}

/* ---- Spaces, rows and columns ---- */

static bool inside_group(const Markup *markup, GroupKind kind) {
    return markup->groups.count && VEC_LAST(markup->groups).kind == kind;
}

/* Some converters put a space between any two tokens: "2 . 4 8 \mathrm { G H z } ^ { 2 }". */
static bool space_splits_token(const Markup *markup, const char *next) {
    const char *at = markup->text.at;
    char before = byte_before(markup, at);
    if (inside_group(markup, GROUP_TEXT) || before == '\n')
        return false;
    if (one_of(*next, "^_}") || before == '{')
        return true;
    if (ascii_digit(before))
        return ascii_digit(*next) || (*next == '.' && ascii_digit(*after_spaces(next + 1)));
    if (before == '.')
        return ascii_digit(*next) && markup->text.out.length > 1 &&
               ascii_digit(markup->text.out.data[markup->text.out.length - 2]);
    return (inside_group(markup, GROUP_UPRIGHT) || inside_group(markup, GROUP_SUBSCRIPT)) &&
           ascii_letter(before) && !ascii_letter(byte_before(markup, at - 1)) && ascii_letter(*next) &&
           !ascii_letter(next[1]);
}

void latex_read_space(Markup *markup) {
    Rewriter *text = &markup->text;
    const char *next = after_spaces(text->at + 1);
    if (*text->at == '~' && ascii_digit(byte_before(markup, text->at)) && ascii_digit(text->at[1]))
        rewrite_keep(text, 1);
    else if (*text->at == ' ' && space_splits_token(markup, next))
        rewrite_drop_to(text, next);
    else
        rewrite_soft_space(text, (size_t)(next - text->at));
}

/* Writes a separator in place of everything up to `end`, and of the spaces on both sides. */
static void write_separator(Markup *markup, const char *end, const char *separator) {
    Rewriter *text = &markup->text;
    rewrite_trim(text, markup->groups.count ? VEC_LAST(markup->groups).start : 0, " ");
    rewrite_replace(text, (size_t)(after_spaces(end) - text->at), separator);
}

static void end_tabular_cell(Markup *markup, const char *end, const char *separator) {
    for (; markup->merged_columns; markup->merged_columns--)
        write_separator(markup, markup->text.at, "\t");
    write_separator(markup, end, separator);
    markup->text.lag = 0;
}

bool latex_read_ampersand(Markup *markup) {
    Rewriter *text = &markup->text;
    if (markup->formula.open && markup->formula.columns)
        write_separator(markup, text->at + 1, "  ");
    else if (markup->formula.open)
        rewrite_soft_space(text, 1);
    else if (markup->in_tabular)
        end_tabular_cell(markup, text->at + 1, "\t");
    return markup->formula.open || markup->in_tabular;
}

static void read_row_end(Markup *markup) {
    const char *end = markup->text.at + 2;
    if (*end == '[' && ascii_digit(end[1]))
        end = after_hidden_argument(end, '[', ']');
    const char *next = end + strspn(end, " &");
    bool last = !*next || *next == '\n' || begins_with(next, "\\end") || begins_with(next, "\\hline\n");
    if (!markup->formula.open)
        end_tabular_cell(markup, end, last ? "" : "\n");
    else if (last)
        write_separator(markup, end, "");
    else
        write_separator(markup, end, one_of(*next, "=<+") || begins_with(next, "\\approx") ? " " : "; ");
}

static void read_environment(Markup *markup, const char *after_command, bool begins) {
    Formula *formula = &markup->formula;
    const char *end = after_hidden_argument(after_command, '{', '}');
    const char *name = end == after_command ? "" : after_spaces(after_spaces(after_command) + 1);
    bool tabular = begins_with(name, "tabular");
    bool array = begins_with(name, "array");
    bool columns = array || begins_with(name, "cases");
    bool mathematics = columns || begins_with(name, "equation") || begins_with(name, "align") ||
                       begins_with(name, "gather") || begins_with(name, "eqnarray");
    if (begins && (tabular || array))
        end = after_hidden_argument(after_hidden_argument(end, '[', ']'), '{', '}');
    rewrite_drop_to(&markup->text, end);
    if (tabular) {
        markup->in_tabular = begins;
    } else if (begins && (formula->open || mathematics)) {
        if (!formula->open)
            open_formula(markup, 0, NULL);
        formula->environments++;
        formula->columns = columns;
    } else if (!begins && formula->environments && --formula->environments == 0 && !formula->close) {
        latex_close_formula(markup);
    }
}

/* ---- Commands ---- */

static void read_styled(Markup *markup, GroupKind kind, const char *end) {
    const char *brace = after_spaces(end + (*end == '*'));
    if (*brace == '{')
        group_open(markup, kind, (size_t)(brace + 1 - markup->text.at), true);
    else
        rewrite_drop_to(&markup->text, brace);
}

static void read_root(Markup *markup, const char *end) {
    /* The index of a higher root stays in view, so that it is not taken for a square root. */
    if (*end == '[' && !begins_with(end, "[2]") && !begins_with(end, "[]"))
        rewrite_replace(&markup->text, (size_t)(end - markup->text.at), "root");
    else if (one_of(*after_spaces(end), "(") || (*after_spaces(end) == '\\' && !markup->formula.open))
        rewrite_replace(&markup->text, (size_t)(end - markup->text.at), "√");
    else
        read_argument(markup, GROUP_ROOT, after_hidden_argument(end, '[', ']'));
}

static void read_merged_cell(Markup *markup, const char *end, bool across) {
    long count = across && *end == '{' ? strtol(end + 1, NULL, 10) : 0;
    if (count > 1 && count <= LIMIT_TABLE_COLUMNS)
        markup->merged_columns = (unsigned)count - 1;
    end = after_hidden_argument(after_hidden_argument(end, '[', ']'), '{', '}');
    read_styled(markup, GROUP_TEXT, after_hidden_argument(end, '{', '}'));
}

static void read_command(Markup *markup, const LatexCommand *command, const char *end) {
    Rewriter *text = &markup->text;
    size_t length = (size_t)(end - text->at);
    switch (command->action) {
    case LATEX_SYMBOL:
        rewrite_replace(text, length, command->text);
        break;
    case LATEX_PREFIX:
        rewrite_replace(text, (size_t)(after_spaces(end) - text->at), command->text);
        break;
    case LATEX_FUNCTION:
        text->word_ended = text->word_ended || ascii_letter(rewrite_last(text));
        rewrite_replace(text, length, command->name);
        text->word_ended = true;
        break;
    case LATEX_GAP:
        write_separator(markup, end, "  ");
        break;
    case LATEX_DELIMITER:
        rewrite_drop_to(text, after_spaces(end) + (*after_spaces(end) == '.'));
        break;
    case LATEX_HEADING:
        rewrite_insert(text, "# ");
        read_styled(markup, GROUP_TEXT, end);
        break;
    case LATEX_TEXT:
    case LATEX_UPRIGHT:
        read_styled(markup, command->action == LATEX_TEXT ? GROUP_TEXT : GROUP_UPRIGHT, end);
        break;
    case LATEX_FRACTION:
        if (read_argument(markup, GROUP_NUMERATOR, end))
            read_argument(markup, GROUP_DENOMINATOR, text->at);
        break;
    case LATEX_ROOT:
        read_root(markup, end);
        break;
    case LATEX_SUPERSCRIPT:
    case LATEX_SUBSCRIPT:
        read_argument(markup, command->action == LATEX_SUBSCRIPT ? GROUP_SUBSCRIPT : GROUP_SUPERSCRIPT, end);
        break;
    case LATEX_HIDDEN:
        rewrite_drop_to(text, after_hidden_argument(end + (*end == '*'), '{', '}'));
        break;
    case LATEX_BEGIN:
    case LATEX_END:
        read_environment(markup, end, command->action == LATEX_BEGIN);
        break;
    case LATEX_MULTICOLUMN:
    case LATEX_MULTIROW:
        read_merged_cell(markup, end, command->action == LATEX_MULTICOLUMN);
        break;
    }
}

bool latex_read_backslash(Markup *markup) {
    Rewriter *text = &markup->text;
    bool in_formula = markup->formula.open;
    char next = text->at[1];
    const LatexCommand *command = command_at(text->at);
    if (command)
        read_command(markup, command, after_letters(text->at + 1));
    else if (next == '\\' && in_formula && !markup->formula.environments && command_at(text->at + 1))
        rewrite_drop(text, 1); /* LaTeX that was escaped once more, for Markdown or JSON */
    else if (next == '\\' && (in_formula || markup->in_tabular))
        read_row_end(markup);
    else if (!in_formula && one_of(next, "(["))
        return read_bracketed_formula(markup);
    else if (one_of(next, in_formula ? " ,;:>" : ",;"))
        rewrite_soft_space(text, 2);
    else if (in_formula && (next == '!' || ascii_letter(next) || begins_with(text->at + 1, "\u200B") ||
                            unicode_space_length(text->at + 1)))
        rewrite_drop(text, next == '!' ? 2 : 1);
    else
        return false;
    return true;
}
