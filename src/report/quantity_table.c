/* What was read from an exhibit, as a table for a terminal. */
#include "report/escape.h"
#include "report/phrases.h"
#include "report/table.h"

static void add_row(TextTable *table, const rfa_place *place, const char *kind, const char *stated,
                    const char *unit, const char *remark) {
    const char *where = arena_printf(table->arena, "%u:%u", place->line, place->column);
    if (place->page)
        where = arena_printf(table->arena, "%s (page %u)", where, place->page);
    TEXT_TABLE_ROW(table, where, kind, stated, unit, remark);
}

static void write_exhibit(Buffer *out, const rfa_audit *audit, size_t number, const ReportOptions *options) {
    (void)number;
    (void)options;
    escape_terminal(out, audit->file);
    if (audit->error) {
        buffer_puts(out, ": error: ");
        escape_terminal(out, audit->error);
        buffer_putc(out, '\n');
        return;
    }
    buffer_puts(out, audit->quantity_count ? "\n" : ": no quantities found\n");
    TextTable table = {.arena = out->arena, .alignment = "llrll"};
    if (audit->fcc_id_count || audit->quantity_count)
        TEXT_TABLE_ROW(&table, "PLACE", "KIND", "STATED", "UNIT", "");
    for (size_t i = 0; i < audit->fcc_id_count; i++) {
        const rfa_fcc_id *id = &audit->fcc_ids[i];
        add_row(&table, &id->place, "FCC ID", id->id, "",
                arena_printf(out->arena, "grantee %s, product %s%s", id->grantee, id->product,
                             id->well_formed ? "" : ", malformed"));
    }
    for (size_t i = 0; i < audit->quantity_count; i++) {
        const rfa_quantity *quantity = &audit->quantities[i];
        add_row(&table, &quantity->place, quantity->kind, quantity->stated, quantity->unit,
                quantity->measured ? "measured" : "");
    }
    text_table_write(&table, "  ", out);
    for (size_t i = 0; i < audit->unknown_heading_count; i++) {
        buffer_puts(out, "  unknown column heading: ");
        escape_terminal(out, audit->unknown_headings[i]);
        buffer_putc(out, '\n');
    }
}

const ReportFormat REPORT_QUANTITY_TABLE = {.name = "table",
                                            .extensions = {"txt"},
                                            .for_terminal = true,
                                            .exhibit = write_exhibit,
                                            .separator = "\n"};
