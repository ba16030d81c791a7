#include "layout/draft.h"

Layout layout_read(Arena *arena, const TokenText *text) {
    LayoutReader reader = {.arena = arena, .text = text, .known = &text->lexicon->known};
    for (size_t line = 0; line < text->lines.count && !reader.layout.refusal;) {
        size_t next = read_delimited(&reader, line);
        if (next == line)
            next = read_aligned(&reader, line);
        if (next == line)
            next = read_stacked(&reader, line);
        line = next == line ? line + 1 : next;
    }
    add_sentences(&reader, text->lines.count);
    find_equations(&reader);
    for (size_t i = 0; i < reader.layout.blocks.count; i++)
        if (reader.layout.blocks.items[i].table)
            find_merged_cells(reader.layout.blocks.items[i].table);
    return reader.layout;
}
