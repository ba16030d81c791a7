#include "layout/layout.h"
#include "support/testing.h"

/* A table is spelled as its units, then its rows, with merged cells filled in; a sentence in quotes, followed
 * by its equations. */
#define TABLE "[|MHz|dBm; GFSK|2402|3.10; 8DPSK|2480|4.25]"

static const struct Form {
    const char *name, *text, *blocks;
} forms[] = {
    {"tabs", "Mode\tFrequency (MHz)\tPower (dBm)\nGFSK\t2402\t3.10\n8DPSK\t2480\t4.25\n", TABLE},
    {"Markdown",
     "| Mode | Frequency (MHz) | Power (dBm) |\n|---|:-:|--:|\n| GFSK | 2402 | 3.10 |\n| 8DPSK | 2480 | 4.25 "
     "|\n",
     TABLE},
    {"HTML",
     "<table><tr><th>Mode</th><th>Frequency (MHz)</th><th>Power (dBm)</th></tr>\n"
     "<tr><td>GFSK</td><td>2402</td><td>3.10</td></tr><tr><td>8DPSK</td><td>2480</td><td>4.25</td></tr></"
     "table>\n",
     TABLE},
    {"units on a row of their own",
     "Mode\tFrequency\tPower\n\t(MHz)\t(dBm)\nGFSK\t2402\t3.10\n8DPSK\t2480\t4.25\n", TABLE},
    {"transposed", "Mode\tGFSK\t8DPSK\nFrequency (MHz)\t2402\t2480\nPower (dBm)\t3.10\t4.25\n", TABLE},
    {"aligned",
     "Mode     Frequency (MHz)    Power (dBm)\n"
     "GFSK          2402             3.10\n"
     "8DPSK         2480             4.25\n",
     TABLE},
    {"aligned, with a wrapped header and empty lines",
     "             Channel       Conducted\n"
     " Mode       frequency        power\n"
     "              (MHz)          (dBm)\n\n"
     " GFSK         2402            3.10\n\n"
     " 8DPSK        2480            4.25\n",
     TABLE},
    {"a cell to a line", "Mode\nFrequency (MHz)\nPower (dBm)\nGFSK\n2402\n3.10\n8DPSK\n2480\n4.25\n", TABLE},
    {"a merged cell", "Mode\tFrequency (MHz)\tPower (dBm)\nGFSK\t2402\t3.10\n\t2480\t4.25\n",
     "[|MHz|dBm; GFSK|2402|3.10; GFSK|2480|4.25]"},
    {"a heading over two columns",
     "Frequency\tPower\t\n(MHz)\t(dBm)\t(mW)\n2402\t3.00\t2.00\n2480\t4.00\t2.51\n",
     "[MHz|dBm|mW; 2402|3.00|2.00; 2480|4.00|2.51]"},
    {"labels and values are no table", "Power\t3.10 dBm\nGain\t2 dBi\n", "'Power 3.10 dBm' 'Gain 2 dBi'"},
    {"sentences", "The max. power is 3.1 dBm. The gain\nis 2 dBi.\n",
     "'The max. power is 3.1 dBm.' 'The gain is 2 dBi.'"},
    {"an equation", "Result = 3.16 / 5 * 1.575 = 0.995 < 3\n",
     "'Result = 3.16 / 5 * 1.575 = 0.995 < 3' {3.16 / 5 * 1.575 -> 0.995}"},
    {"a chain of equations", "(3 + 1) / 5 = 4 / 5 = 0.8\n", "'(3 + 1) / 5 = 4 / 5 = 0.8' {4 / 5 -> 0.8}"},
    {"a value is no equation", "d = 5 mm\n", "'d = 5 mm'"},
};

static const char *spell(const TokenText *text, Tokens tokens) {
    return tokens.count ? tokens_spell(test_arena(), text->text, tokens) : "";
}

static void write_table(Buffer *out, const TokenText *text, const Table *table) {
    for (size_t column = 0; column < table->column_count; column++) {
        const Heading *heading = &table->headings[column];
        buffer_printf(out, "%s%s", column ? "|" : "[",
                      heading->units.count ? heading->units.items[0]->name : "");
    }
    for (size_t row = 0; row < table->rows.count; row++) {
        for (size_t column = 0; column < table->column_count; column++) {
            const Cell *cell = &table->rows.items[row].cells[column];
            if (!cell->tokens.count && cell->merged[0])
                cell = &table->rows.items[cell->merged[0] - 1].cells[column];
            buffer_printf(out, "%s%s", column ? "|" : "; ", spell(text, cell->tokens));
        }
    }
    buffer_putc(out, ']');
}

static void write_sentence(Buffer *out, const TokenText *text, const Sentence *sentence) {
    buffer_printf(out, "'%s'", spell(text, sentence->tokens));
    for (size_t i = 0; i < sentence->equations.count; i++)
        buffer_printf(out, " {%s -> %g}", spell(text, sentence->equations.items[i].expression),
                      sentence->equations.items[i].result->number);
}

static void is_read(void **state) {
    const struct Form *form = *state;
    TokenText text = tokens_of(form->text);
    Layout layout = layout_read(test_arena(), &text);
    Buffer out = {.arena = test_arena()};
    assert_null(layout.refusal);
    for (size_t i = 0; i < layout.blocks.count; i++) {
        buffer_puts(&out, i ? " " : "");
        if (layout.blocks.items[i].table)
            write_table(&out, &text, layout.blocks.items[i].table);
        else
            write_sentence(&out, &text, layout.blocks.items[i].sentence);
    }
    assert_string_equal(buffer_string(&out), form->blocks);
}

int main(void) {
    return RUN_ROWS(forms, is_read);
}
