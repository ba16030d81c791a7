/* In: the lines of an exhibit as tokens. Out: its sentences and tables, in the order of the text.
 *
 * Tables come from tabs or pipes (delimited.c), from aligned spaces (aligned.c), or a cell to a line
 * (stacked.c). All give a Draft, which table.c turns so that each row is one record and each column one
 * quantity, whichever way it was printed. A draft that is only a list of labels and values goes back to being
 * sentences, one a line. */
#ifndef RFA_LAYOUT_LAYOUT_H
#define RFA_LAYOUT_LAYOUT_H

#include "text/tokens.h"

/* All that stands over one column. */
typedef struct {
    Tokens tokens;
    Bits terms;
    Bits outer_terms; /* of a heading that may span this column and its neighbours */
    VEC(const Unit *) units;
} Heading;

/* An empty cell is merged with a filled one above or below it. Where the print leaves open which, it has
 * both. */
typedef struct {
    Tokens tokens;
    bool is_lowered;    /* printed between this row and the next */
    size_t merged[2];   /* rows, counted from 1; 0 for none */
    size_t first, last; /* the rows that a filled cell may span */
} Cell;

typedef struct {
    Cell *cells;
    Tokens banner; /* the last line that spans the table above this row */
} Row;

typedef struct {
    size_t column_count;
    Heading *headings;
    VEC(Row) rows;
    Tokens caption; /* the sentence before it */
    uint32_t first_line, last_line;
} Table;

/* An expression in numbers, and the number that it is said to equal. */
typedef struct {
    Tokens expression;
    Tokens earlier; /* the expression before it in a chain of '=', if any */
    const Token *result;
} Equation;

typedef struct {
    Tokens tokens;
    bool is_title, opens_paragraph;
    VEC(Equation) equations;
} Sentence;

/* One of the two is set. */
typedef struct {
    Sentence *sentence;
    Table *table;
} Block;

typedef struct {
    VEC(Block) blocks;
    const char *refusal; /* names the limit that a table is past, or NULL */
} Layout;

Layout layout_read(Arena *arena, const TokenText *text);

#endif
