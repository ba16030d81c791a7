#include "layout/chunks.h"

#include <stdlib.h>

static bool ends_value(const Token *token) {
    return token->type == TOKEN_NUMBER || token->type == TOKEN_UNIT || token_is(token, ')');
}

/* In a crowded row, one space may be all that parts two cells. */
static bool parts_cells(const KnownTerms *known, const Token *token, const Token *end, bool has_columns) {
    const Token *before = token - 1;
    if (token_has(before, known->range_word) || token_has(token, known->range_word))
        return false;
    bool runs_on = token + 1 < end && token[1].type == TOKEN_NUMBER && token[1].gap == 1;
    if (token->type == TOKEN_NUMBER)
        return ends_value(before) ||
               (before->type == TOKEN_WORD && !token->is_mode && (!has_columns || runs_on));
    if (token_is(token, '<') || token_is(token, '>'))
        return ends_value(before);
    return token->type == TOKEN_WORD && ends_value(before) && token + 1 == end && !has_columns;
}

TokensList chunks_of_line(const LayoutReader *reader, Tokens line) {
    TokensList chunks = {0};
    size_t numbers = tokens_count_type(line, TOKEN_NUMBER);
    bool is_crowded = numbers >= 3 && numbers >= tokens_count_type(line, TOKEN_WORD);
    size_t gaps = 0;
    for (size_t i = 1; i < line.count; i++)
        gaps += line.items[i].gap > 1;
    size_t start = 0;
    for (size_t i = 1; i <= line.count; i++) {
        const Token *token = &line.items[i];
        bool goes_on = i < line.count && token->gap == 2 &&
                       (token_is(token, SIGN_PLUS_MINUS) || token_is(token - 1, SIGN_PLUS_MINUS) ||
                        token_is(token, '~') || token_is(token - 1, '~'));
        if (i == line.count || (token->gap > 1 && !goes_on) ||
            (is_crowded && token->gap &&
             parts_cells(reader->known, token, line.items + line.count, gaps > 1))) {
            VEC_PUSH(reader->arena, chunks, tokens_slice(line, start, i));
            start = i;
        }
    }
    return chunks;
}

size_t nearest_column(const Extents *columns, Extent extent) {
    size_t best = 0;
    long best_score = 0;
    for (size_t i = 0; i < columns->count; i++) {
        Extent column = columns->items[i];
        long off_centre = labs(column.left + column.right - extent.left - extent.right);
        long score = 8 * extent_overlap(column, extent) - off_centre;
        if (!i || score > best_score) {
            best = i;
            best_score = score;
        }
    }
    return best;
}
