/* Tables whose cells are parted by tabs or pipes. */
#include "layout/draft.h"

/* More text rows than this before the first number are a list of particulars, not a header. */
enum { MOST_HEADER_ROWS = 5 };

typedef struct {
    TokensList cells;
    size_t line, filled;
} Line;

typedef struct {
    LayoutReader *reader;
    VEC(Line) lines;
    size_t column_count;
} Run;

/* "P = <tab> 30 mW" is a sentence, however long its remark. */
static bool is_assignment(Tokens line) {
    size_t tabs = 0;
    for (size_t i = 0; i + 1 < line.count; i++)
        tabs += token_is(&line.items[i], '\t');
    return tabs == 1 && line.count > 3 && line.items[0].type == TOKEN_WORD && token_is(&line.items[1], '=') &&
           token_is(&line.items[2], '\t');
}

static bool is_delimited(Tokens line) {
    return line.count && tokens_have_sign(line, '\t') && !is_assignment(line) &&
           !(line.count > 1 && token_is(&line.items[0], '#'));
}

static bool is_ruling(Tokens line) {
    for (size_t i = 0; i < line.count; i++)
        if (line.items[i].type != TOKEN_SIGN)
            return false;
    return tokens_have_sign(line, '-') || tokens_have_sign(line, '=');
}

/* A page's footer between the rows, with no cell that starts with a number. */
static bool is_furniture(const LayoutReader *reader, Tokens line) {
    bool is_marked = false;
    for (size_t i = 0; i < line.count; i++) {
        if (line.items[i].type == TOKEN_NUMBER && (!i || token_is(&line.items[i - 1], '\t')))
            return false;
        is_marked |= token_has(&line.items[i], reader->known->furniture);
    }
    return is_marked;
}

static Line split_line(const LayoutReader *reader, size_t index) {
    Tokens tokens = reader->text->lines.items[index];
    const char *text = reader->text->text;
    Line line = {.line = index};
    size_t start = text[tokens.items[0].start] == '|';
    size_t end = tokens.count - (tokens.count > start && text[tokens.items[tokens.count - 1].start] == '|');
    for (size_t i = start; i <= end; i++) {
        if (i < end && !token_is(&tokens.items[i], '\t'))
            continue;
        VEC_PUSH(reader->arena, line.cells, tokens_slice(tokens, start, i));
        line.filled += i > start;
        start = i + 1;
    }
    return line;
}

static Tokens cell_at(const Line *line, size_t column) {
    return column < line->cells.count ? line->cells.items[column] : (Tokens){0};
}

static bool is_data(const Run *run, const Line *line) {
    return cells_are_data(run->reader->known, line->cells.items, line->cells.count);
}

static bool is_header(const Run *run, const Line *line) {
    return cells_are_header(run->reader->known, line->cells.items, line->cells.count);
}

static Tokens only_cell(const Line *line) {
    size_t column = 0;
    while (column < line->cells.count && !line->cells.items[column].count)
        column++;
    return cell_at(line, column);
}

static bool has_cell_in(const Line *lines, size_t from, size_t to, size_t column) {
    for (size_t row = from; row < to; row++)
        if (cell_at(&lines[row], column).count)
            return true;
    return false;
}

/* An empty header cell belongs to the heading on its left when both have sub-headings. */
static Tokens spanning_cell(const Line *lines, size_t count, size_t row, size_t column) {
    for (; !cell_at(&lines[row], column).count; column--)
        if (!column || has_cell_in(lines, 0, row, column) || !has_cell_in(lines, row + 1, count, column) ||
            !has_cell_in(lines, row + 1, count, column - 1))
            return (Tokens){0};
    return cell_at(&lines[row], column);
}

static bool is_packed_left(const Line *line) {
    for (size_t column = 0; column < line->filled; column++)
        if (!cell_at(line, column).count)
            return false;
    return true;
}

/* Some converters forget merged cells and push both header rows to the left. The sub-headings then belong to
 * the heading that names a quantity and has no unit. */
static bool read_packed_header(const Run *run, const Line *lines, size_t width, Draft *draft) {
    const Line *upper = &lines[0];
    const Line *lower = &lines[1];
    if (!is_packed_left(upper) || !is_packed_left(lower) || upper->filled + lower->filled != width + 1)
        return false;
    size_t wide = upper->filled;
    for (size_t i = upper->filled; i-- > 1;)
        if (cell_is_label(run->reader->known, cell_at(upper, i)) &&
            !tokens_count_type(cell_at(upper, i), TOKEN_UNIT))
            wide = i;
    for (size_t column = 0; wide < upper->filled && column < width; column++) {
        if (column < wide || column >= wide + lower->filled)
            draft->heads[column] = cell_at(upper, column < wide ? column : column + 1 - lower->filled);
        else
            draft->heads[column] =
                cells_join(run->reader->arena, cell_at(upper, wide), cell_at(lower, column - wide));
    }
    return wide < upper->filled;
}

static void read_header(const Run *run, const Line *lines, size_t count, size_t width, Draft *draft) {
    if (count == 2 && read_packed_header(run, lines, width, draft))
        return;
    for (size_t column = 0; column < draft->column_count; column++) {
        for (size_t row = 0; row < count; row++)
            draft->heads[column] = cells_join(run->reader->arena, draft->heads[column],
                                              spanning_cell(lines, count, row, column));
        if (column && !draft->heads[column].count)
            draft->outer_heads[column] = draft->heads[column - 1];
    }
}

/* "3.9 | ±1" under one heading: a converter cut the cell at its sign, and left the row a cell too long. */
static void add_row(const Run *run, const Line *line, size_t headed, Tokens banner, Draft *draft) {
    Row *row = draft_add_row(run->reader->arena, draft, banner);
    bool is_too_long = headed && has_cell_in(line, 0, 1, headed);
    for (size_t from = 0, to = 0; from < line->cells.count; from++) {
        Tokens cell = cell_at(line, from);
        if (is_too_long && to && cell.count && token_is(&cell.items[0], SIGN_PLUS_MINUS))
            row->cells[to - 1].tokens = cells_join(run->reader->arena, row->cells[to - 1].tokens, cell);
        else
            row->cells[to++].tokens = cell;
    }
    draft->end_line = line->line + 1;
}

/* Reads one header and its rows. Returns the index of the line at which the next header starts. */
static size_t read_part(const Run *run, size_t first) {
    const Line *lines = run->lines.items;
    size_t count = run->lines.count;
    Tokens banner = {0};
    size_t top = first;
    while (top + 1 < count && lines[top].filled <= 1 && !is_data(run, &lines[top]) &&
           !is_data(run, &lines[top + 1]))
        banner = only_cell(&lines[top++]);
    size_t body = top;
    while (body < count && !is_data(run, &lines[body]) &&
           !(body > top && is_header(run, &lines[body]) && cell_at(&lines[body], 0).count &&
             !is_header(run, &lines[body - 1]) && lines[body].filled > lines[body - 1].filled))
        body++;
    if (body == count || !is_data(run, &lines[body]))
        return body;
    size_t header_end = body;
    while (header_end > top && lines[header_end - 1].filled <= 1 && cell_at(&lines[header_end - 1], 0).count)
        header_end--;
    Draft draft = draft_new(run->reader->arena, run->column_count, lines[first].line);
    size_t headed = 0;
    if (header_end - top <= MOST_HEADER_ROWS) {
        read_header(run, lines + top, header_end - top, lines[body].filled, &draft);
        for (size_t column = 0; column < draft.column_count; column++)
            headed = draft.heads[column].count ? column + 1 : headed;
    }
    size_t at = header_end;
    for (; at < count && (at < body || !is_header(run, &lines[at])); at++) {
        if (lines[at].filled > 1 || is_data(run, &lines[at]))
            add_row(run, &lines[at], headed, banner, &draft);
        else
            banner = only_cell(&lines[at]);
    }
    add_table(run->reader, &draft);
    while (at < count && at > body + 1 && lines[at - 1].line >= draft.end_line)
        at--;
    return at;
}

size_t read_delimited(LayoutReader *reader, size_t line) {
    Run run = {.reader = reader};
    const TokenText *text = reader->text;
    for (; line < text->lines.count && is_delimited(text->lines.items[line]); line++) {
        if (is_ruling(text->lines.items[line]) || is_furniture(reader, text->lines.items[line]))
            continue;
        VEC_PUSH(reader->arena, run.lines, split_line(reader, line));
        if (VEC_LAST(run.lines).cells.count > run.column_count)
            run.column_count = VEC_LAST(run.lines).cells.count;
        if (!draft_fits_limits(reader, run.lines.count, run.column_count))
            return line + 1;
    }
    for (size_t first = 0; first < run.lines.count;)
        first = read_part(&run, first);
    return line;
}
