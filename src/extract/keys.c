/* The words and frequencies by which a record of one table finds its like in another. */
#include "extract/reader.h"

#include "base/ascii.h"
#include "base/hash.h"

/* A mode's name has a few words; more are a remark. */
enum { MOST_KEYS = 24 };

/* Frequencies further apart than this factor are in different bands. */
static const double band_width = 1.13;

static bool has_word(const Keys *keys, uint64_t word) {
    for (size_t i = 0; i < keys->words.count; i++)
        if (keys->words.items[i] == word)
            return true;
    return false;
}

void add_keys(const Reader *reader, Keys *keys, Tokens tokens, bool modes_only) {
    const KnownTerms *known = reader->known;
    for (size_t i = 0; i < tokens.count && keys->words.count < MOST_KEYS; i++) {
        const Token *token = &tokens.items[i];
        if (token->type == TOKEN_SIGN || token->type == TOKEN_UNIT ||
            (token_has(token, known->filler) && !token_has(token, known->mode)) ||
            (modes_only && !token_has(token, known->mode)))
            continue;
        uint64_t word = token_hash(reader->text->text, token);
        if (token->type == TOKEN_NUMBER && i + 1 < tokens.count && token[1].type == TOKEN_UNIT) {
            if (!token_has(token, known->mode))
                continue;
            word =
                hash_add(word, (unsigned char)ascii_lower(token[1].unit->name[0])); /* "2.4 GHz" is "2.4G" */
        }
        keys->radios = bits_or(keys->radios, bits_and(token->terms, known->radios));
        if (token_has(token, known->mode))
            keys->bands = bits_or(keys->bands, bits_and(token->terms, known->bands));
        if (!has_word(keys, word))
            VEC_PUSH(reader->arena, keys->words, word);
    }
}

void add_frequency_key(const Reader *reader, Keys *keys, const Quantity *quantity) {
    if (quantity->kind != reader->rules->frequency)
        return;
    keys->bands = bits_or(keys->bands, bits_and(quantity->token->terms, reader->known->bands));
    keys->low = keys->high > 0 ? fmin(keys->low, quantity->value) : quantity->value;
    keys->high = fmax(keys->high, quantity->value);
}

static bool have_frequencies(const Keys *a, const Keys *b) {
    return a->high > 0 && b->high > 0;
}

static bool are_apart(Bits a, Bits b) {
    return bits_any(a) && bits_any(b) && !bits_meet(a, b);
}

bool keys_exclude(const Keys *a, const Keys *b) {
    if (have_frequencies(a, b) && (a->low > b->high * band_width || b->low > a->high * band_width))
        return true;
    return are_apart(a->radios, b->radios) || are_apart(a->bands, b->bands);
}

KeyMatch keys_match(const Keys *a, const Keys *b, int *score) {
    size_t shared = 0;
    for (size_t i = 0; i < a->words.count; i++)
        shared += has_word(b, a->words.items[i]);
    size_t only_a = a->words.count - shared;
    size_t only_b = b->words.count - shared;
    bool both_named = a->words.count && b->words.count;
    bool same_channel =
        have_frequencies(a, b) && a->low <= b->high * (1 + 1e-9) && b->low <= a->high * (1 + 1e-9);
    bool other_channel = have_frequencies(a, b) && !same_channel;
    *score = 8 * (int)shared - (both_named ? (int)(only_a < only_b ? only_a : only_b) * 3 : 0) -
             (shared && only_b) + (bits_meet(a->radios, b->radios) ? 4 : 0) +
             (bits_meet(a->bands, b->bands) ? 2 : 0) +
             (same_channel    ? 4
              : other_channel ? -1
                              : 0);
    if (keys_exclude(a, b)) {
        *score -= 40;
        return KEYS_CONFLICT;
    }
    if (shared)
        return (only_a && only_b) || other_channel ? KEYS_OVERLAP : KEYS_AGREE;
    if (both_named)
        return bits_meet(a->radios, b->radios) || bits_meet(a->bands, b->bands) || same_channel
                   ? KEYS_OVERLAP
                   : KEYS_CONFLICT;
    return same_channel ? KEYS_AGREE : KEYS_SILENT;
}
