#include "base/bits.h"
#include "base/decimal.h"
#include "base/regex.h"
#include "base/spelling.h"
#include "support/testing.h"

static void arena_memory_is_zeroed_aligned_and_kept(void **state) {
    (void)state;
    Arena arena = {0};
    for (int round = 0; round < 2; round++) {
        const char *first = arena_printf(&arena, "%s %d", "round", round);
        for (size_t size = 1; size < 3000000; size = size * 3 + 1) {
            unsigned char *piece = arena_alloc(&arena, size);
            assert_int_equal((uintptr_t)piece % _Alignof(double), 0);
            assert_int_equal(piece[0] | piece[size / 2] | piece[size - 1], 0);
            memset(piece, 0xFF, size);
        }
        assert_string_equal(first, round ? "round 1" : "round 0");
        arena_reset(&arena);
    }
    arena_free(&arena);
}

static void vectors_and_buffers_keep_all_as_they_grow(void **state) {
    (void)state;
    VEC(size_t) squares = {0};
    Buffer letters = {.arena = test_arena()};
    assert_string_equal(buffer_string(&letters), "");
    for (size_t i = 0; i < 5000; i++) {
        VEC_PUSH(test_arena(), squares, i * i);
        buffer_putc(&letters, (char)('a' + i % 26));
    }
    for (size_t i = 0; i < 5000; i++) {
        assert_int_equal(squares.items[i], i * i);
        assert_int_equal(letters.data[i], 'a' + i % 26);
    }
    assert_int_equal(strlen(buffer_string(&letters)), 5000);
}

static void numbers_are_written_as_on_paper(void **state) {
    (void)state;
    static const struct {
        double value;
        int places;
        const char *fixed, *significant;
    } rows[] = {
        {2.675, 2, "2.68", "2.7"}, {-2.675, 2, "-2.68", "-2.7"},         {0.5, 3, "0.500", "0.5"},
        {9.996, 2, "10.00", "10"}, {-0.0004, 2, "0.00", "-0.0004"},      {12345.6, 1, "12345.6", "12346"},
        {0, 2, "0.00", "0"},       {0.00012345, 3, "0.000", "0.000123"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Buffer fixed = {.arena = test_arena()}, significant = fixed;
        buffer_put_fixed(&fixed, rows[i].value, rows[i].places);
        buffer_put_number(&significant, rows[i].value, rows[i].places);
        assert_string_equal(buffer_string(&fixed), rows[i].fixed);
        assert_string_equal(buffer_string(&significant), rows[i].significant);
    }
}

static void decimals_are_parsed_up_to_the_first_other_byte(void **state) {
    (void)state;
    static const struct {
        const char *text, *rest;
        double value;
    } rows[] = {{"-4.5 dBm", " dBm", -4.5},
                {"6.67e-5*f", "*f", 6.67e-5},
                {".5", "", 0.5},
                {"3.", ".", 3},
                {"2else", "else", 2},
                {"-x", "-x", 0}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const char *end = NULL;
        assert_close(decimal_parse(rows[i].text, &end), rows[i].value);
        assert_string_equal(end, rows[i].rest);
    }
}

static void magnitude_is_the_place_of_the_first_digit(void **state) {
    (void)state;
    assert_int_equal(decimal_magnitude(999.99), 2);
    assert_int_equal(decimal_magnitude(1000), 3);
    assert_int_equal(decimal_magnitude(-0.035), -2);
    assert_int_equal(decimal_magnitude(HUGE_VAL), 0);
}

static void bits_span_both_words(void **state) {
    (void)state;
    Bits set = bits_or(bits_of(3), bits_of(127));
    assert_true(bits_has(set, 3) && bits_has(set, 127));
    assert_false(bits_has(set, 67) || bits_has(set, 63));
    assert_int_equal(bits_difference(set, bits_or(bits_of(3), bits_of(64))), 2);
}

static void regex_is_anchored_and_ignores_case(void **state) {
    (void)state;
    char cause[160];
    assert_null(regex_compile("(gain", cause, sizeof cause));
    assert_contains(cause, "parenthesis");
    Regex *regex = regex_compile("gain\\w*", cause, sizeof cause);
    RegexMatcher *matcher = regex_matcher_new();
    assert_int_equal(regex_match(matcher, regex, "no GAINS", 8, 0), 0);
    assert_int_equal(regex_match(matcher, regex, "no GAINS", 8, 3), 5);
    assert_null(regex_take_runaway(matcher));
    regex_matcher_free(matcher);
    regex_free(regex);
}

static const char *advice_for(const char *typed) {
    Spelling spelling = {.arena = test_arena(), .typed = typed};
    spelling_offer(&spelling, "check");
    spelling_offer(&spelling, "sweep");
    spelling_offer(&spelling, "check");
    return spelling_advice(&spelling);
}

static void spelling_suggests_only_a_close_name(void **state) {
    (void)state;
    assert_string_equal(advice_for("chekc"), "did you mean 'check'?");
    assert_string_equal(advice_for("audit"), "choose from check, sweep");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arena_memory_is_zeroed_aligned_and_kept),
        cmocka_unit_test(vectors_and_buffers_keep_all_as_they_grow),
        cmocka_unit_test(numbers_are_written_as_on_paper),
        cmocka_unit_test(decimals_are_parsed_up_to_the_first_other_byte),
        cmocka_unit_test(magnitude_is_the_place_of_the_first_digit),
        cmocka_unit_test(bits_span_both_words),
        cmocka_unit_test(regex_is_anchored_and_ignores_case),
        cmocka_unit_test(spelling_suggests_only_a_close_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
