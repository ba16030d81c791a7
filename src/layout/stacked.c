/* Tables that a converter printed a cell to a line: all the headings, then the cells row by row. The number
 * of columns is the one with which the cells repeat their pattern of text and numbers. */
#include "layout/draft.h"

enum { LEAST_COLUMNS = 2, MOST_COLUMNS = 20, MOST_CELL_TOKENS = 14 };

static bool may_be_cell(Tokens line) {
    for (size_t i = 1; i < line.count; i++)
        if (line.items[i].gap > 1 || token_is(&line.items[i], '\t') || token_is(&line.items[i], '='))
            return false;
    return line.count <= MOST_CELL_TOKENS && !token_is(&line.items[0], '#') && !tokens_have_sign(line, ':');
}

/* A line that starts with a bracket, a unit or a small letter goes on with the heading above it. */
static bool continues_heading(const LayoutReader *reader, Tokens line) {
    const Token *first = &line.items[0];
    return first->type != TOKEN_WORD || (reader->text->text[first->start] >= 'a' && first->length > 1);
}

static bool repeats(const Tokens *cells, size_t count, size_t period) {
    for (size_t i = period; i < count; i++)
        if (cell_is_value(cells[i]) != cell_is_value(cells[i - period]))
            return false;
    return true;
}

/* Every column of numbers needs a heading that names something, and few others may have one. */
static size_t count_named(const KnownTerms *known, const Tokens *heads, const Tokens *row, size_t count) {
    size_t named = 0;
    for (size_t i = 0; i < count; i++) {
        bool has_unit = tokens_count_type(heads[i], TOKEN_UNIT) > 0;
        if (has_unit && !cell_is_value(row[i]))
            return 0;
        named += cell_is_value(row[i]) && cell_is_label(known, heads[i]) ? 1U + has_unit : 0;
    }
    return named;
}

typedef struct {
    size_t body, columns, rows, score;
} Shape;

static Shape find_shape(const KnownTerms *known, const TokensList *cells, size_t first_value) {
    Shape best = {0};
    for (size_t body = first_value > 2 ? first_value - 2 : 0; body <= first_value; body++) {
        for (size_t columns = LEAST_COLUMNS; columns <= MOST_COLUMNS && columns <= body; columns++) {
            size_t rows = body + columns <= cells->count;
            while (rows && body + (rows + 1) * columns <= cells->count &&
                   repeats(cells->items + body + (rows - 1) * columns, 2 * columns, columns))
                rows++;
            size_t named =
                rows ? count_named(known, cells->items + body - columns, cells->items + body, columns) : 0;
            if (named > 3 && named * rows * columns > best.score)
                best = (Shape){body, columns, rows, named * rows * columns};
        }
    }
    return best;
}

size_t read_stacked(LayoutReader *reader, size_t line) {
    const TokenText *text = reader->text;
    if (!cell_is_value(text->lines.items[line]) || !may_be_cell(text->lines.items[line]))
        return line;
    size_t first = line;
    while (first > reader->next_line && line - first < 6 * (size_t)MOST_COLUMNS &&
           (!text->lines.items[first - 1].count ||
            (may_be_cell(text->lines.items[first - 1]) && !cell_is_value(text->lines.items[first - 1]))))
        first--;
    /* Where empty lines part the cells, lines that touch are one cell. */
    bool is_spaced = line > first && line + 1 < text->lines.count && !text->lines.items[line - 1].count &&
                     !text->lines.items[line + 1].count;
    TokensList cells = {0};
    size_t first_value = 0;
    size_t labels = 0;
    for (size_t at = first; at < text->lines.count && (at <= line || labels >= LEAST_COLUMNS); at++) {
        Tokens tokens = text->lines.items[at];
        if (!tokens.count)
            continue;
        if (!may_be_cell(tokens) || (at > line && cell_is_label(reader->known, tokens)))
            break;
        bool goes_on = is_spaced ? at > first && text->lines.items[at - 1].count
                                 : at < line && continues_heading(reader, tokens) &&
                                       !token_has(&tokens.items[0], reader->known->mode);
        if (cells.count && goes_on)
            VEC_LAST(cells) = cells_join(reader->arena, VEC_LAST(cells), tokens);
        else
            VEC_PUSH(reader->arena, cells, tokens);
        labels += at < line && cell_is_label(reader->known, tokens);
        first_value = at <= line ? cells.count - 1 : first_value;
    }
    Shape shape = find_shape(reader->known, &cells, first_value);
    if (!shape.rows || !draft_fits_limits(reader, shape.rows, shape.columns))
        return line;
    const Tokens *cell = cells.items + shape.body - shape.columns;
    Draft draft = draft_new(reader->arena, shape.columns, cell->items[0].line);
    for (size_t column = 0; column < shape.columns; column++)
        draft.heads[column] = *cell++;
    for (size_t row = 0; row < shape.rows; row++) {
        Row *added = draft_add_row(reader->arena, &draft, (Tokens){0});
        for (size_t column = 0; column < shape.columns; column++)
            added->cells[column].tokens = *cell++;
    }
    draft.end_line = cell[-1].items[cell[-1].count - 1].line + 1;
    add_table(reader, &draft);
    return draft.end_line;
}
