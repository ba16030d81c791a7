/* Compares an exhibit's copies of the regulations' tables with the originals, where the copy is legible. */
#include "audit/auditor.h"

#include "base/ascii.h"
#include "base/decimal.h"

#include <string.h>

/* A copy with fewer right cells than this share is mangled, or is of some other table. */
static const double least_agreement = 0.85;

static void report_misquote(Auditor *auditor, Tokens cell, const char *expected, const char *cite,
                            const char *unconfirmed) {
    const Token *last = &cell.items[cell.count - 1];
    const char *stated = tokens_spell(auditor->arena, auditor->text->text, cell);
    Finding *finding = add_finding(
        auditor, "misquoted-rule", NULL,
        say(auditor, "misquoted-rule", "stated", stated, "expected", expected, "cite", cite, NULL));
    finding->out.place = locator_place(auditor->exhibit->locator, cell.items[0].start,
                                       last->start + last->length - cell.items[0].start);
    finding->out.stated = stated;
    finding->out.expected = expected;
    finding->out.cite = cite;
    mark_unconfirmed(auditor, finding, unconfirmed);
}

/* "*(900 / F^2)" and "900/f2" are the same cell. */
static const char *squeeze(Arena *arena, const char *text, size_t length) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < length; i++) {
        if (strncmp(text + i, "ƒ", strlen("ƒ")) == 0)
            buffer_putc(&out, 'f');
        else if (text[i] == ',')
            buffer_putc(&out, '.');
        else if (ascii_alnum(text[i]) || text[i] == '/' || text[i] == '.')
            buffer_putc(&out, ascii_lower(text[i]));
    }
    return buffer_string(&out);
}

/* A superscript that pdftotext printed on the line above or below. */
static bool has_stray_square(const Auditor *auditor, const Token *last) {
    for (size_t line = last->line ? last->line - 1 : 0;
         line <= last->line + 1 && line < auditor->text->lines.count; line++) {
        Tokens tokens = auditor->text->lines.items[line];
        for (size_t i = 0; i < tokens.count; i++)
            if (tokens.items[i].type == TOKEN_NUMBER && tokens.items[i].number == 2 &&
                (tokens.count <= 2 || tokens.items[i].x + 4 >= last->x))
                return true;
    }
    return false;
}

/* The same formula with another constant, or without its square. */
static bool is_same_form(const char *cell, const char *right) {
    if (*right == 'f')
        return *cell == 'f' && cell[1] == '/' && right[1] == '/' &&
               !cell[2 + strspn(cell + 2, "0123456789")] && cell[2];
    size_t length = strlen(cell);
    return strchr(right, '/') && length > 3 && strncmp(cell, right, length) == 0 &&
           strcmp(right + length, "2") == 0;
}

static void check_band_cell(Auditor *auditor, const BandLine *line, Tokens tokens, bool is_in_si) {
    const Token *last = &tokens.items[tokens.count - 1];
    const char *text = auditor->text->text + tokens.items[0].start;
    size_t length = last->start + last->length - tokens.items[0].start;
    const char *cell = squeeze(auditor->arena, text, length + (text[length] == '^' ? 2 : 0));
    const QuotedBand *source = NULL;
    const char *expected = NULL;
    for (size_t b = 0; strchr(cell, 'f') && b < auditor->rules->bands.count; b++) {
        const QuotedBand *band = &auditor->rules->bands.items[b];
        for (size_t i = 0; band->from == line->from && band->to == line->to && i < band->cells.count; i++) {
            const char *right = squeeze(auditor->arena, band->cells.items[i], strlen(band->cells.items[i]));
            if (strcmp(cell, right) == 0 && (is_in_si || !band->is_in_si))
                return;
            if (is_same_form(cell, right) && !band->is_in_si) {
                source = band;
                expected = expected ? arena_printf(auditor->arena, "%s or %s", expected, band->cells.items[i])
                                    : band->cells.items[i];
            }
        }
    }
    if (source && (*cell == 'f' || !has_stray_square(auditor, last)))
        report_misquote(auditor, tokens, expected, source->cite, source->unconfirmed);
}

/* A row of plain numbers that is the regulation's but for one. */
static void check_band_numbers(Auditor *auditor, const BandLine *line, const Tokens *cells, size_t count) {
    const QuotedBand *source = NULL;
    size_t odd = 0;
    for (size_t b = 0; b < auditor->rules->bands.count && count >= 3; b++) {
        const QuotedBand *band = &auditor->rules->bands.items[b];
        size_t misses = 0;
        size_t last_miss = 0;
        if (band->from != line->from || band->to != line->to || band->cells.count != count)
            continue;
        for (size_t i = 0; i < count; i++) {
            const char *end = NULL;
            double right = decimal_parse(band->cells.items[i], &end);
            const Token *number = &cells[i].items[0];
            while (number->type != TOKEN_NUMBER && number + 1 < cells[i].items + cells[i].count)
                number++;
            bool differs = !*end && tokens_count_type(cells[i], TOKEN_NUMBER) == 1 && number->number != right;
            misses += differs;
            last_miss = differs ? i : last_miss;
        }
        if (!misses)
            return;
        source = misses == 1 && !band->is_in_si ? band : source;
        odd = source == band ? last_miss : odd;
    }
    if (source)
        report_misquote(auditor, cells[odd], source->cells.items[odd], source->cite, source->unconfirmed);
}

static void check_band_line(Auditor *auditor, const BandLine *line) {
    Tokens cells = line->cells;
    VEC(Tokens) filled = {0};
    bool is_in_si = bits_meet(auditor->text->terms, rules_term(auditor->rules, "si-density"));
    for (size_t i = 1, start = 0; i <= cells.count; i++) {
        const Token *token = &cells.items[i];
        bool is_joined =
            i < cells.count && !token_is(token, '\t') && !token_is(token - 1, '\t') &&
            (!token->gap || (token->gap == 1 && (token_is(token, '/') || token_is(token - 1, '/') ||
                                                 token_is(token, ')') || token->number == 2)));
        if (is_joined)
            continue;
        Tokens cell = tokens_slice(cells, start, i);
        check_band_cell(auditor, line, cell, is_in_si);
        if (tokens_count_type(cell, TOKEN_NUMBER))
            VEC_PUSH(auditor->arena, filled, cell);
        start = i;
    }
    check_band_numbers(auditor, line, filled.items, filled.count);
}

static double grid_value(const QuotedGrid *quoted, double frequency, double distance) {
    const Grid *grid = &quoted->grid;
    if (quoted->formula)
        return expr_evaluate(quoted->formula, (double[]){frequency, distance});
    for (size_t row = 0; row < grid->row_count; row++)
        for (size_t column = 0; column < grid->column_count; column++)
            if (grid->rows[row] == frequency && grid->columns[column] == distance)
                return grid->cells[row * grid->column_count + column];
    return (double)NAN;
}

/* Returns the share of cells that agree; the published tables round either way. */
static double compare_grid(Auditor *auditor, const GridCopy *copy, const QuotedGrid *quoted, bool reports) {
    size_t cells = 0;
    size_t right = 0;
    for (size_t l = 0; l < copy->lines.count; l++) {
        const GridLine *line = &copy->lines.items[l];
        for (size_t i = 0; line->cells.count == copy->distances.count && i < line->cells.count; i++) {
            const Token *cell = line->cells.items[i];
            double value = grid_value(quoted, line->frequency->number, copy->distances.items[i]->number);
            bool agrees = fabs(cell->number - value) <= (quoted->formula ? 1.0 : 0.0);
            cells++;
            right += agrees;
            if (reports && !agrees && !isnan(value))
                report_misquote(auditor, (Tokens){cell, 1}, spell_value(auditor, round(value), NULL),
                                quoted->cite, quoted->unconfirmed);
        }
        if (!reports && l == 2 && 2 * right < cells)
            return 0;
    }
    return cells ? (double)right / (double)cells : 0;
}

void check_quoted_tables(Auditor *auditor) {
    const Extraction *extraction = auditor->exhibit->extraction;
    for (size_t i = 0; i < extraction->band_lines.count; i++)
        check_band_line(auditor, &extraction->band_lines.items[i]);
    for (size_t i = 0; i < extraction->grid_copies.count; i++) {
        const QuotedGrid *best = NULL;
        double agreement = least_agreement;
        for (size_t g = 0; g < auditor->rules->grids.count && agreement < 1; g++) {
            double share = compare_grid(auditor, &extraction->grid_copies.items[i],
                                        &auditor->rules->grids.items[g], false);
            best = share > agreement ? &auditor->rules->grids.items[g] : best;
            agreement = fmax(agreement, share);
        }
        if (best && agreement < 1)
            compare_grid(auditor, &extraction->grid_copies.items[i], best, true);
    }
}
