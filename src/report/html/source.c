/* The exhibit's own text, line by line, with its marks. Rows with tabs or pipes are drawn as tables, lines
 * that are aligned by spaces never wrap, and long stretches without a mark are folded. */
#include "report/escape.h"
#include "report/html/parts.h"

#include <string.h>

enum {
    CONTEXT_LINES = 12, /* stay open around a mark: room for a table's header */
    LEAST_FOLDED_LINES = 50,
    WIDEST_ALIGNED = 260, /* a wider line is no row of a page, and would shrink the rest beyond reading */
};

typedef struct {
    size_t start, end;
    char delimiter; /* between its cells, or 0 */
    bool aligned;
    bool folded;
} Line;

typedef VEC(Line) Lines;

typedef struct {
    const HtmlExhibit *exhibit;
    const char *text;
    size_t next_mark;
    char open_table; /* its delimiter, or 0 */
    unsigned page;
} Writer;

static Line read_line(const char *text, size_t start, size_t end) {
    Line line = {.start = start, .end = end};
    size_t first = start + strspn(text + start, " ");
    if (memchr(text + start, '\t', end - start))
        line.delimiter = '\t';
    else if (text[first] == '|' && memchr(text + first + 1, '|', end - first - 1))
        line.delimiter = '|';
    else if (memmem(text + start, end - start, "   ", 3))
        line.aligned = escape_terminal_width(text + start, end - start) <= WIDEST_ALIGNED;
    return line;
}

static Lines split_lines(const HtmlExhibit *exhibit) {
    const rfa_audit *audit = exhibit->audit;
    Lines lines = {0};
    for (size_t start = 0; start < audit->text_length;) {
        size_t end = start + strcspn(audit->text + start, "\n");
        VEC_PUSH(exhibit->arena, lines, read_line(audit->text, start, end));
        start = end + 1;
    }
    return lines;
}

static void fold(Lines *lines, size_t from, size_t to) {
    for (size_t i = from; from + LEAST_FOLDED_LINES <= to && i < to; i++)
        lines->items[i].folded = true;
}

static void fold_unmarked_stretches(const HtmlExhibit *exhibit, Lines *lines) {
    size_t open_until = CONTEXT_LINES, mark = 0;
    for (size_t i = 0; i < lines->count; i++)
        for (; mark < exhibit->marks.count && exhibit->marks.items[mark].start <= lines->items[i].end;
             mark++) {
            fold(lines, open_until, i > CONTEXT_LINES ? i - CONTEXT_LINES : 0);
            open_until = i + 1 + CONTEXT_LINES;
        }
    /* Without any mark, the text is all that a reviewer has. */
    if (exhibit->marks.count)
        fold(lines, open_until, lines->count);
}

static void open_mark(const HtmlExhibit *exhibit, size_t index) {
    const Mark *mark = &exhibit->marks.items[index];
    const char *id = arena_printf(exhibit->arena, "%s-m%zu", exhibit->id, index);
    if (mark->claim)
        HTML(exhibit->out, "<a id=\"$\" class=\"claim $$\" href=\"#$\" title=\"$: $\">", id,
             rfa_status_name(mark->claim->status), mark->flagged ? " flagged" : "",
             html_claim_id(exhibit, mark->claim), mark->claim->title, rfa_status_name(mark->claim->status));
    else
        HTML(exhibit->out, mark->flagged ? "<a id=\"$\" class=\"flagged\">" : "<a id=\"$\">", id);
}

/* A mark that reaches past `end` is cut there. */
static void write_span(Writer *writer, size_t at, size_t end) {
    const HtmlExhibit *exhibit = writer->exhibit;
    for (; writer->next_mark < exhibit->marks.count; writer->next_mark++) {
        const Mark *mark = &exhibit->marks.items[writer->next_mark];
        if (mark->start >= end)
            break;
        size_t from = mark->start > at ? mark->start : at;
        escape_html_span(exhibit->out, writer->text + at, from - at);
        at = mark->end > end ? end : mark->end > from ? mark->end : from;
        open_mark(exhibit, writer->next_mark);
        escape_html_span(exhibit->out, writer->text + from, at - from);
        buffer_puts(exhibit->out, "</a>");
    }
    escape_html_span(exhibit->out, writer->text + at, end - at);
}

static void switch_table(Writer *writer, char delimiter) {
    if (writer->open_table == delimiter)
        return;
    buffer_puts(writer->exhibit->out, writer->open_table ? "</table></div>\n" : "");
    buffer_puts(writer->exhibit->out, delimiter ? "<div class=\"grid\"><table>\n" : "");
    writer->open_table = delimiter;
}

static void write_row(Writer *writer, const Line *line, size_t number) {
    Buffer *out = writer->exhibit->out;
    size_t at = line->start, end = line->end;
    if (line->delimiter == '|') {
        bool is_ruler =
            strspn(writer->text + at, "|-: ") == end - at && memchr(writer->text + at, '-', end - at);
        if (is_ruler)
            return;
        at += strspn(writer->text + at, " ") + 1;
        while (writer->text[end - 1] == ' ')
            end--;
        end -= writer->text[end - 1] == '|';
    }
    buffer_printf(out, "<tr><th>%zu", number);
    while (at <= end) {
        const char *delimiter = memchr(writer->text + at, line->delimiter, end - at);
        size_t cell_end = delimiter ? (size_t)(delimiter - writer->text) : end;
        buffer_puts(out, "<td>");
        write_span(writer, at, cell_end);
        at = cell_end + 1;
    }
    buffer_putc(out, '\n');
}

static void write_line(Writer *writer, Line line, size_t number) {
    Buffer *out = writer->exhibit->out;
    for (; line.start < line.end && writer->text[line.start] == '\f'; line.start++) {
        switch_table(writer, 0);
        writer->page++;
        if (line.start + 1 < writer->exhibit->audit->text_length)
            buffer_printf(out, "<div class=\"page\">Page %u</div>\n", writer->page);
    }
    switch_table(writer, line.delimiter);
    if (line.delimiter) {
        write_row(writer, &line, number);
        return;
    }
    const char *style = line.aligned                      ? " class=\"aligned\""
                        : writer->text[line.start] == '#' ? " class=\"heading\""
                                                          : "";
    buffer_printf(out, "<p%s data-line=\"%zu\">", style, number);
    write_span(writer, line.start, line.end);
    buffer_puts(out, "</p>\n");
}

static size_t widest_aligned(const char *text, const Lines *lines) {
    size_t widest = 1;
    for (size_t i = 0; i < lines->count; i++) {
        const Line *line = &lines->items[i];
        size_t width = line->aligned ? escape_terminal_width(text + line->start, line->end - line->start) : 0;
        widest = width > widest ? width : widest;
    }
    return widest;
}

void html_write_source(const HtmlExhibit *exhibit) {
    Buffer *out = exhibit->out;
    Writer writer = {.exhibit = exhibit, .text = exhibit->audit->text, .page = 1};
    Lines lines = split_lines(exhibit);
    fold_unmarked_stretches(exhibit, &lines);
    buffer_printf(
        out,
        "<section class=\"source\"><h2>The exhibit</h2><div class=\"sheet\" style=\"--columns:%zu\"><div>\n",
        widest_aligned(writer.text, &lines));
    for (size_t from = 0, to = 0; from < lines.count; from = to) {
        bool folded = lines.items[from].folded;
        while (to < lines.count && lines.items[to].folded == folded)
            to++;
        if (folded)
            buffer_printf(out,
                          "<details><summary>Lines %zu to %zu hold no claim, input or finding</summary>\n",
                          from + 1, to);
        for (size_t i = from; i < to; i++)
            write_line(&writer, lines.items[i], i + 1);
        switch_table(&writer, 0);
        buffer_puts(out, folded ? "</details>\n" : "");
    }
    buffer_puts(out, "</div></div></section>\n");
}
