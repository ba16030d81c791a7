#include "extract/reader.h"

static void mark_tokens(const Reader *reader, Tokens tokens, const Equation *equation) {
    for (size_t i = 0; i < tokens.count; i++)
        reader->equations[&tokens.items[i] - reader->text->tokens.items] = equation;
}

static void index_equations(Reader *reader, const Layout *layout) {
    for (size_t b = 0; b < layout->blocks.count; b++) {
        const Sentence *sentence = layout->blocks.items[b].sentence;
        for (size_t i = 0; sentence && i < sentence->equations.count; i++) {
            const Equation *equation = &sentence->equations.items[i];
            if (!reader->equations)
                reader->equations = ARENA_ARRAY(reader->arena, const Equation *, reader->text->tokens.count);
            mark_tokens(reader, equation->earlier, equation);
            mark_tokens(reader, equation->expression, equation);
            mark_tokens(reader, (Tokens){equation->result, 1}, equation);
        }
    }
}

/* In a long radio report, only the lines from a mention of RF exposure on are read, and those only until
 * another test's name. */
static void skip_other_sections(const Reader *reader) {
    const TokenText *text = reader->text;
    if ((double)text->lines.count < rules_setting(reader->rules, "long-report-lines") ||
        !bits_meet(text->terms, reader->known->exposure))
        return;
    Bits other_test = rules_term(reader->rules, "other-test");
    if (!bits_meet(text->terms, other_test))
        return;
    bool is_inside = false;
    for (size_t line = 0; line < text->lines.count; line++) {
        Tokens tokens = text->lines.items[line];
        Bits terms = tokens_terms(tokens);
        bool is_title = tokens.count <= 12 && !tokens_count_type(tokens, TOKEN_UNIT);
        is_inside = bits_meet(terms, reader->known->exposure) ||
                    (is_inside && !(is_title && bits_meet(terms, other_test)));
        reader->is_skipped[line] |= !is_inside;
    }
}

Extraction extract(Arena *arena, const rfa_rules *rules, const TokenText *text, const Layout *layout) {
    Reader reader = {.arena = arena,
                     .rules = rules,
                     .known = &rules->lexicon.known,
                     .text = text,
                     .out.text = text,
                     .is_skipped = ARENA_ARRAY(arena, bool, text->lines.count),
                     .prose = ARENA_NEW(arena, Record)};
    find_fcc_ids(&reader);
    skip_other_sections(&reader);
    find_quoted_tables(&reader);
    index_equations(&reader, layout);
    for (size_t i = 0; i < layout->blocks.count; i++) {
        const Block *block = &layout->blocks.items[i];
        if (block->table)
            read_table(&reader, block->table);
        else
            read_sentence(&reader, block->sentence);
    }
    return reader.out;
}
