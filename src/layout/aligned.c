/* Tables whose columns are kept apart by spaces alone, as pdftotext prints them.
 *
 * The rows come first, since they are regular where headers are not: their cells give the columns. A cell
 * that is centred beside a taller one lands on a line of its own, so lines that fill different columns are
 * merged into one row. */
#include "layout/chunks.h"

#include <string.h>

/* pdftotext prints a tall row's padding as empty lines. */
enum { MOST_BLANK_LINES = 4, MOST_LOOSE_LINES = 4, MOST_CELL_WORDS = 7 };

typedef struct Line {
    TokensList chunks;
    size_t index, values;
    bool is_named; /* a label that names a quantity comes before its values */
    Tokens *cells;
    size_t filled;
    struct Line *host; /* the line whose row it is part of */
    Row *row;
} Line;

typedef VEC(Line) Lines;

static bool may_be_row(const LayoutReader *reader, Tokens tokens) {
    size_t numbers = 0;
    bool has_gap = false;
    for (size_t i = 0; i < tokens.count; i++) {
        const Token *token = &tokens.items[i];
        if (token_is(token, '=') || token_is(token, '\t') || token_has(token, reader->known->furniture))
            return false;
        numbers += token->type == TOKEN_NUMBER;
        has_gap |= i && token->gap > 1;
    }
    bool is_title =
        numbers == 1 && tokens_count_type(tokens, TOKEN_WORD) > 1 && line_is_title(reader, tokens);
    return tokens.count && !token_is(&tokens.items[0], '#') && !is_title &&
           (has_gap || tokens.count <= 12 || numbers * 2 >= tokens.count);
}

static bool read_line(const LayoutReader *reader, size_t index, Line *line) {
    Tokens tokens = reader->text->lines.items[index];
    if (!may_be_row(reader, tokens))
        return false;
    *line = (Line){.chunks = chunks_of_line(reader, tokens), .index = index};
    for (size_t i = 0; i < line->chunks.count; i++) {
        Tokens chunk = line->chunks.items[i];
        line->is_named |= !line->values && i && cell_is_value(chunk) &&
                          cell_is_label(reader->known, line->chunks.items[i - 1]);
        line->values += cell_is_value(chunk);
        bool is_prose =
            tokens_count_type(chunk, TOKEN_WORD) > MOST_CELL_WORDS || tokens_have_sign(chunk, ':');
        if (is_prose && (i || line->chunks.count < 3))
            return false;
    }
    return !cells_are_header(reader->known, line->chunks.items, line->chunks.count);
}

static bool is_full_row(const LayoutReader *reader, const Line *line) {
    return line->chunks.count >= 2 && cells_are_data(reader->known, line->chunks.items, line->chunks.count);
}

/* After the last full row, a line is the rest of a cell if it touches the row and is clearly no caption. */
static bool is_tail(const Line *line, const Line *above) {
    Tokens first = line->chunks.items[0];
    return line->index == above->index + 1 && first.count <= 6 &&
           (line->values || line->chunks.count > 1 || token_is(&first.items[0], '(') ||
            extent_of(first).right < extent_of(above->chunks.items[0]).left);
}

static Lines read_body(const LayoutReader *reader, size_t first) {
    Lines lines = {0};
    size_t kept = 0;
    size_t blanks = 0;
    for (size_t index = first; index < reader->text->lines.count && blanks <= MOST_BLANK_LINES; index++) {
        Line line;
        blanks = reader->text->lines.items[index].count ? 0 : blanks + 1;
        if (blanks)
            continue;
        if (!read_line(reader, index, &line) || lines.count - kept >= MOST_LOOSE_LINES)
            break;
        bool is_full = is_full_row(reader, &line);
        if (!lines.count && !is_full)
            break;
        if (is_full ||
            (kept == lines.count && is_tail(&line, &VEC_LAST(lines)) && VEC_LAST(lines).chunks.count > 1))
            kept = lines.count + 1;
        VEC_PUSH(reader->arena, lines, line);
    }
    lines.count = kept;
    return lines;
}

/* The upper part of the first row's cells: a value alone on the line above it. */
static size_t start_of_first_row(const LayoutReader *reader, size_t line, Line *upper) {
    bool is_part = line > reader->next_line && read_line(reader, line - 1, upper) &&
                   upper->chunks.count == 1 && upper->values && upper->chunks.items[0].items[0].length > 1 &&
                   (upper->chunks.items[0].count == 1 || upper->chunks.items[0].items[1].type != TOKEN_UNIT);
    return line - is_part;
}

static void add_column(Arena *arena, Extents *columns, Extent extent) {
    VEC_PUSH(arena, *columns, extent);
    for (size_t at = columns->count - 1; at && columns->items[at - 1].left > extent.left; at--) {
        columns->items[at] = columns->items[at - 1];
        columns->items[at - 1] = extent;
    }
}

/* A chunk widens the one column that it overlaps, or starts a new one. */
static void widen_columns(Arena *arena, Extents *columns, const Line *line) {
    for (size_t i = 0; i < line->chunks.count; i++) {
        Extent extent = extent_of(line->chunks.items[i]);
        size_t touched = 0;
        for (size_t c = 0; c < columns->count; c++)
            touched += extent_overlap(columns->items[c], extent) >= 0;
        /* In a transposed table, a value between two columns spans them. */
        bool spans = columns->count && line->is_named && line->values == 1 &&
                     cell_is_value(line->chunks.items[i]) && extent.right < VEC_LAST(*columns).left;
        if (!touched && !spans) {
            add_column(arena, columns, extent);
        } else if (touched == 1) {
            Extent *column = &columns->items[nearest_column(columns, extent)];
            *column = (Extent){extent.left < column->left ? extent.left : column->left,
                               extent.right > column->right ? extent.right : column->right};
        }
    }
}

static bool is_banner(const Extents *columns, const Line *line) {
    size_t touched = 0;
    for (size_t c = 0; c < columns->count; c++)
        touched += extent_overlap(columns->items[c], extent_of(line->chunks.items[0])) > 0;
    return line->chunks.count == 1 && !line->values && (touched > 1 || line->chunks.items[0].count > 4);
}

static Extents find_columns(LayoutReader *reader, const Lines *lines) {
    const Line *fullest = &lines->items[0];
    for (size_t i = 0; i < lines->count; i++)
        if (lines->items[i].chunks.count > fullest->chunks.count)
            fullest = &lines->items[i];
    Extents columns = {0};
    if (!draft_fits_limits(reader, lines->count, fullest->chunks.count))
        return columns;
    for (size_t i = 0; i < fullest->chunks.count; i++)
        VEC_PUSH(reader->arena, columns, extent_of(fullest->chunks.items[i]));
    for (size_t i = 0; i < lines->count && draft_fits_limits(reader, 0, columns.count); i++) {
        const Line *line = &lines->items[i];
        Extent first = extent_of(line->chunks.items[0]);
        Extent last = extent_of(VEC_LAST(line->chunks));
        /* A row with every cell that is merely ragged must not split columns. */
        bool is_ragged = line->chunks.count == columns.count && line->values == fullest->values &&
                         nearest_column(&columns, first) == 0 &&
                         nearest_column(&columns, last) == columns.count - 1 &&
                         line->values + 1 >= columns.count;
        if (!is_ragged && !is_banner(&columns, line))
            widen_columns(reader->arena, &columns, line);
    }
    return columns;
}

static void place_cells(Arena *arena, const Extents *columns, Line *line) {
    line->cells = ARENA_ARRAY(arena, Tokens, columns->count);
    for (size_t i = 0; i < line->chunks.count; i++) {
        Tokens chunk = line->chunks.items[i];
        size_t column = line->chunks.count == columns->count ? i : nearest_column(columns, extent_of(chunk));
        line->filled += !line->cells[column].count;
        line->cells[column] = cells_join(arena, line->cells[column], chunk);
    }
}

/* How well `line` fits into the row of `host`; 0 if it cannot. */
static size_t fit_into(const Line *line, const Line *host, size_t column_count) {
    bool collides = false;
    if (line->is_named || host->values < line->values ||
        (host->values == line->values && (!host->values || host > line)))
        return 0;
    for (size_t column = 0; column < column_count; column++) {
        if (!line->cells[column].count || !host->cells[column].count)
            continue;
        Tokens upper = (host < line ? host : line)->cells[column];
        bool is_cut =
            upper.items[upper.count - 1].type != TOKEN_NUMBER || token_is(&line->cells[column].items[0], '(');
        if (cell_is_value(line->cells[column]) && cell_is_value(host->cells[column]) &&
            !(is_cut && line->values == 1))
            return 0;
        if (line->chunks.count > 1 && !line->values && cell_is_value(host->cells[column]))
            return 0;
        collides = true;
    }
    size_t apart = host->index > line->index ? host->index - line->index : line->index - host->index;
    return (collides ? 100U : 200U) - (apart < 50 ? apart : 50);
}

static Line *row_owner(Line *line) {
    while (line->host)
        line = line->host;
    return line;
}

static void choose_hosts(Lines *lines, const Extents *columns) {
    for (size_t i = 0; i < lines->count; i++) {
        Line *line = &lines->items[i];
        size_t best = 0;
        for (size_t j = i > 2 ? i - 2 : 0; j < lines->count && j <= i + 2 && !is_banner(columns, line); j++) {
            bool is_beyond_row = (j + 2 == i && lines->items[i - 1].values > line->values) ||
                                 (j == i + 2 && lines->items[i + 1].values > line->values);
            bool is_neighbour = j + 1 == i || j == i + 1;
            size_t fit = j == i || is_beyond_row || (line->values && !is_neighbour)
                             ? 0
                             : fit_into(line, &lines->items[j], columns->count);
            if (fit > best && row_owner(&lines->items[j]) != line) {
                best = fit;
                line->host = &lines->items[j];
            }
        }
    }
}

static void fill_rows(Arena *arena, Lines *lines, const Extents *columns, Tokens banner, Draft *draft) {
    draft->rows.capacity = lines->count;
    draft->rows.items = ARENA_ARRAY(arena, Row, lines->count);
    for (size_t i = 0; i < lines->count; i++) {
        Line *line = &lines->items[i];
        if (is_banner(columns, line))
            banner = line->chunks.items[0];
        else if (!line->host)
            line->row = draft_add_row(arena, draft, banner);
    }
    for (size_t i = 0; i < lines->count; i++) {
        Line *line = &lines->items[i];
        const Line *owner = row_owner(line);
        for (size_t column = 0; owner->row && column < columns->count; column++) {
            Cell *cell = &owner->row->cells[column];
            if (line->cells[column].count)
                cell->is_lowered = line > owner && !cell->tokens.count;
            cell->tokens = cells_join(arena, cell->tokens, line->cells[column]);
        }
    }
}

size_t read_aligned(LayoutReader *reader, size_t line) {
    if (!tokens_count_type(reader->text->lines.items[line], TOKEN_NUMBER))
        return line;
    Lines body = read_body(reader, line);
    if (!body.count)
        return line;
    Lines lines = {0};
    Line upper;
    size_t first = start_of_first_row(reader, line, &upper);
    if (first < line)
        VEC_PUSH(reader->arena, lines, upper);
    for (size_t i = 0; i < body.count; i++)
        VEC_PUSH(reader->arena, lines, body.items[i]);
    Extents columns = find_columns(reader, &lines);
    if (reader->layout.refusal)
        return line + 1;
    for (size_t i = 0; i < lines.count; i++)
        place_cells(reader->arena, &columns, &lines.items[i]);
    choose_hosts(&lines, &columns);
    Draft draft = draft_new(reader->arena, columns.count, first);
    draft.end_line = VEC_LAST(lines).index + 1;
    Tokens banner = {0};
    read_aligned_header(reader, &columns, first, &draft, &banner);
    fill_rows(reader->arena, &lines, &columns, banner, &draft);
    add_table(reader, &draft);
    return draft.end_line;
}
