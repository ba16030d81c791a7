/* What the readers of LaTeX, HTML, Markdown and Unicode share while plain.c walks through a source.
 *
 * The notations come mixed and often broken, so nothing is parsed into a tree. plain.c copies ordinary bytes
 * and hands every other byte to a reader. One that returns bool consumes nothing if the byte is not its
 * markup. To keep the walk linear, a search for a closing mark stops at the next opening mark of its kind, or
 * its result is remembered.
 */
#ifndef RFA_TEXT_MARKUP_H
#define RFA_TEXT_MARKUP_H

#include "text/rewriter.h"

#include <string.h>

typedef enum {
    GROUP_BARE,    /* braces that only group */
    GROUP_LITERAL, /* braces that are printed */
    GROUP_TEXT,    /* \text: spaces count */
    GROUP_UPRIGHT, /* \mathrm: spaced letters are one word */
    GROUP_NUMERATOR,
    GROUP_DENOMINATOR,
    GROUP_ROOT,
    GROUP_SUPERSCRIPT,
    GROUP_SUBSCRIPT,
} GroupKind;

typedef struct {
    GroupKind kind;
    bool braced;  /* a } closes it, not a tag */
    size_t start; /* of its contents in the output */
} Group;

typedef struct {
    bool open;
    const char *close; /* the closing delimiter; NULL if \end or a blank line closes the formula */
    size_t close_length;
    size_t start;          /* in the output */
    unsigned environments; /* open \begin */
    bool columns;          /* & parts columns, as in cases; it does not just align */
} Formula;

typedef struct {
    unsigned depth; /* tables inside a cell are flattened into it */
    bool closed;    /* a </table> follows */
    bool in_row, in_cell;
    size_t rows;
    size_t column, tabs; /* the next free column; the tabs written in this row */
    size_t width;        /* columns seen so far */
    size_t *free_from;   /* for each column, the first row that no cell above reaches into */
} HtmlTable;

/* The result of a search for a fixed string, which holds until the walk passes it. */
typedef struct {
    const char *found;
    bool absent;
} Lookahead;

enum { EMPHASIS_KINDS = 7 }; /* one to three asterisks or underscores, and backticks */

typedef struct {
    Rewriter text;
    VEC(Group) groups;
    Formula formula;
    bool in_tabular;
    unsigned merged_columns; /* empty cells that a \multicolumn still owes */
    HtmlTable table;
    Lookahead table_end, comment_end, style_end, script_end;
    const char *emphasis_close[EMPHASIS_KINDS];
    const char *link_close, *link_end; /* the "](target)" of the link being read */
    bool in_list;                      /* the latest line began with a bullet */
} Markup;

/* groups.c: brackets and scripts that are open in the output */
/* Consumes `length` bytes of opening markup. */
void group_open(Markup *markup, GroupKind kind, size_t length, bool braced);
/* Closes the innermost group, and consumes `length` bytes of closing markup. */
void group_close(Markup *markup, size_t length);
void group_close_all(Markup *markup);

/* latex.c */
bool latex_read_dollar(Markup *markup);
bool latex_read_backslash(Markup *markup);
bool latex_read_script(Markup *markup);
bool latex_read_brace(Markup *markup);
bool latex_read_ampersand(Markup *markup);
void latex_read_space(Markup *markup);
void latex_close_formula(Markup *markup);

/* html.c */
bool html_read_tag(Markup *markup);
bool html_read_entity(Markup *markup);

/* html_table.c */
void html_table_open(Markup *markup, bool closed);
void html_table_close(Markup *markup);
void html_row_open(Markup *markup);
void html_row_close(Markup *markup);
void html_cell_open(Markup *markup, size_t columns, size_t rows);
void html_cell_close(Markup *markup);

/* markdown.c */
void markdown_read_line_start(Markup *markup);
void markdown_read_emphasis(Markup *markup);
bool markdown_read_link(Markup *markup);
bool markdown_read_escape(Markup *markup);
bool markdown_read_script(Markup *markup);

/* unicode.c */
void unicode_read(Markup *markup);
/* Writes the plain form of `code` in place of `length` bytes. */
void unicode_write(Markup *markup, int32_t code, size_t length);
/* The bytes of the space of any kind at `at`, or 0. */
size_t unicode_space_length(const char *at);

static inline bool begins_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static inline bool one_of(char character, const char *set) {
    return character && strchr(set, character);
}

static inline const char *after_spaces(const char *at) {
    while (*at == ' ')
        at++;
    return at;
}

/* The source byte before `at`; the start of the text counts as a line end. */
static inline char byte_before(const Markup *markup, const char *at) {
    return (char)(at > markup->text.source ? at[-1] : '\n');
}

#endif
