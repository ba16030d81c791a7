#include "rules/rules.h"
#include "support/testing.h"

/* Numbers are spelled as #value, units as [name], words and signs as they stand. */
static const struct Row {
    const char *text, *tokens;
} rows[] = {
    {"Power: 4.12dBm", "Power : #4.12 [dBm]"},
    {"gain = -1.5 dBi", "gain = #-1.5 [dBi]"},
    {"gain = −1.5 dBi", "gain = #-1.5 [dBi]"},
    {"2402-2480 MHz", "#2402 - #2480 [MHz]"},
    {"3+/-1 dB", "#3 ± #1 [dB]"},
    {"0.2 mW/cm²", "#0.2 [mW/cm2]"},
    {"2 W/m^2", "#2 [W/m2]"},
    {"90 dBµV/m", "#90 [dBuV/m]"},
    {"5 MILLIMETRES", "#5 [mm]"},
    {"3 m", "#3 [m]"},
    {"model W", "model W"},
    {"802.11n20 at 2412", "802.11n20 at #2412"},
    {"Table 2", "Table 2"},
    {"§1.1310", "§1.1310"},
    {"1-g SAR", "1-g SAR"},
    {"$\\sqrt{2.48}$", "√ ( #2.48 )"},
    {"1,250 mW and 3.5 dB", "#1250 [mW] and #3.5 [dB]"},
    {"1,250 mW and 3,5 dB", "#1.25 [mW] and #3.5 [dB]"},
};

static void is_split(void **state) {
    const struct Row *row = *state;
    TokenText text = tokens_of(row->text);
    Buffer out = {.arena = test_arena()};
    for (size_t i = 0; i < text.tokens.count; i++) {
        const Token *token = &text.tokens.items[i];
        buffer_puts(&out, i ? " " : "");
        if (token->type == TOKEN_NUMBER)
            buffer_printf(&out, "#%g", token->number);
        else if (token->type == TOKEN_UNIT)
            buffer_printf(&out, "[%s]", token->unit->name);
        else
            buffer_append(&out, text.text + token->start, token->length);
    }
    assert_string_equal(buffer_string(&out), row->tokens);
}

static bool has_term(const char *text, const char *term) {
    return bits_meet(tokens_of(text).terms, rules_term(builtin_rules(), term));
}

static void terms_match_whole_words_however_joined(void **state) {
    (void)state;
    assert_true(has_term("Tune-Up", "tune-up"));
    assert_true(has_term("TIME-AVERAGED", "averaged"));
    assert_true(has_term("source\nbased", "averaged"));
    assert_true(has_term("AntennaGain", "gain"));
    assert_false(has_term("again", "gain"));
    assert_false(has_term("summer", "sum"));
}

static void a_lone_comma_before_three_digits_is_ambiguous(void **state) {
    (void)state;
    assert_true(tokens_of("1,250 mW").tokens.items[0].is_ambiguous);
    assert_false(tokens_of("1,250 mW at 0,5 cm").tokens.items[0].is_ambiguous);
}

static void tokens_know_their_line_and_column(void **state) {
    (void)state;
    TokenText text = tokens_of("first\n\nπ   12.5|x");
    assert_int_equal(text.lines.count, 3);
    assert_int_equal(text.lines.items[1].count, 0);
    const Token *number = &text.lines.items[2].items[1];
    assert_int_equal(number->line, 2);
    assert_int_equal(number->x, 4);
    assert_int_equal(number->gap, 3);
    assert_int_equal(number->width, 4);
    assert_true(token_is(number + 1, '\t'));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(terms_match_whole_words_however_joined),
        cmocka_unit_test(a_lone_comma_before_three_digits_is_ambiguous),
        cmocka_unit_test(tokens_know_their_line_and_column),
    };
    return RUN_ROWS(rows, is_split) + cmocka_run_group_tests(tests, NULL, NULL);
}
