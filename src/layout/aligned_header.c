/* The header of a space-aligned table: wrapped over many lines, centred or not, its headings at times only
 * one space apart. Each word goes to the column of cells that it stands over. */
#include "layout/chunks.h"

#include <stdlib.h>

enum { MOST_HEADER_LINES = 14, MOST_BLANK_LINES = 4, MOST_HEADING_WORDS = 9, FARTHEST_HEADING = 12 };

typedef struct {
    const LayoutReader *reader;
    const Extents *columns;
    Draft *draft;
} Header;

static size_t count_overlapped(const Extents *columns, Extent extent) {
    size_t count = 0;
    for (size_t c = 0; c < columns->count; c++)
        count += extent_overlap(columns->items[c], extent) > 0;
    return count;
}

static TokensList phrases_of(Arena *arena, Tokens line) {
    TokensList phrases = {0};
    for (size_t i = 1, start = 0; i <= line.count; i++) {
        if (i == line.count || line.items[i].gap > 1) {
            VEC_PUSH(arena, phrases, tokens_slice(line, start, i));
            start = i;
        }
    }
    return phrases;
}

static size_t count_labels(const KnownTerms *known, Tokens line) {
    size_t count = 0;
    for (size_t i = 0; i < line.count; i++)
        count += line.items[i].type == TOKEN_UNIT || token_has(&line.items[i], known->naming);
    return count;
}

static bool is_prose(const KnownTerms *known, Tokens line, const TokensList *phrases) {
    const Token *last = &line.items[line.count - 1];
    bool ends_sentence = token_is(last, '.') && line.count > 1 && !token_has(last - 1, known->abbreviation);
    for (size_t i = 2; i < line.count; i++)
        if (token_is(&line.items[i], '-') && token_is(&line.items[i - 1], '-') &&
            token_is(&line.items[i - 2], '-') && tokens_have_sign(line, '='))
            return true; /* a fraction's bar */
    if (tokens_have_sign(line, ':') || tokens_have_sign(line, '\t') || token_is(&line.items[0], '#') ||
        bits_meet(tokens_terms(line), known->furniture))
        return true;
    bool is_equation = tokens_have_sign(line, '=') &&
                       (phrases->items[0].count > 6 || !tokens_count_type(phrases->items[0], TOKEN_UNIT));
    return phrases->count < 3 && ((ends_sentence && tokens_count_type(line, TOKEN_WORD) > 4) || is_equation ||
                                  (tokens_count_type(line, TOKEN_WORD) > MOST_HEADING_WORDS &&
                                   3 * count_labels(known, line) < tokens_count_type(line, TOKEN_WORD)));
}

/* A lone phrase is a piece of a heading, and no caption, if it stands over one column other than the first.
 */
static bool is_piece(const Header *header, Tokens phrase) {
    Extent extent = extent_of(phrase);
    size_t overlapped = count_overlapped(header->columns, extent);
    size_t words = 0;
    for (size_t i = 0; i < phrase.count; i++)
        words += phrase.items[i].gap > 0;
    return words <= 6 && overlapped <= 3 && nearest_column(header->columns, extent) > 0 &&
           extent.left > header->columns->items[0].right;
}

/* The first line of the header; `line` if there is none. */
static size_t find_top(const Header *header, size_t line, Tokens *banner, size_t *bottom) {
    const LayoutReader *reader = header->reader;
    size_t top = line;
    size_t blanks = 0;
    for (size_t at = line, seen = 0;
         at-- > reader->next_line && blanks <= MOST_BLANK_LINES && seen < MOST_HEADER_LINES;) {
        Tokens tokens = reader->text->lines.items[at];
        if (!tokens.count) {
            blanks++;
            continue;
        }
        TokensList phrases = phrases_of(reader->arena, tokens);
        size_t values = 0;
        bool has_decimal = false;
        for (size_t i = 0; i < phrases.count; i++) {
            Tokens phrase = phrases.items[i];
            values += cell_is_value(phrase) && phrase.items[0].length > 1;
            has_decimal |= phrase.count == 1 && phrase.items[0].decimals > 0 && i &&
                           cell_is_label(reader->known, phrases.items[i - 1]);
        }
        if (has_decimal || (phrases.count < 3 && line_is_title(reader, tokens)) ||
            is_prose(reader->known, tokens, &phrases) ||
            (values > 1 && 2 * values > phrases.count &&
             cells_are_data(reader->known, phrases.items, phrases.count)) ||
            (blanks && seen && tokens_have_sign(tokens, '=')))
            break;
        bool is_run_together =
            tokens_count_bare_units(tokens) >= 2 || (!seen && count_labels(reader->known, tokens) >= 3);
        if (blanks && seen && phrases.count < 3 &&
            count_overlapped(header->columns, extent_of(VEC_LAST(phrases))) > 1)
            break; /* a caption */
        if (phrases.count > 1 || is_run_together || (is_piece(header, tokens) && (!blanks || !seen))) {
            top = at;
        } else if (!seen && !cell_is_label(reader->known, tokens)) {
            *banner = tokens;
            *bottom = at;
        } else if ((seen && (blanks || (tokens.count > 2 &&
                                        count_overlapped(header->columns, extent_of(tokens)) > 1))) ||
                   tokens_count_type(tokens, TOKEN_WORD) > 4 || seen > 8) {
            break;
        }
        seen++;
        blanks = 0;
    }
    return top;
}

static void add_words(const Header *header, size_t column, Tokens words) {
    header->draft->heads[column] = cells_join(header->reader->arena, header->draft->heads[column], words);
}

static void add_outer(const Header *header, size_t column, Tokens phrase) {
    Tokens *outer = &header->draft->outer_heads[column];
    *outer = cells_join(header->reader->arena, *outer, phrase);
}

/* Words without a space between them, and a number with its unit, stay together. */
static void share_out_words(const Header *header, Tokens phrase) {
    size_t column = 0;
    for (size_t i = 1, start = 0; i <= phrase.count; i++) {
        const Token *token = &phrase.items[i];
        if (i < phrase.count &&
            (!token->gap || (token->type == TOKEN_UNIT && token[-1].type == TOKEN_NUMBER)))
            continue;
        Tokens word = tokens_slice(phrase, start, i);
        size_t nearest = nearest_column(header->columns, extent_of(word));
        bool trails = start && token_is(&word.items[0], '(') && phrase.items[start - 1].type == TOKEN_WORD &&
                      extent_overlap(header->columns->items[nearest], extent_of(word)) <= 0;
        column = trails ? column : nearest;
        add_words(header, column, word);
        start = i;
    }
}

static bool has_heading_over(const TokensList *phrases, Extent column) {
    for (size_t i = 0; i < phrases->count; i++)
        if (extent_overlap(column, extent_of(phrases->items[i])) > 0)
            return true;
    return false;
}

static long off_centre(Extent phrase, Extent left, Extent right) {
    return labs(phrase.left + phrase.right - left.left - right.right);
}

/* A phrase that is centred over two neighbours, better than over either, spans both. */
static bool read_span(const Header *header, const TokensList *phrases, Tokens phrase, size_t column) {
    const Extent *columns = header->columns->items;
    Extent extent = extent_of(phrase);
    bool leans_left = extent.left + extent.right < columns[column].left + columns[column].right;
    if (leans_left ? !column : column + 1 == header->columns->count)
        return false;
    size_t left = column - leans_left;
    size_t other = leans_left ? left : left + 1;
    if (off_centre(extent, columns[left], columns[left + 1]) >=
            off_centre(extent, columns[column], columns[column]) ||
        labs(extent.left - columns[column].left) <= 1 || labs(extent.right - columns[column].right) == 0 ||
        (extent_overlap(columns[other], extent) <= 0 && has_heading_over(phrases, columns[other])))
        return false;
    add_outer(header, left, phrase);
    add_outer(header, left + 1, phrase);
    return true;
}

static void read_header_line(const Header *header, Tokens line, bool is_last) {
    const Extents *columns = header->columns;
    TokensList phrases = phrases_of(header->reader->arena, line);
    for (size_t i = 0; i < phrases.count; i++) {
        Tokens phrase = phrases.items[i];
        Extent extent = extent_of(phrase);
        size_t column = phrases.count == columns->count ? i : nearest_column(columns, extent);
        size_t overlapped = phrases.count == columns->count ? 1 : count_overlapped(columns, extent);
        if (overlapped == 2 && !is_last && tokens_count_bare_units(phrase) == 1 &&
            token_is(&phrase.items[phrase.count - 1], ')') &&
            count_labels(header->reader->known, phrase) == 2 && read_span(header, &phrases, phrase, column)) {
            continue;
        }
        bool is_one_each = phrases.count == columns->count;
        if (overlapped > 1) {
            share_out_words(header, phrase);
            for (size_t c = 0; c < columns->count; c++)
                if (extent_overlap(columns->items[c], extent) > 0)
                    add_outer(header, c, phrase);
        } else if (!is_one_each && !is_last &&
                   (!tokens_count_type(phrase, TOKEN_UNIT) ||
                    tokens_count_type(phrase, TOKEN_WORD) > overlapped) &&
                   read_span(header, &phrases, phrase, column)) {
            continue;
        } else if (is_one_each || overlapped ||
                   (extent_overlap(columns->items[column], extent) > -FARTHEST_HEADING &&
                    !has_heading_over(&phrases, columns->items[column]))) {
            add_words(header, column, phrase);
        }
    }
}

/* With one space between all cells, nothing lines up; but each heading ends with its unit in brackets. */
static bool read_unaligned_header(const Header *header, Tokens line) {
    TokensList headings = {0};
    for (size_t i = 1, start = 0; i <= line.count; i++) {
        if (i < line.count && line.items[i].gap > 1)
            return false;
        if (i == line.count || (token_is(&line.items[i - 1], ')') && line.items[i].type == TOKEN_WORD)) {
            VEC_PUSH(header->reader->arena, headings, tokens_slice(line, start, i));
            start = i;
        }
    }
    size_t count = header->columns->count;
    if (headings.count < 2 || headings.count > count ||
        extent_of(line).right < VEC_LAST(*header->columns).right + 10)
        return false;
    size_t shift = count - headings.count ? 1 : 0;
    for (size_t i = 0; i < headings.count; i++)
        add_words(header, i + shift, headings.items[i]);
    return true;
}

void read_aligned_header(const LayoutReader *reader, const Extents *columns, size_t line, Draft *draft,
                         Tokens *banner) {
    Header header = {reader, columns, draft};
    const Tokens *lines = reader->text->lines.items;
    size_t bottom = line;
    draft->first_line = find_top(&header, line, banner, &bottom);
    while (bottom > draft->first_line && !lines[bottom - 1].count)
        bottom--;
    if (bottom == draft->first_line + 1 && read_unaligned_header(&header, lines[draft->first_line]))
        return;
    for (size_t at = draft->first_line; at < bottom; at++)
        read_header_line(&header, lines[at], at + 1 == bottom);
}
