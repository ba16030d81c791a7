/* Cuts the lines outside tables into sentences. A wrapped line goes on with its sentence; a line of a label
 * and a value is a sentence of its own, and so is each such pair where several share a line. */
#include "layout/draft.h"

#include "base/ascii.h"

#include <string.h>

/* A line shorter than this was ended on purpose. */
enum { SHORTEST_WRAPPED_LINE = 45 };

static char first_byte(const LayoutReader *reader, const Token *token) {
    return reader->text->text[token->start];
}

static bool is_small_word(const LayoutReader *reader, const Token *token) {
    return token->type == TOKEN_WORD && first_byte(reader, token) >= 'a';
}

static bool opens_with_label(Tokens line) {
    for (size_t i = 0; i < line.count && i < 8 && line.items[i].type != TOKEN_NUMBER; i++)
        if (token_is_one_of(&line.items[i], ":=\t"))
            return true;
    return false;
}

bool line_is_title(const LayoutReader *reader, Tokens line) {
    const Token *first = &line.items[0];
    if (token_is(first, '#'))
        return true;
    size_t word = line.count > 2 && token_is(&line.items[1], '.') ? 2 : 1;
    return ascii_digit(first_byte(reader, first)) && first->length <= 7 && first->decimals <= 1 &&
           word < line.count &&
           (word == 2 || memchr(reader->text->text + first->start, '.', first->length)) && line.count <= 12 &&
           line.items[word].type == TOKEN_WORD && ascii_upper(first_byte(reader, &line.items[word])) &&
           !tokens_have_sign(line, '=') && !tokens_have_sign(line, ':') &&
           !token_is(&line.items[line.count - 1], '.');
}

static bool has_value_set_apart(Tokens line) {
    for (size_t i = 1; i < line.count; i++)
        if (line.items[i].type == TOKEN_NUMBER && line.items[i].gap > 1 && line.count - i <= 4)
            return true;
    return false;
}

static bool goes_on(const LayoutReader *reader, Tokens above, Tokens line) {
    const Token *last = &above.items[above.count - 1];
    const Token *first = &line.items[0];
    if (line_is_title(reader, above) || line_is_title(reader, line) || tokens_have_sign(line, '\t') ||
        tokens_have_sign(above, '\t'))
        return false;
    if (token_is_one_of(first, "=") || (token_is_one_of(last, "=+*/(") && !opens_with_label(line)))
        return true;
    if (first->type == TOKEN_UNIT && last->type == TOKEN_NUMBER && above.count == 1)
        return true;
    if (first->line > last->line + 1 || token_is(first, SIGN_BULLET))
        return false;
    if ((first->type == TOKEN_UNIT && last->type != TOKEN_UNIT) || token_is_one_of(first, ")+*/") ||
        token_is_one_of(last, ",<>"))
        return true;
    bool is_cut = last->x + last->width >= SHORTEST_WRAPPED_LINE && last->gap < 2;
    if (first->type != TOKEN_WORD && first->type != TOKEN_UNIT)
        return is_cut || last->type == TOKEN_WORD || token_is(last, ':') ||
               (token_is(first, '(') && tokens_count_type(line, TOKEN_WORD) <= 1);
    if (has_value_set_apart(above) || has_value_set_apart(line))
        return false;
    if (opens_with_label(line))
        return is_cut && is_small_word(reader, first) && first->length > 2 && last->type == TOKEN_WORD;
    return is_small_word(reader, first) || (is_cut && is_small_word(reader, last));
}

static bool ends_at_stop(const LayoutReader *reader, const Token *stop, size_t before) {
    const Token *next = stop + 1;
    if (!next->gap || next->type != TOKEN_WORD ||
        (before && token_has(stop - 1, reader->known->abbreviation)))
        return false;
    return ascii_upper(first_byte(reader, next)) || next->line > stop->line;
}

static void add_sentence(LayoutReader *reader, Tokens tokens, bool title, bool opens_paragraph) {
    Sentence *sentence = ARENA_NEW(reader->arena, Sentence);
    *sentence = (Sentence){.tokens = tokens, .is_title = title, .opens_paragraph = opens_paragraph};
    VEC_PUSH(reader->arena, reader->layout.blocks, (Block){.sentence = sentence});
}

static void split_paragraph(LayoutReader *reader, Tokens tokens, bool title, bool opens_paragraph) {
    bool has_number = false;
    size_t start = 0;
    for (size_t i = 1; i <= tokens.count; i++) {
        const Token *token = &tokens.items[i];
        const Token *last = token - 1;
        has_number |= last->type == TOKEN_NUMBER;
        if (i < tokens.count) {
            bool is_set_apart = token->line == last->line && (token->gap > 2 || token_is(last, '\t')) &&
                                token->type == TOKEN_WORD && has_number && !token_is_one_of(last, ":=") &&
                                !is_small_word(reader, token) && i + 1 < tokens.count &&
                                token[1].line == token->line;
            if (title ||
                !(is_set_apart || (token_is(last, '.') && ends_at_stop(reader, last, i - 1 - start))))
                continue;
        }
        add_sentence(reader, tokens_slice(tokens, start, i), title, opens_paragraph && !start);
        start = i;
        has_number = false;
    }
}

void add_sentences(LayoutReader *reader, size_t end_line) {
    const Tokens *lines = reader->text->lines.items;
    for (size_t line = reader->next_line; line < end_line;) {
        Tokens paragraph = lines[line];
        bool opens_paragraph = !line || !lines[line - 1].count;
        bool title = paragraph.count && line_is_title(reader, paragraph);
        Tokens above = lines[line++];
        for (size_t next = line; paragraph.count && next < end_line && next <= line + 1; next++) {
            if (!lines[next].count)
                continue;
            if (!goes_on(reader, above, lines[next]))
                break;
            above = lines[next];
            paragraph.count += above.count;
            line = next + 1;
        }
        if (title)
            reader->open_table = NULL;
        if (paragraph.count)
            split_paragraph(reader, paragraph, title, opens_paragraph);
    }
    reader->next_line = end_line > reader->next_line ? end_line : reader->next_line;
}
