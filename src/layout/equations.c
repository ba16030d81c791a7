/* Finds, in chains of '=', each expression in numbers and the number that it is said to equal. A chain may
 * pass through expressions in symbols, and may go on in a later sentence that repeats its left side. */
#include "layout/arithmetic.h"
#include "layout/draft.h"

#include <string.h>

/* Lines of a side column may stand between an expression and its result. */
enum { FARTHEST_RESULT = 4, LONGEST_SUBJECT = 20 };

typedef struct {
    LayoutReader *reader;
    Tokens expression, earlier;
    uint64_t subject; /* the left side of the chain */
    size_t sentences_ago;
} Chain;

static bool is_arithmetic(const KnownTerms *known, const Token *token) {
    return token->type == TOKEN_NUMBER || token->type == TOKEN_UNIT || token_is(token, '(') ||
           token_is(token, ')') || token_is_operator(known, token) || token_is_function(known, token);
}

/* Where the remark "(cable loss)" that ends at `close` starts; `close` if it is none. */
static size_t remark_start(Tokens tokens, size_t close) {
    size_t open = close;
    while (open && tokens.items[open].type != TOKEN_NUMBER && !token_is(&tokens.items[open], '('))
        open--;
    bool follows_value =
        open && (tokens.items[open - 1].type == TOKEN_NUMBER || tokens.items[open - 1].type == TOKEN_UNIT);
    return token_is(&tokens.items[open], '(') && follows_value &&
                   !tokens_have_sign(tokens_slice(tokens, open, close), '/')
               ? open
               : close;
}

static size_t start_of_arithmetic(const KnownTerms *known, Tokens side) {
    size_t start = side.count;
    for (size_t depth = 0; start; start--) {
        const Token *token = &side.items[start - 1];
        bool is_inner_dot =
            (token_is(token, '.') || token_is(token, SIGN_BULLET)) && start > 1 && start < side.count &&
            (token_is(token - 1, ')') || token_is(token + 1, '(') || token_is(token + 1, SIGN_ROOT));
        bool is_apart = start < side.count && (token[1].gap > 2 || token[1].line > token->line) && !depth &&
                        !token_is_operator(known, token) && !token_is_operator(known, token + 1);
        if (is_apart || (token_is(token, '(') && !depth) ||
            !(is_arithmetic(known, token) || is_inner_dot || (depth && token_is(token, ','))))
            break;
        if (token_is(token, ')') && remark_start(side, start - 1) < start - 1)
            start = remark_start(side, start - 1) + 1;
        else
            depth = depth + token_is(token, ')') - token_is(token, '(');
    }
    return start;
}

/* The expression in numbers that `side` ends with; empty if symbols take part in it. */
static Tokens expression_ending(const LayoutReader *reader, Tokens side) {
    size_t start = start_of_arithmetic(reader->known, side);
    if (start + 1 >= side.count)
        return (Tokens){0};
    const Token *first = &side.items[start];
    bool is_signed = first->type == TOKEN_NUMBER && strchr("+-", reader->text->text[first->start]);
    if (start && first[-1].type == TOKEN_WORD &&
        (!first->gap || token_is_operator(reader->known, first) ||
         (is_signed && !token_has(first - 1, reader->known->assignment))))
        return (Tokens){0};
    Tokens tokens = tokens_slice(side, start, side.count);
    const Expr *expr = arithmetic_read(reader->arena, reader->text, tokens, 0).expr;
    bool is_one_number = !expr || expr->type == EXPR_INPUT ||
                         (expr->type == EXPR_NEGATE && expr->operands[0]->type == EXPR_INPUT);
    return is_one_number ? (Tokens){0} : tokens;
}

/* The number that `side` starts with, unless a calculation goes on from it. */
static const Token *result_starting(const KnownTerms *known, Tokens side, const char *text) {
    size_t at = 0;
    while (at < side.count && (token_is(&side.items[at], '\t') || token_is(&side.items[at], '~')))
        at++;
    at += at + 1 < side.count && token_is(&side.items[at], '-');
    if (at == side.count || side.items[at].type != TOKEN_NUMBER)
        return NULL;
    const Token *result = &side.items[at++];
    at += at < side.count && side.items[at].type == TOKEN_UNIT;
    if (at == side.count || side.items[at].gap > 2 || side.items[at].line > result->line)
        return result;
    const Token *next = &side.items[at];
    bool is_followed = at + 1 < side.count;
    bool goes_on = (token_is_operator(known, next) && is_followed) || token_is_function(known, next) ||
                   (next->type == TOKEN_NUMBER && strchr("+-", text[next->start])) ||
                   (token_is(next, '(') && !next->gap && is_followed && next[1].type == TOKEN_NUMBER &&
                    next[-1].type == TOKEN_NUMBER);
    return goes_on ? NULL : result;
}

static uint64_t subject_of(const LayoutReader *reader, Tokens sentence) {
    size_t end = 0;
    while (end < sentence.count && end < LONGEST_SUBJECT && !token_is(&sentence.items[end], '='))
        end++;
    return tokens_hash(reader->text->text, tokens_slice(sentence, 0, end));
}

static void pass_equals_sign(Chain *chain, Sentence *sentence, Tokens left, Tokens right, bool is_first) {
    const LayoutReader *reader = chain->reader;
    Tokens expression = expression_ending(reader, left);
    uint64_t subject = subject_of(reader, sentence->tokens);
    if (expression.count) {
        chain->earlier = !is_first && expression.count == left.count ? chain->expression : (Tokens){0};
        chain->expression = expression;
    } else if (is_first ? !(subject == chain->subject || (chain->sentences_ago == 1 && left.count <= 1))
                        : left.count > 0) {
        chain->expression = (Tokens){0};
    }
    const Token *result = result_starting(reader->known, right, reader->text->text);
    if (result && chain->expression.count) {
        VEC_PUSH(reader->arena, sentence->equations, (Equation){chain->expression, chain->earlier, result});
        chain->expression = (Tokens){0};
    }
}

static void read_sentence(Chain *chain, Sentence *sentence) {
    Tokens tokens = sentence->tokens;
    Chain carried = *chain;
    size_t start = 0;
    for (size_t at = 0, end = 0; at < tokens.count; at++) {
        if (!token_is(&tokens.items[at], '='))
            continue;
        for (end = at + 1; end < tokens.count && !token_is(&tokens.items[end], '=');)
            end++;
        /* In "a = 0.9 (b/c) = 0.8" the first result is no factor of the second expression. */
        const Token *result = start ? result_starting(chain->reader->known, tokens_slice(tokens, start, at),
                                                      chain->reader->text->text)
                                    : NULL;
        size_t left = result && result + 2 < &tokens.items[at] && result[1].type != TOKEN_UNIT
                          ? (size_t)(result + 1 - tokens.items)
                          : start;
        pass_equals_sign(chain, sentence, tokens_slice(tokens, left, at), tokens_slice(tokens, at + 1, end),
                         !start);
        start = at + 1;
    }
    Tokens rest = tokens_slice(tokens, start, tokens.count);
    Tokens dangling = start ? expression_ending(chain->reader, rest) : (Tokens){0};
    if (dangling.count && dangling.count == rest.count)
        *chain = (Chain){chain->reader, dangling, chain->expression, subject_of(chain->reader, tokens), 0};
    else if (sentence->equations.count || carried.sentences_ago > FARTHEST_RESULT)
        *chain = (Chain){.reader = chain->reader};
    else
        *chain = carried;
    chain->sentences_ago++;
}

void find_equations(LayoutReader *reader) {
    Chain chain = {.reader = reader};
    for (size_t i = 0; i < reader->layout.blocks.count; i++)
        if (reader->layout.blocks.items[i].sentence)
            read_sentence(&chain, reader->layout.blocks.items[i].sentence);
}
