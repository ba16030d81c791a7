#include "base/buffer.h"
#include "property/sheet.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *text;
    size_t *offset; /* where to note its place; NULL for a heading */
} Entry;

typedef struct {
    Entry entries[MOST_COLUMNS + 1][MOST_COLUMNS + 1];
    size_t lines, width;
} Page;

typedef struct {
    const char *unit;
    int places; /* that the point moves to the left */
} Scale;

static Scale other_scale(Random *random, const char *unit) {
    static const struct {
        const char *unit;
        Scale others[2];
    } scales[] = {
        {"MHz", {{"GHz", 3}, {"GHz", 3}}},
        {"mm", {{"cm", 1}, {"m", 3}}},
        {"mW", {{"W", 3}, {"mW", 0}}},
        {"mW/cm2", {{"W/m2", -1}, {"mW/cm2", 0}}},
    };
    for (size_t i = 0; i < COUNT_OF(scales); i++)
        if (strcmp(unit, scales[i].unit) == 0)
            return scales[i].others[random_below(random, 2)];
    return (Scale){unit, 0};
}

static const char *spell_figure(Arena *arena, Figure figure, int places, Style style) {
    int decimals = figure.decimals + places;
    const char *digits = arena_printf(arena, "%0*ld", decimals + 1, labs(figure.digits));
    int whole = (int)strlen(digits) - decimals;
    const char *mark = style.has_decimal_commas ? "," : ".";
    return arena_printf(arena, "%s%.*s%s%s", figure.digits < 0 ? "-" : "", whole, digits,
                        decimals ? mark : "", digits + whole);
}

static const char *lettered(Arena *arena, const char *text, Style style) {
    char *copy = arena_copy(arena, text, strlen(text));
    for (char *at = copy; *at && style.lettering != AS_WRITTEN; at++)
        *at = (char)(style.lettering == UPPER_CASE ? toupper(*at) : tolower(*at));
    return copy;
}

/* A symbol of one letter keeps its case: M is not m. */
static const char *spell_heading(Arena *arena, const char *heading, const char *unit, Style style) {
    heading = heading[1] ? lettered(arena, heading, style) : heading;
    return *unit ? arena_printf(arena, "%s (%s)", heading, unit[1] ? lettered(arena, unit, style) : unit)
                 : heading;
}

static size_t next_column(Random *random, const Sheet *sheet, Ordering ordering, unsigned placed) {
    for (size_t next = 0;; next++) {
        size_t column = ordering == AS_CALCULATED ? next : random_below(random, sheet->column_count);
        if (!(placed & (1U << column)) &&
            (ordering == ANY_ORDER || !(sheet->columns[column].sources & ~placed)))
            return column;
    }
}

static Entry *entry_at(Page *page, Style style, size_t row, size_t column) {
    return style.is_transposed ? &page->entries[column][row] : &page->entries[row][column];
}

static size_t widest(const Page *page, size_t column) {
    size_t width = 0;
    for (size_t line = 0; line < page->lines; line++) {
        size_t length = strlen(page->entries[line][column].text);
        width = length > width ? length : width;
    }
    return width;
}

static void write_line(Buffer *out, const Page *page, size_t line, Ruling ruling) {
    for (size_t column = 0; column < page->width; column++) {
        const Entry *entry = &page->entries[line][column];
        buffer_puts(out, ruling == PIPES ? "| " : ruling == TABS && column ? "\t" : "");
        if (entry->offset)
            *entry->offset = out->length;
        bool is_padded = ruling == SPACES && column + 1 < page->width;
        buffer_printf(out, "%-*s%s", is_padded ? (int)widest(page, column) + 3 : 0, entry->text,
                      ruling == PIPES ? " " : "");
    }
    buffer_puts(out, ruling == PIPES ? "|\n" : "\n");
    for (size_t column = 0; ruling == PIPES && !line && column <= page->width; column++)
        buffer_puts(out, column < page->width ? "|---" : "|\n");
}

Print print_sheet(Arena *arena, Random *random, const Sheet *sheet, Style style) {
    Print print = {0};
    Page page = {.lines = 1 + (style.is_transposed ? sheet->column_count : sheet->row_count),
                 .width = 1 + (style.is_transposed ? sheet->row_count : sheet->column_count)};
    for (size_t row = 0; row <= sheet->row_count; row++)
        entry_at(&page, style, row, 0)->text = lettered(arena, row ? sheet->modes[row - 1] : "Mode", style);
    unsigned placed = 0;
    for (size_t place = 1; place <= sheet->column_count; place++) {
        size_t index = next_column(random, sheet, style.ordering, placed);
        const Column *column = &sheet->columns[index];
        Scale scale = style.has_other_units ? other_scale(random, column->unit) : (Scale){column->unit, 0};
        placed |= 1U << index;
        entry_at(&page, style, 0, place)->text = spell_heading(arena, column->heading, scale.unit, style);
        for (size_t row = 0; row < sheet->row_count; row++)
            *entry_at(&page, style, row + 1, place) = (Entry){
                spell_figure(arena, column->figures[row], scale.places, style), &print.offsets[index][row]};
    }
    Buffer out = {.arena = arena};
    buffer_printf(&out, "%s\n%s\n\n", lettered(arena, "FCC ID: 2AXYZ-P7", style),
                  lettered(arena, sheet->title, style));
    for (size_t line = 0; line < page.lines; line++)
        write_line(&out, &page, line, style.ruling);
    print.text = buffer_string(&out);
    return print;
}
