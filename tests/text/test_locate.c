#include "support/testing.h"
#include "text/locate.h"

/* Each source holds 4.12 once. */
static const struct Row {
    const char *name, *source;
    unsigned line, column, page;
} rows[] = {
    {"at the start", "4.12", 1, 1, 0},
    {"after empty lines", "a\n\n\n  4.12\n", 4, 3, 0},
    {"columns count characters", "功率 ≤ 4.12", 1, 6, 0},
    {"a tab is one character", "a\t\t4.12", 1, 4, 0},
    {"inside LaTeX", "x\n$\\frac{4.12}{5}$", 2, 8, 0},
    {"inside markup", "**P** <b>4.12</b>", 1, 10, 0},
    {"on the first page", "4.12\n\fb", 1, 1, 1},
    {"on a later page", "a\n\fb\n\fc\n 4.12", 4, 2, 3},
};

static rfa_place place_of_number(const char *source, bool paged) {
    PlainText plain = plain_from_source(test_arena(), source, strlen(source));
    Locator locator = locator_new(test_arena(), source, strlen(source), paged, &plain);
    rfa_place place = locator_place(&locator, (size_t)(strstr(plain.text, "4.12") - plain.text), 4);
    assert_string_equal(arena_copy(test_arena(), source + place.offset, place.length), "4.12");
    return place;
}

static void is_found(void **state) {
    const struct Row *row = *state;
    rfa_place place = place_of_number(row->source, row->page);
    assert_int_equal(place.line, row->line);
    assert_int_equal(place.column, row->column);
    assert_int_equal(place.page, row->page);
}

static void long_lines_of_wide_characters_are_counted(void **state) {
    (void)state;
    for (size_t count = 165; count < 700; count++) {
        rfa_place place =
            place_of_number(arena_printf(test_arena(), "x\n%s4.12", repeated("功", count)), false);
        assert_int_equal(place.line, 2);
        assert_int_equal(place.column, count + 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(long_lines_of_wide_characters_are_counted)};
    return RUN_ROWS(rows, is_found) + cmocka_run_group_tests(tests, NULL, NULL);
}
