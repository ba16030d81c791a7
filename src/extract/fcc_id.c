/* Finds the device's FCC IDs: what follows the label, or stands under it in a table. */
#include "extract/reader.h"

#include "base/ascii.h"

#include <string.h>

enum { SHORTEST_ID = 4, LONGEST_ID = 24, MOST_IDS = 1000 };

static size_t id_length(const char *at) {
    size_t length = 0;
    while (length <= LONGEST_ID &&
           (ascii_alnum(at[length]) || (at[length] == '-' && length && ascii_alnum(at[length + 1]))))
        length++;
    return length;
}

static size_t match_length(const Reader *reader, const Regex *regex, const char *id) {
    return regex ? regex_match(reader->text->matcher, regex, id, strlen(id), 0) : 0;
}

/* A word of the running text has small letters and no digit. */
static bool looks_like_id(const char *at, size_t length, bool follows_colon) {
    size_t digits = 0;
    size_t small = 0;
    for (size_t i = 0; i < length; i++) {
        digits += ascii_digit(at[i]);
        small += at[i] >= 'a';
    }
    return length >= SHORTEST_ID && length <= LONGEST_ID && digits < length &&
           (digits || (!small && (follows_colon || length > 7)));
}

static bool add_id(Reader *reader, const char *at, bool follows_colon, bool must_be_well_formed) {
    size_t length = id_length(at);
    Buffer id = {.arena = reader->arena};
    buffer_append(&id, at, length);
    /* "2AXYZ -M1": a space after the grantee code. */
    if (length && match_length(reader, reader->rules->grantee_code, buffer_string(&id)) == length &&
        at[length] == ' ') {
        size_t dash = at[length + 1] == '-';
        size_t rest = id_length(at + length + 1 + dash);
        if (rest && (dash || looks_like_id(at + length + 1, rest, false))) {
            buffer_append(&id, at + length + 1, dash + rest);
            length += 1 + dash + rest;
        }
    }
    if (!looks_like_id(buffer_string(&id), id.length, follows_colon))
        return false;
    for (size_t i = 0; i < id.length; i++)
        id.data[i] = (char)(id.data[i] >= 'a' ? id.data[i] - ('a' - 'A') : id.data[i]);
    FccId found = {id.data, ascii_digit(*at) && id.length > 5 ? 5 : 3,
                   match_length(reader, reader->rules->fcc_id_syntax, id.data) == id.length,
                   (size_t)(at - reader->text->text), length};
    if (found.is_well_formed)
        found.grantee_length = match_length(reader, reader->rules->grantee_code, id.data);
    else if (must_be_well_formed)
        return false;
    for (size_t i = 0; i < reader->out.fcc_ids.count; i++)
        if (strcmp(reader->out.fcc_ids.items[i].id, found.id) == 0)
            return true;
    if (reader->out.fcc_ids.count < MOST_IDS)
        VEC_PUSH(reader->arena, reader->out.fcc_ids, found);
    return true;
}

static bool is_of_other_device(const Reader *reader, Tokens line, size_t at) {
    return bits_meet(tokens_terms(tokens_slice(line, at > 4 ? at - 4 : 0, at)), reader->known->other_device);
}

static size_t count_cells_before(Tokens line, size_t at) {
    size_t cells = 0;
    for (size_t i = 0; i < at; i++)
        cells += token_is(&line.items[i], '\t');
    return cells;
}

static void read_below(Reader *reader, size_t line_index, size_t at) {
    Tokens line = reader->text->lines.items[line_index];
    const Token *label = &line.items[at];
    bool ends_line = !tokens_count_type(tokens_slice(line, at + 1, line.count), TOKEN_WORD);
    for (size_t next = line_index + 1; next < reader->text->lines.count && next <= line_index + 2; next++) {
        Tokens below = reader->text->lines.items[next];
        for (size_t i = 0; i < below.count && i < LIMIT_TABLE_COLUMNS; i++) {
            const Token *token = &below.items[i];
            bool starts_cell = !i || token->gap > 1 || token_is(token - 1, '\t');
            bool is_under =
                tokens_have_sign(below, '\t')
                    ? count_cells_before(below, i) == count_cells_before(line, at)
                    : (ends_line && !i) || (token->x <= label->x + label->width && token->x + 8 >= label->x);
            if (starts_cell && is_under && add_id(reader, reader->text->text + token->start, false, true))
                return;
        }
    }
}

static void read_after_label(Reader *reader, size_t line_index, size_t at) {
    Tokens line = reader->text->lines.items[line_index];
    bool follows_colon = false;
    size_t next = at + 1;
    for (; next < line.count &&
           (line.items[next].type == TOKEN_SIGN || token_has(&line.items[next], reader->known->assignment));
         next++)
        follows_colon |= token_is(&line.items[next], ':');
    if (next == line.count ||
        !add_id(reader, reader->text->text + line.items[next].start, follows_colon, !follows_colon))
        read_below(reader, line_index, at);
}

void find_fcc_ids(Reader *reader) {
    const TokenText *text = reader->text;
    for (size_t line = 0; line < text->lines.count && bits_meet(text->terms, reader->known->fcc_id); line++) {
        Tokens tokens = text->lines.items[line];
        for (size_t at = 0, labels = 0; at < tokens.count && labels < 8; at++) {
            if (token_has(&tokens.items[at], reader->known->fcc_id) &&
                !is_of_other_device(reader, tokens, at)) {
                read_after_label(reader, line, at);
                labels++;
            }
        }
    }
}
