/* Decides which way a draft runs, and makes a table of it whose rows are records. */
#include "layout/draft.h"

#include "base/limits.h"

#include <string.h>

static Survey survey_draft(LayoutReader *reader, const Draft *draft) {
    Survey survey = {reader, draft, ARENA_ARRAY(reader->arena, bool, draft->column_count), 0,
                     draft->column_count};
    for (size_t column = draft->column_count; column-- > 0;) {
        for (size_t row = 0; row < draft->rows.count && !survey.has_values[column]; row++)
            survey.has_values[column] = cell_is_value(draft->rows.items[row].cells[column].tokens);
        survey.value_columns += survey.has_values[column];
        survey.first_value = survey.has_values[column] ? column : survey.first_value;
    }
    return survey;
}

/* A wrapped heading is read again in one piece: "(mW" "/" "cm2" ")" is one unit. */
static Heading read_heading(const LayoutReader *reader, Tokens tokens, Tokens outer) {
    Heading heading = {.tokens = tokens, .outer_terms = tokens_terms(outer)};
    if (tokens.count && tokens.items[0].line != tokens.items[tokens.count - 1].line) {
        const char *text = tokens_spell(reader->arena, reader->text->text, tokens);
        tokens = tokens_read(reader->arena, reader->text->lexicon, reader->text->matcher, text, strlen(text))
                     .tokens;
    }
    heading.terms = tokens_terms(tokens);
    for (size_t i = 0; i < tokens.count; i++)
        if (is_bare_unit_at(tokens, i))
            VEC_PUSH(reader->arena, heading.units, tokens.items[i].unit);
    for (size_t i = 0; !heading.units.count && i < heading.tokens.count; i++)
        if (is_bare_unit_at(heading.tokens, i))
            VEC_PUSH(reader->arena, heading.units, heading.tokens.items[i].unit);
    if (!heading.units.count && outer.count && tokens_count_bare_units(outer) == 1 &&
        (!heading.tokens.count || !bits_meet(heading.terms, reader->known->naming) ||
         heading.tokens.items[heading.tokens.count - 1].line > outer.items[outer.count - 1].line))
        heading.units = read_heading(reader, outer, (Tokens){0}).units;
    return heading;
}

static bool is_bare_unit(Tokens cell) {
    return tokens_count_type(cell, TOKEN_UNIT) == 1 && !tokens_count_type(cell, TOKEN_WORD) &&
           !tokens_count_type(cell, TOKEN_NUMBER);
}

/* What a row of a transposed table is called: its cells before the numbers, and a unit after them. */
static Tokens row_label(const Survey *survey, const Row *row) {
    Tokens label = {0};
    for (size_t column = 0; column < survey->draft->column_count; column++)
        if (column < survey->first_value || is_bare_unit(row->cells[column].tokens))
            label = cells_join(survey->reader->arena, label, row->cells[column].tokens);
    return label;
}

static size_t count_values(const Survey *survey, const Row *row) {
    size_t values = 0;
    for (size_t column = survey->first_value; column < survey->draft->column_count; column++)
        values += cell_is_value(row->cells[column].tokens);
    return values;
}

static double share_of_named_rows(const Survey *survey) {
    size_t rows = 0;
    size_t named = 0;
    for (size_t i = 0; i < survey->draft->rows.count; i++) {
        const Row *row = &survey->draft->rows.items[i];
        bool is_data = count_values(survey, row) > 0;
        rows += is_data;
        named += is_data && cell_is_label(survey->reader->known, row_label(survey, row));
    }
    return rows ? (double)named / (double)rows : 0;
}

static double share_of_named_columns(const Survey *survey) {
    const Draft *draft = survey->draft;
    const KnownTerms *known = survey->reader->known;
    size_t named = 0;
    for (size_t column = 0; column < draft->column_count; column++)
        named += survey->has_values[column] && (cell_is_label(known, draft->heads[column]) ||
                                                cell_is_label(known, draft->outer_heads[column]));
    Tokens corner = draft->heads[0];
    if (tokens_have_sign(corner, ':') && survey->value_columns == 1)
        return 0;
    return (double)named / (double)survey->value_columns;
}

/* Several labels on a line, each before its value. */
static bool has_inner_labels(const Survey *survey) {
    for (size_t i = 0; i < survey->draft->rows.count; i++) {
        const Cell *cells = survey->draft->rows.items[i].cells;
        for (size_t column = survey->first_value; column + 1 < survey->draft->column_count; column++)
            if (cell_is_value(cells[column + 1].tokens) &&
                cell_is_label(survey->reader->known, cells[column].tokens) &&
                (tokens_count_bare_units(cells[column].tokens) ||
                 tokens_have_sign(cells[column].tokens, ':')) &&
                !is_bare_unit(cells[column].tokens))
                return true;
    }
    return false;
}

/* "Power  10 dBm  10 mW": the columns are no records. */
static bool is_form(const Survey *survey) {
    size_t full_rows = 0;
    for (size_t i = 0; i < survey->draft->rows.count; i++) {
        const Row *row = &survey->draft->rows.items[i];
        const Unit *first_unit = NULL;
        full_rows += count_values(survey, row) > 1;
        for (size_t column = survey->first_value; column < survey->draft->column_count; column++) {
            Tokens cell = row->cells[column].tokens;
            const Unit *unit = cell.count > 1 && cell.items[1].type == TOKEN_UNIT ? cell.items[1].unit : NULL;
            bool has_value_next =
                column + 1 < survey->draft->column_count && cell_is_value(row->cells[column + 1].tokens);
            if ((unit && first_unit && unit != first_unit) ||
                (has_value_next && cell_is_label(survey->reader->known, cell)))
                return true;
            first_unit = first_unit ? first_unit : unit;
        }
    }
    return 3 * full_rows < survey->draft->rows.count || !full_rows;
}

static Table *start_table(LayoutReader *reader, const Draft *draft, size_t column_count) {
    add_sentences(reader, draft->first_line);
    Table *table = ARENA_NEW(reader->arena, Table);
    *table = (Table){.column_count = column_count,
                     .headings = ARENA_ARRAY(reader->arena, Heading, column_count),
                     .first_line = (uint32_t)draft->first_line,
                     .last_line = (uint32_t)draft->end_line - 1};
    if (reader->layout.blocks.count && VEC_LAST(reader->layout.blocks).sentence)
        table->caption = VEC_LAST(reader->layout.blocks).sentence->tokens;
    VEC_PUSH(reader->arena, reader->layout.blocks, (Block){.table = table});
    reader->next_line = draft->end_line;
    return table;
}

static bool is_antenna_or_total(const LayoutReader *reader, const Heading *heading) {
    return bits_meet(heading->terms, bits_or(reader->known->chain, reader->known->sum));
}

/* "Power (dBm)" is centred over "Chain 0  Chain 1  Total", and reaches only some of them. */
static void share_among_antennas(const LayoutReader *reader, Table *table) {
    for (size_t first = 0, end = 1; first < table->column_count; first = end++) {
        if (!bits_meet(table->headings[first].terms, reader->known->chain))
            continue;
        while (end < table->column_count && (is_antenna_or_total(reader, &table->headings[end]) ||
                                             !tokens_count_type(table->headings[end].tokens, TOKEN_WORD)))
            end++;
        Heading shared = {0};
        for (size_t column = first; column < end; column++) {
            const Heading *heading = &table->headings[column];
            if (!shared.units.count && (heading->units.count || bits_any(heading->outer_terms)))
                shared = (Heading){.outer_terms = bits_or(shared.outer_terms, heading->outer_terms),
                                   .units = heading->units};
        }
        for (size_t column = first; column < end && shared.units.count; column++) {
            Heading *heading = &table->headings[column];
            if (!heading->units.count && is_antenna_or_total(reader, heading)) {
                heading->units = shared.units;
                heading->terms = bits_or(heading->terms, shared.outer_terms);
            }
        }
    }
}

static void add_upright(LayoutReader *reader, const Draft *draft) {
    Table *table = start_table(reader, draft, draft->column_count);
    for (size_t column = 0; column < draft->column_count; column++)
        table->headings[column] = read_heading(reader, draft->heads[column], draft->outer_heads[column]);
    /* One phrase over "dBm" and "mW" is the heading of both, however its words fell. */
    for (size_t column = 1; column < draft->column_count; column++) {
        Heading *left = &table->headings[column - 1];
        Heading *right = left + 1;
        if (left->units.count != 1 || right->units.count != 1 ||
            left->units.items[0] == right->units.items[0] ||
            left->units.items[0]->dimension != right->units.items[0]->dimension)
            continue;
        if (bits_any(left->outer_terms) && bits_equal(left->outer_terms, right->outer_terms)) {
            left->terms = bits_or(left->terms, left->outer_terms);
            right->terms = bits_or(right->terms, right->outer_terms);
        } else if (is_bare_unit(right->tokens) && !bits_any(right->outer_terms)) {
            right->terms = left->terms;
        }
    }
    share_among_antennas(reader, table);
    table->rows.items = draft->rows.items;
    table->rows.count = table->rows.capacity = draft->rows.count;
    reader->open_table = table;
}

/* Rows `from` to `to` become columns, after one for the printed header. */
static void add_turned_part(const Survey *survey, size_t from, size_t to) {
    LayoutReader *reader = survey->reader;
    const Draft *draft = survey->draft;
    if (!draft_fits_limits(reader, survey->value_columns, to - from))
        return;
    Table *table = start_table(reader, draft, 1 + to - from);
    table->headings[0] = read_heading(reader, draft->heads[0], (Tokens){0});
    Tokens group = {0};
    for (size_t i = from; i < to; i++) {
        const Row *row = &draft->rows.items[i];
        Tokens label = row_label(survey, row);
        bool goes_on = !row->cells[0].tokens.count || is_bare_unit(label);
        group = goes_on ? group : row->cells[0].tokens;
        table->headings[1 + i - from] = read_heading(reader, label, goes_on ? group : (Tokens){0});
    }
    for (size_t column = survey->first_value; column < draft->column_count; column++) {
        if (!survey->has_values[column])
            continue;
        Row record = {ARENA_ARRAY(reader->arena, Cell, table->column_count),
                      draft->rows.items[to - 1].banner};
        record.cells[0].tokens = cells_join(reader->arena, draft->outer_heads[column], draft->heads[column]);
        for (size_t i = from; i < to; i++)
            record.cells[1 + i - from].tokens = draft->rows.items[i].cells[column].tokens;
        VEC_PUSH(reader->arena, table->rows, record);
    }
}

/* Where a label comes again, so do the records: one block for each mode or position. */
static void add_turned(const Survey *survey) {
    const Draft *draft = survey->draft;
    VEC(uint64_t) labels = {0};
    size_t from = 0;
    size_t after_data = 0;
    for (size_t i = 0; i < draft->rows.count && !survey->reader->layout.refusal; i++) {
        const Row *row = &draft->rows.items[i];
        if (!count_values(survey, row))
            continue;
        Tokens name = row->cells[survey->first_value - 1].tokens;
        bool is_named = tokens_count_type(name, TOKEN_WORD) > 0;
        uint64_t label = tokens_hash(survey->reader->text->text, is_named ? name : row_label(survey, row));
        for (size_t seen = 0;
             seen < labels.count && seen < LIMIT_TABLE_COLUMNS && (is_named || row->cells[0].tokens.count);
             seen++) {
            if (labels.items[seen] == label) {
                add_turned_part(survey, from, after_data);
                from = after_data;
                labels.count = 0;
            }
        }
        VEC_PUSH(survey->reader->arena, labels, label);
        after_data = i + 1;
    }
    add_turned_part(survey, from, draft->rows.count);
}

/* "Mode  2412 MHz  2437 MHz" over rows of bare numbers is a header, although it holds values. */
static void promote_first_row(const LayoutReader *reader, Draft *draft) {
    size_t amounts = 0;
    for (size_t column = 0; draft->rows.count > 1 && column < draft->column_count; column++) {
        Tokens first = draft->rows.items[0].cells[column].tokens;
        Tokens second = draft->rows.items[1].cells[column].tokens;
        if (cell_is_value(first) &&
            (!tokens_count_type(first, TOKEN_UNIT) || tokens_count_type(second, TOKEN_UNIT)))
            return;
        amounts += cell_is_value(first);
    }
    if (amounts < 2 || cell_is_label(reader->known, draft->rows.items[1].cells[0].tokens))
        return;
    for (size_t column = 0; column < draft->column_count; column++)
        draft->heads[column] =
            cells_join(reader->arena, draft->heads[column], draft->rows.items[0].cells[column].tokens);
    draft->rows.items++;
    draft->rows.count--;
}

/* Columns headed only by a channel or a mode take their quantity from the caption: "Conducted power (dBm)".
 */
static void borrow_caption(const LayoutReader *reader, Draft *draft) {
    enum { LONGEST_CAPTION = 12, FARTHEST_CAPTION = 3 };
    Tokens caption = draft->rows.items[0].banner;
    for (size_t line = draft->first_line;
         !caption.count && line-- > reader->next_line && draft->first_line - line <= FARTHEST_CAPTION;)
        caption = reader->text->lines.items[line];
    if (caption.count > LONGEST_CAPTION || tokens_count_bare_units(caption) != 1)
        return;
    for (size_t column = 1; column < draft->column_count; column++)
        if (draft->heads[column].count && !cell_is_label(reader->known, draft->heads[column]) &&
            !cell_is_label(reader->known, draft->outer_heads[column]))
            draft->outer_heads[column] = caption;
}

void add_table(LayoutReader *reader, Draft *draft) {
    if (!draft->rows.count)
        return;
    promote_first_row(reader, draft);
    Survey survey = survey_draft(reader, draft);
    if (!survey.value_columns || has_inner_labels(&survey))
        return;
    double rows = share_of_named_rows(&survey);
    if (rows < 0.5)
        borrow_caption(reader, draft);
    double columns = share_of_named_columns(&survey);
    bool has_header = draft->heads[survey.first_value].count > 0;
    if (survey.first_value && rows >= 0.5 &&
        (rows > columns || (rows == columns && survey.value_columns == 1))) {
        if (!is_form(&survey))
            add_turned(&survey);
    } else if (columns > 0 || (!continue_table(&survey) && has_header && survey.value_columns > 1)) {
        add_upright(reader, draft);
    }
}
