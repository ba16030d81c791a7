/* Finds the lines that copy a regulation's tables, whose numbers are never the device's. It works on lines,
 * not on tables, because these copies are the ones that converters mangle most. */
#include "extract/reader.h"

enum { LEAST_GRID_CELLS = 3, MOST_LABEL_WORDS = 6, GRID_STEP = 5 };

static bool is_band(const rfa_rules *rules, double from, double to) {
    for (size_t i = 0; i < rules->bands.count; i++)
        if (rules->bands.items[i].from == from && rules->bands.items[i].to == to)
            return true;
    return false;
}

/* Thousands may be grouped with a comma, a point or a space. */
static double band_edge(Tokens line, size_t *at) {
    const Token *token = &line.items[(*at)++];
    double edge = fabs(token->number) * (token->decimals == 3 && fabs(token->number) >= 1 ? 1000 : 1);
    if (*at < line.count && token[1].type == TOKEN_NUMBER && token[1].number == 0 && token[1].length == 3) {
        (*at)++;
        edge *= 1000;
    }
    return edge;
}

static bool read_band_line(Reader *reader, Tokens line) {
    size_t at = 0;
    while (at < line.count && line.items[at].type != TOKEN_NUMBER)
        at++;
    if (at + 1 >= line.count || tokens_count_type(tokens_slice(line, 0, at), TOKEN_WORD) > MOST_LABEL_WORDS)
        return false;
    double from = band_edge(line, &at);
    for (size_t gap_end = at + 4; at < line.count && at < gap_end && line.items[at].type != TOKEN_NUMBER;)
        at++;
    if (at == line.count || line.items[at].type != TOKEN_NUMBER || token_is(&line.items[at - 1], '\t') ||
        line.items[at].gap > 3)
        return false;
    double to = band_edge(line, &at);
    Tokens cells = tokens_slice(line, at, line.count);
    if (!is_band(reader->rules, from, to) || tokens_count_type(cells, TOKEN_WORD) > MOST_LABEL_WORDS)
        return false;
    VEC_PUSH(reader->arena, reader->out.band_lines, (BandLine){from, to, cells});
    /* "Limit at 30-300 MHz: 0.2" is the device's own line. */
    return line.items[0].type != TOKEN_WORD ||
           !bits_meet(tokens_terms(tokens_slice(line, 0, at)), reader->known->naming);
}

static bool is_grid_frequency(const rfa_rules *rules, double frequency) {
    for (size_t g = 0; g < rules->grids.count; g++)
        for (size_t row = 0; row < rules->grids.items[g].grid.row_count; row++)
            if (rules->grids.items[g].grid.rows[row] == frequency)
                return true;
    return false;
}

/* The line's numbers, if they are all whole and run one way, but for a frequency at either end. */
static bool read_run(const Reader *reader, Tokens line, GridLine *run) {
    size_t count = tokens_count_type(line, TOKEN_NUMBER);
    if (count < LEAST_GRID_CELLS)
        return false;
    for (size_t i = 0; i < line.count; i++) {
        const Token *token = &line.items[i];
        if (token->type != TOKEN_NUMBER)
            continue;
        if (token->number <= 0 || (token->decimals > 0 && (token->decimals > 1 || token->number >= 10)))
            return false;
        VEC_PUSH(reader->arena, run->cells, token);
    }
    if (!run->cells.items)
        return false;
    bool may_hold_frequency = count > LEAST_GRID_CELLS && run->cells.count > 2;
    if (may_hold_frequency && is_grid_frequency(reader->rules, run->cells.items[0]->number) &&
        !is_grid_frequency(reader->rules, VEC_LAST(run->cells)->number *
                                              (run->cells.items[1]->number > run->cells.items[2]->number))) {
        run->frequency = *run->cells.items++;
        run->cells.count--;
    } else if (may_hold_frequency && is_grid_frequency(reader->rules, VEC_LAST(run->cells)->number)) {
        run->frequency = run->cells.items[--run->cells.count];
    }
    size_t rises = 0;
    for (size_t i = 1; i < run->cells.count; i++)
        rises += run->cells.items[i]->number > run->cells.items[i - 1]->number;
    return rises <= run->cells.count / 5 || rises + run->cells.count / 5 >= run->cells.count - 1;
}

static bool is_distances(const GridLine *run) {
    double step = run->cells.items[1]->number - run->cells.items[0]->number;
    for (size_t i = 1; i < run->cells.count; i++)
        if (run->cells.items[i]->number - run->cells.items[i - 1]->number != step)
            return false;
    return !run->frequency && step != 0 && fmod(step, GRID_STEP) == 0 &&
           fmod(run->cells.items[0]->number, GRID_STEP) == 0;
}

void find_quoted_tables(Reader *reader) {
    enum { FARTHEST_GRID_ROW = 12 };
    GridLine distances = {0};
    size_t last_grid_line = 0;
    for (size_t index = 0; index < reader->text->lines.count; index++) {
        Tokens line = reader->text->lines.items[index];
        GridLine run = {0};
        if (reader->is_skipped[index] || line.count < 2)
            continue;
        if (read_band_line(reader, line)) {
            reader->is_skipped[index] = true;
        } else if (!read_run(reader, line, &run)) {
            continue;
        } else if (is_distances(&run)) {
            distances = run;
            last_grid_line = index;
        } else if (run.frequency) {
            if (distances.cells.count || !reader->out.grid_copies.count ||
                index > last_grid_line + FARTHEST_GRID_ROW) {
                VEC_PUSH(reader->arena, reader->out.grid_copies, (GridCopy){0});
                for (size_t i = 0; index <= last_grid_line + FARTHEST_GRID_ROW && i < distances.cells.count;
                     i++) {
                    VEC_PUSH(reader->arena, VEC_LAST(reader->out.grid_copies).distances,
                             distances.cells.items[i]);
                    reader->is_skipped[distances.cells.items[i]->line] = true;
                }
                distances = (GridLine){0};
            }
            VEC_PUSH(reader->arena, VEC_LAST(reader->out.grid_copies).lines, run);
            reader->is_skipped[index] = true;
            last_grid_line = index;
        }
    }
    /* One such line alone is a row of the device's. */
    for (size_t i = 0; i < reader->out.grid_copies.count; i++) {
        const GridCopy *copy = &reader->out.grid_copies.items[i];
        if (copy->lines.count < 3 && !copy->distances.count)
            for (size_t line = 0; line < copy->lines.count; line++)
                reader->is_skipped[copy->lines.items[line].frequency->line] = false;
    }
}
