/* Reads a table: a record for each row, and a series for each kind of number in a column. */
#include "extract/reader.h"

typedef VEC(Series *) SeriesList;

typedef struct {
    Reader *reader;
    const Table *table;
    TableScope *scope;
    SeriesList *series; /* by column */
    Quantities *found;  /* by cell, row after row */
    bool is_one_record;
} TableReader;

static bool is_quoted(const Reader *reader, const Table *table) {
    size_t skipped = 0;
    size_t lines = 0;
    for (size_t line = table->first_line; line <= table->last_line; line++) {
        skipped += reader->is_skipped[line];
        lines += tokens_count_type(reader->text->lines.items[line], TOKEN_NUMBER) > 0;
    }
    return skipped > 1 && 3 * skipped >= lines;
}

/* Rows "Conducted power" and "EIRP" under "dBm" and "mW" are one case. */
static bool rows_name_quantities(const Reader *reader, const Table *table) {
    size_t named = 0;
    for (size_t column = 1; column < table->column_count; column++)
        if (bits_meet(bits_or(table->headings[column].terms, table->headings[column].outer_terms),
                      reader->known->naming))
            return false;
    for (size_t row = 0; row < table->rows.count; row++) {
        Tokens label = table->rows.items[row].cells[0].tokens;
        named += bits_meet(tokens_terms(label), reader->known->naming);
        if (label.count && label.items[0].type == TOKEN_NUMBER)
            return false;
    }
    return 2 * named > table->rows.count;
}

static void join_series(const TableReader *at, size_t column, Quantity *quantity) {
    SeriesList *list = &at->series[column];
    quantity->series = NULL;
    for (size_t i = 0; i < list->count && !quantity->series; i++) {
        const Quantity *first = list->items[i]->members.items[0];
        quantity->series =
            first->kind == quantity->kind && first->unit == quantity->unit ? list->items[i] : NULL;
    }
    if (!quantity->series) {
        quantity->series = ARENA_NEW(at->reader->arena, Series);
        quantity->series->heading = &at->table->headings[column];
        VEC_PUSH(at->reader->arena, *list, quantity->series);
    }
    VEC_PUSH(at->reader->arena, quantity->series->members, quantity);
}

static Record *record_of(const TableReader *at, size_t row) {
    return &at->scope->rows[at->is_one_record ? 0 : row];
}

static bool holds_tolerance(const TableReader *at, const Row *row, size_t column) {
    if (column >= at->table->column_count)
        return false;
    Tokens cell = row->cells[column].tokens;
    const Heading *heading = &at->table->headings[column];
    bool is_in_decibels = heading->units.count == 1 && heading->units.items[0]->dimension == DIMENSION_NONE;
    return (cell.count && token_is(&cell.items[0], SIGN_PLUS_MINUS)) ||
           (is_in_decibels && bits_meet(heading->terms, at->reader->known->tolerance));
}

/* "0.33 | 2.74 | W/m²": a cell that is only a unit serves the columns before it that have none. */
static const Unit *unit_from_row(const TableReader *at, const Row *row, size_t column) {
    for (size_t next = column; next < at->table->column_count && next <= column + 3; next++) {
        Tokens cell = row->cells[next].tokens;
        if (cell.count == 1 && cell.items[0].type == TOKEN_UNIT)
            return cell.items[0].unit;
        if (at->table->headings[next].units.count)
            break;
    }
    return NULL;
}

static void read_row(const TableReader *at, size_t index) {
    const Row *row = &at->table->rows.items[index];
    Record *record = record_of(at, index);
    Bits row_terms = {0};
    for (size_t column = 0; column < at->table->column_count; column++)
        row_terms = bits_or(row_terms, tokens_terms(row->cells[column].tokens));
    record->table = at->scope;
    record->terms = bits_or(row_terms, tokens_terms(row->banner));
    for (size_t column = 0; column < at->table->column_count; column++) {
        Passage passage = {.tokens = row->cells[column].tokens,
                           .form = FORM_CELL,
                           .heading = &at->table->headings[column],
                           .row_terms = at->is_one_record ? row_terms : (Bits){0},
                           .context = row_terms};
        passage.row_unit = unit_from_row(at, row, column);
        passage.is_before_tolerance = holds_tolerance(at, row, column + 1);
        Quantities found = at->found[index * at->table->column_count + column] =
            read_passage(at->reader, &passage);
        for (size_t i = 0; i < found.count; i++) {
            found.items[i]->cell = &row->cells[column];
            found.items[i]->keys = &record->keys;
            add_to_record(at->reader, record, found.items[i]);
            join_series(at, column, found.items[i]);
        }
    }
}

/* Text, and whole numbers that nothing names (a band, a data rate), say which case a row is. */
static void add_cell_keys(const TableReader *at, Record *record, Tokens cell, Quantities found) {
    bool is_name = !found.count || cell.items[0].type == TOKEN_WORD ||
                   token_has(&cell.items[0], at->reader->known->mode);
    for (size_t i = 0; i < found.count; i++) {
        add_frequency_key(at->reader, &record->keys, found.items[i]);
        is_name |=
            !found.items[i]->kind && !found.items[i]->is_foreign && (found.items[i]->forms & FORM_WHOLE);
    }
    size_t before = record->keys.words.count;
    if (is_name)
        add_keys(at->reader, &record->keys, cell, false);
    if (!record->name.count && record->keys.words.count > before)
        record->name = cell;
}

static void finish_row(const TableReader *at, size_t index) {
    const Table *table = at->table;
    Record *record = record_of(at, index);
    for (size_t column = 0; column < table->column_count; column++) {
        const Cell *cell = &table->rows.items[index].cells[column];
        add_cell_keys(at, record, cell->tokens, at->found[index * table->column_count + column]);
        for (size_t i = 0; i < COUNT_OF(cell->merged) && cell->merged[i]; i++) {
            size_t source = cell->merged[i] - 1;
            Quantities found = at->found[source * table->column_count + column];
            add_cell_keys(at, record, table->rows.items[source].cells[column].tokens, found);
            for (size_t q = 0; q < found.count; q++)
                if (found.items[q]->kind)
                    VEC_PUSH(at->reader->arena, record->merged, found.items[q]);
        }
    }
    add_keys(at->reader, &record->keys, table->rows.items[index].banner, true);
    if (!record->name.count)
        record->name = table->rows.items[index].banner;
    if (!bits_any(record->keys.radios) && !record->keys.words.count)
        for (size_t i = 0; i < at->reader->topic.words.count; i++)
            VEC_PUSH(at->reader->arena, record->keys.words, at->reader->topic.words.items[i]);
    if (!bits_any(record->keys.bands) && record->keys.high == 0)
        record->keys.bands = at->reader->topic.bands;
    if (!bits_any(record->keys.radios))
        record->keys.radios = at->reader->topic.radios;
}

/* A column may be for one mode or antenna, as a row is. */
static void add_column_keys(const TableReader *at, size_t column) {
    const Heading *heading = &at->table->headings[column];
    Arena *arena = at->reader->arena;
    for (size_t row = 0; bits_meet(heading->terms, at->reader->known->mode) && row < at->table->rows.count;
         row++) {
        Quantities found = at->found[row * at->table->column_count + column];
        Keys *keys = ARENA_NEW(arena, Keys);
        const Keys *of_row = &record_of(at, row)->keys;
        add_keys(at->reader, keys, heading->tokens, true);
        keys->column = keys->words.count ? keys->words.items[keys->words.count - 1] : 0;
        for (size_t i = 0; i < of_row->words.count && !bits_any(keys->radios); i++)
            VEC_PUSH(arena, keys->words, of_row->words.items[i]);
        keys->radios = bits_any(keys->radios) ? keys->radios : of_row->radios;
        keys->bands = bits_any(keys->bands) ? keys->bands : of_row->bands;
        keys->low = of_row->low;
        keys->high = of_row->high;
        for (size_t i = 0; i < found.count; i++)
            found.items[i]->keys = keys;
    }
}

static void read_headings(const TableReader *at) {
    Record *record = ARENA_NEW(at->reader->arena, Record);
    record->table = at->scope;
    at->scope->terms = tokens_terms(at->table->caption);
    for (size_t column = 0; column < at->table->column_count; column++) {
        const Heading *heading = &at->table->headings[column];
        Passage passage = {
            .tokens = heading->tokens, .form = FORM_HEADING, .heading = heading, .context = heading->terms};
        Quantities found = read_passage(at->reader, &passage);
        at->scope->terms = bits_or(at->scope->terms, heading->terms);
        for (size_t i = 0; i < found.count; i++) {
            found.items[i]->keys = &record->keys;
            found.items[i]->heading = heading;
            add_to_record(at->reader, record, found.items[i]);
        }
    }
    at->scope->heading_quantities = record->own;
}

void read_table(Reader *reader, const Table *table) {
    reader->carry = (Carry){0};
    if (is_quoted(reader, table))
        return;
    TableScope *scope = ARENA_NEW(reader->arena, TableScope);
    *scope = (TableScope){.layout = table,
                          .first = reader->out.quantities.count,
                          .rows = ARENA_ARRAY(reader->arena, Record, table->rows.count)};
    TableReader at = {reader,
                      table,
                      scope,
                      ARENA_ARRAY(reader->arena, SeriesList, table->column_count),
                      ARENA_ARRAY(reader->arena, Quantities, table->rows.count * table->column_count),
                      rows_name_quantities(reader, table)};
    read_headings(&at);
    for (size_t row = 0; row < table->rows.count; row++)
        read_row(&at, row);
    for (size_t row = 0; row < table->rows.count; row++)
        finish_row(&at, row);
    for (size_t column = 0; column < table->column_count; column++)
        add_column_keys(&at, column);
    scope->end = reader->out.quantities.count;
}
