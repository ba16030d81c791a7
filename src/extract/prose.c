/* Groups sentences into records: a new one starts at a title, and where a label comes again with another
 * value. */
#include "extract/reader.h"

void add_to_record(const Reader *reader, Record *record, Quantity *quantity) {
    quantity->record = record;
    if (!quantity->kind)
        return;
    VEC_PUSH(reader->arena, record->own, quantity);
    record->kinds = bits_or(record->kinds, bits_of(quantity->kind->index));
}

static const Quantity *find_same_label(const Record *record, const Quantity *quantity) {
    if (!quantity->kind || (quantity->forms & (FORM_OPERAND | FORM_BOUND)) || quantity->is_guess)
        return NULL;
    for (size_t i = record->own.count; i-- > 0 && record->own.count - i <= LIMIT_SEARCH;) {
        const Quantity *earlier = record->own.items[i];
        if (earlier->kind == quantity->kind && earlier->unit == quantity->unit &&
            bits_equal(earlier->terms, quantity->terms) && !(earlier->forms & FORM_OPERAND))
            return earlier->value != quantity->value &&
                           !(quantity->range_partner && quantity->range_partner->value == earlier->value)
                       ? earlier
                       : NULL;
    }
    return NULL;
}

/* The paragraph so far belongs to the new case, unless the old one's label stands in it. */
static void start_record(Reader *reader, const Quantity *repeated) {
    Record *old = reader->prose;
    reader->prose = ARENA_NEW(reader->arena, Record);
    size_t kept = old->own.count;
    while (repeated && repeated->index < reader->paragraph_start && kept &&
           old->own.items[kept - 1]->index >= reader->paragraph_start)
        kept--;
    for (size_t i = kept; i < old->own.count; i++)
        add_to_record(reader, reader->prose, old->own.items[i]);
    old->own.count = kept;
}

static void note_conditions(Reader *reader, Bits terms) {
    for (unsigned i = 0; i < reader->rules->conditions.count && i < LIMIT_TERMS; i++) {
        const Condition *condition = &reader->rules->conditions.items[i];
        if (bits_meet(terms, condition->term) && !bits_meet(terms, condition->unless))
            reader->out.conditions = bits_or(reader->out.conditions, bits_of(i));
    }
}

/* "BLE: 2402-2480 MHz, 2 dBi; Wi-Fi: 3 dBi": each number belongs to the mode named last before it. */
static void give_keys(const Reader *reader, const Passage *passage) {
    Keys *keys = ARENA_NEW(reader->arena, Keys);
    bool is_used = false;
    bool is_named = false;
    *keys = reader->topic;
    for (size_t at = 0; at < passage->tokens.count; at++) {
        Quantity *quantity = passage->at[at];
        if (token_has(&passage->tokens.items[at], reader->known->mode)) {
            if (is_used || !is_named)
                keys = is_named ? ARENA_NEW(reader->arena, Keys) : keys;
            if (!is_named)
                *keys = (Keys){
                    .low = keys->low, .high = keys->high, .bands = keys->high > 0 ? keys->bands : (Bits){0}};
            is_named = true;
            is_used = false;
            add_keys(reader, keys,
                     tokens_slice(passage->tokens, at, at + 1 + (quantity && at + 1 < passage->tokens.count)),
                     true);
        } else if (quantity && quantity->kind) {
            is_used = true;
            add_frequency_key(reader, keys, quantity);
        }
        if (quantity)
            quantity->keys = keys;
    }
}

/* "Wi-Fi, 2462 MHz" on a line of its own, after a result: the next transmitter's figures follow. */
static bool opens_case(const Reader *reader, const Sentence *sentence, Bits terms) {
    enum { LONGEST_CASE_LINE = 16 };
    const Quantities *own = &reader->prose->own;
    if (!sentence->opens_paragraph || sentence->tokens.count > LONGEST_CASE_LINE ||
        bits_meet(terms, reader->known->naming) || !own->count || !VEC_LAST(*own)->kind->is_result)
        return false;
    for (size_t i = 0; i < sentence->tokens.count; i++)
        if (sentence->tokens.items[i].type == TOKEN_UNIT)
            return sentence->tokens.items[i].unit->dimension == reader->rules->frequency->unit->dimension;
    return false;
}

static bool is_figure(const Reader *reader, const Quantity *quantity) {
    return quantity && quantity->kind && quantity->kind->family != reader->rules->frequency;
}

/* "2 dBi at 2.4 GHz and 4 dBi at 5 GHz": where a mode follows every figure and none leads, it is that
 * figure's. */
static void give_trailing_keys(const Reader *reader, const Passage *passage) {
    VEC(size_t) figures = {0};
    bool is_named = true;
    for (size_t at = 0; at < passage->tokens.count; at++) {
        if (is_figure(reader, passage->at[at])) {
            if (!is_named)
                return;
            VEC_PUSH(reader->arena, figures, at);
            is_named = false;
        } else if (token_has(&passage->tokens.items[at], reader->known->mode)) {
            if (!figures.count)
                return;
            is_named = true;
        }
    }
    for (size_t i = 0; is_named && figures.count > 1 && i < figures.count; i++) {
        size_t end = i + 1 < figures.count ? figures.items[i + 1] : passage->tokens.count;
        Keys *keys = ARENA_NEW(reader->arena, Keys);
        add_keys(reader, keys, tokens_slice(passage->tokens, figures.items[i] + 1, end), true);
        passage->at[figures.items[i]]->keys = keys;
    }
}

void read_sentence(Reader *reader, const Sentence *sentence) {
    enum { LONGEST_TOPIC_LINE = 10 };
    Passage passage = {
        .tokens = sentence->tokens, .form = FORM_PROSE, .context = tokens_terms(sentence->tokens)};
    bool is_title = sentence->is_title || opens_case(reader, sentence, passage.context);
    if (is_title)
        start_record(reader, NULL);
    if (sentence->opens_paragraph)
        reader->paragraph_start = reader->out.quantities.count;
    bool names_mode = bits_meet(passage.context, reader->known->mode);
    if (is_title || (names_mode && sentence->tokens.count <= LONGEST_TOPIC_LINE &&
                     !bits_meet(passage.context, reader->known->naming))) {
        reader->topic = (Keys){0};
        add_keys(reader, &reader->topic, sentence->tokens, true);
        reader->paragraph_start = reader->out.quantities.count;
    }
    note_conditions(reader, passage.context);
    Quantities found = read_passage(reader, &passage);
    if (found.count)
        give_keys(reader, &passage);
    if (found.count > 1 && names_mode)
        give_trailing_keys(reader, &passage);
    for (size_t i = 0; i < found.count; i++) {
        const Quantity *repeated = find_same_label(reader->prose, found.items[i]);
        if (repeated) {
            start_record(reader, repeated);
            break;
        }
    }
    for (size_t i = 0; i < found.count; i++)
        add_to_record(reader, reader->prose, found.items[i]);
    reader->prose->terms = bits_or(reader->prose->terms, passage.context);
    reader->carry = carry_of(reader, &passage);
}
