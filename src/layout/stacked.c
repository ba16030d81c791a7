/* Tables that a converter printed a cell to a line: all the headings, then the cells row by row. It is read
 * as one only if the headings that name quantities are as many as the values of a row. */
#include "layout/draft.h"

enum { LEAST_COLUMNS = 2, MOST_HEADER_LINES = 120, MOST_CELL_TOKENS = 14 };

static bool may_be_cell(Tokens line) {
    for (size_t i = 1; i < line.count; i++)
        if (line.items[i].gap > 1 || token_is(&line.items[i], '\t') ||
            (token_is(&line.items[i], '=') && i < 2))
            return false;
    return line.count <= MOST_CELL_TOKENS && !token_is(&line.items[0], '#') && !tokens_have_sign(line, ':');
}

/* A line that starts with a bracket, a unit or a small letter goes on with the heading above it. */
static bool continues_heading(const LayoutReader *reader, Tokens line) {
    const Token *first = &line.items[0];
    return first->type != TOKEN_WORD || (reader->text->text[first->start] >= 'a' && first->length > 1);
}

typedef struct {
    TokensList header; /* the lines before the first value */
    TokensList body;   /* values, with one text cell at the most between them */
    size_t values;
} Stack;

static Stack read_stack(const LayoutReader *reader, size_t line) {
    const Tokens *lines = reader->text->lines.items;
    Stack stack = {0};
    size_t first = line;
    size_t labels = 0;
    while (first > reader->next_line && line - first < MOST_HEADER_LINES &&
           (!lines[first - 1].count || (may_be_cell(lines[first - 1]) && !cell_is_value(lines[first - 1]))))
        labels += cell_is_label(reader->known, lines[--first]);
    for (size_t at = first; at < reader->text->lines.count && labels >= LEAST_COLUMNS; at++) {
        if (!lines[at].count)
            continue;
        if (!may_be_cell(lines[at]) || (at > line && cell_is_label(reader->known, lines[at])))
            break;
        if (at < line)
            VEC_PUSH(reader->arena, stack.header, lines[at]);
        else if (stack.body.count && !cell_is_value(lines[at]) && !cell_is_value(VEC_LAST(stack.body)))
            VEC_LAST(stack.body) = cells_join(reader->arena, VEC_LAST(stack.body), lines[at]);
        else
            VEC_PUSH(reader->arena, stack.body, lines[at]);
        stack.values += at >= line && cell_is_value(lines[at]);
    }
    return stack;
}

static bool ends_with_unit(Tokens line) {
    size_t last = line.count - 1 - (line.count > 1 && token_is(&line.items[line.count - 1], ')'));
    return is_bare_unit_at(line, last);
}

/* A heading ends with its unit; one without a unit ends where a line that names something new follows a
 * label. */
static TokensList group_headings(const LayoutReader *reader, const TokensList *lines, bool by_units_only) {
    TokensList headings = {0};
    for (size_t i = 0; i < lines->count; i++) {
        Tokens line = lines->items[i];
        bool is_apart = i && line.items[0].line > lines->items[i - 1].items[0].line + 1;
        bool opens = !i || ends_with_unit(lines->items[i - 1]) ||
                     (!continues_heading(reader, line) && (is_apart || !by_units_only));
        if (opens)
            VEC_PUSH(reader->arena, headings, line);
        else
            VEC_LAST(headings) = cells_join(reader->arena, VEC_LAST(headings), line);
    }
    return headings;
}

/* The number of values before the first text; all of them if there is none. */
static size_t first_run(const Stack *stack) {
    size_t run = 0;
    while (run < stack->body.count && cell_is_value(stack->body.items[run]))
        run++;
    return run;
}

/* The rows must use up the values, and text may stand only between rows. */
static bool divides_into_rows(const Stack *stack, size_t columns) {
    size_t values = 0;
    for (size_t i = 0; i < stack->body.count; i++) {
        if (!cell_is_value(stack->body.items[i]) && values % columns)
            return false;
        values += cell_is_value(stack->body.items[i]);
    }
    return values % columns == 0;
}

/* The headings of the values are the last unbroken run of labels; text after it names the first row. */
static bool try_headings(LayoutReader *reader, const Stack *stack, TokensList headings) {
    Tokens name = {0};
    while (headings.count && !cell_is_label(reader->known, VEC_LAST(headings)))
        name = cells_join(reader->arena, headings.items[--headings.count], name);
    size_t labels = 0;
    while (labels < headings.count &&
           cell_is_label(reader->known, headings.items[headings.count - 1 - labels]))
        labels++;
    size_t run = first_run(stack);
    bool has_names = run + 1 < stack->body.count;
    size_t columns = has_names ? run : labels;
    if (columns < (size_t)LEAST_COLUMNS + !has_names || columns > labels || labels > columns + 1 ||
        !divides_into_rows(stack, columns) || !draft_fits_limits(reader, stack->values / columns, columns))
        return false;
    const Tokens *heads = headings.items + headings.count - labels;
    heads +=
        labels > columns && !tokens_count_bare_units(heads[0]) && tokens_count_bare_units(heads[columns]);
    Draft draft = draft_new(reader->arena, columns + 1, heads->items[0].line);
    for (size_t column = 0; column < columns; column++)
        draft.heads[column + 1] = heads[column];
    for (size_t i = 0, values = 0; i < stack->body.count; i++) {
        Tokens cell = stack->body.items[i];
        if (!cell_is_value(cell)) {
            name = cell;
            continue;
        }
        if (values % columns == 0)
            draft_add_row(reader->arena, &draft, (Tokens){0})->cells[0].tokens = name;
        VEC_LAST(draft.rows).cells[1 + values++ % columns].tokens = cell;
        draft.end_line = cell.items[0].line + 1;
    }
    add_table(reader, &draft);
    return reader->next_line == draft.end_line;
}

size_t read_stacked(LayoutReader *reader, size_t line) {
    if (!cell_is_value(reader->text->lines.items[line]) || !may_be_cell(reader->text->lines.items[line]))
        return line;
    Stack stack = read_stack(reader, line);
    for (int by_units_only = 1; by_units_only >= 0 && stack.values >= LEAST_COLUMNS; by_units_only--)
        if (try_headings(reader, &stack, group_headings(reader, &stack.header, by_units_only)))
            return reader->next_line;
    return line;
}
