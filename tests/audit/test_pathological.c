/* Text that no lab would write must end in an audit or in a refusal that names its limit, and must leave the
 * scanner fit for the next exhibit. */
#include "base/limits.h"
#include "support/exhibits.h"

static const struct Flood {
    const char *name, *head, *piece;
    size_t count;
    const char *tail;
    const char *refusal; /* NULL: the sentence before the flood is still recomputed */
} floods[] = {
    {"open brackets", "S = ", "(", 20000, "2 * 3 = 6", NULL},
    {"closing brackets", "S = 2 * 3", ")", 20000, " = 6", NULL},
    {"roots", "S = ", "√", 20000, "2 = 1", NULL},
    {"powers", "S = ", "2^", 20000, "2 = 1", NULL},
    {"minus signs", "S = 1 ", "- ", 20000, "2 = 3", NULL},
    {"equals signs", "S ", "=", 20000, " 1", NULL},
    {"a chain of equations", "", "1 + 1 = ", 5000, "2", NULL},
    {"a long sum", "S = ", "0.1 + ", 20000, "0.1 = 5", NULL},
    {"digits", "Power: ", "9", 70000, " dBm (3 mW)", NULL},
    {"decimals", "Power: 1 dBm (0.", "1", 70000, " mW)", NULL},
    {"commas", "Power: 1", ",000", 20000, " mW", NULL},
    {"one word", "", "a", 70000, "", NULL},
    {"tabs", "Power (mW)", "\t", 20000, "1", "columns"},
    {"empty lines", "", "\n", 100000, "", NULL},
    {"one huge line", "", "the power is 3 dBm (2 mW) at 2402 MHz and ", 2000, "", NULL},
    {"rows", V06_TABLE, "2480|4.00|5|1.26|3.0\n", 2000, "", NULL},
    {"tables", "", "Power (dBm)|Power (mW)\n3.0|2.00\n\nNext.\n\n", 500, "", NULL},
    {"zero and overflow", V06_TABLE, "0|0|0|0|0\n1e99|1e99|1e-99|1e99|3.0\n", 3,
     "S = 1 / 0 = 5; P = 9999 dBm = 1 mW", NULL},
    {"a line past the limit", "", "ab ", LIMIT_LINE_BYTES / 2, "", "line"},
};

static const char sentence[] = "The output power is 7.0 dBm (5.012 mW).\n\n";

static void check_sentence(const rfa_audit *audit) {
    assert_null(audit->error);
    assert_true(audit->claim_count > 0);
    assert_string_equal(audit->claims[0].stated, "5.012");
    assert_int_equal(audit->claims[0].status, RFA_OK);
}

static void ends(void **state) {
    const struct Flood *flood = *state;
    const rfa_audit *audit = audit_text(arena_printf(test_arena(), "%s%s%s%s\n", sentence, flood->head,
                                                     repeated(flood->piece, flood->count), flood->tail));
    if (flood->refusal)
        assert_contains(audit->error, flood->refusal);
    else
        check_sentence(audit);
    check_sentence(audit_text(sentence));
}

static const rfa_audit *audit_columns(size_t count) {
    const char *row = repeated("\t1.5", count - 1);
    return audit_text(arena_printf(test_arena(), "%sMode%s\nGFSK%s\n8DPSK%s\n", sentence,
                                   repeated("\tGain (dBi)", count - 1), row, row));
}

static void too_many_columns_are_refused_by_name(void **state) {
    (void)state;
    check_sentence(audit_columns(LIMIT_TABLE_COLUMNS));
    assert_contains(audit_columns(LIMIT_TABLE_COLUMNS + 1)->error, "columns");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(too_many_columns_are_refused_by_name)};
    return RUN_ROWS(floods, ends) + cmocka_run_group_tests(tests, NULL, NULL);
}
