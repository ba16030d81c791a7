/* A bad rule file is refused with its name, the line and the cause. */
#include "rules/catalog.h"
#include "rules/load.h"
#include "support/testing.h"

#define RELATION "extends: fcc-mpe\nrelations:\n  - id: mine\n    gives: power-density\n"
#define GOOD_RELATION RELATION "    value: 1 mW/cm2\n"
#define TABLE "id: mine\ntables:\n  mine:\n    cite: ours\n"

static const struct Refusal {
    const char *cause;
    unsigned line;
    const char *yaml;
} refusals[] = {
    {"the file is empty", 1, ""},
    {"bad YAML", 3, "id: mine\nterms:\n\tpower: [pegel]\n"},
    {"one YAML document", 3, "id: mine\n---\nid: other\n"},
    {"aliases are not supported", 3, "id: mine\ntitle: &a x\ncite: *a\n"},
    {"'title' is given twice", 3, "id: mine\ntitle: a\ntitle: b\n"},
    {"expected a map", 1, "- id: mine\n"},
    {"the key 'id' is missing", 1, "title: mine\n"},
    {"unknown key 'relation'", 2, "id: mine\nrelation: []\n"},
    {"'terms' must be a map", 2, "id: mine\nterms: [pegel]\n"},
    {"must be true or false", 2, "id: mine\nmethod: yes\n"},
    {"no rule set 'fcc-mp' to extend", 1, "extends: fcc-mp\n"},
    {"unknown rule set 'other'", 2, "id: mine\nyields-to: other\n"},
    {"'near' is not a number", 3, "id: mine\nsettings:\n  distance-floor-mm: near\n"},
    {"bad regex '(pegel'", 5, "id: mine\nterms:\n  power:\n    - fine\n    - (pegel\n"},
    {"may not be empty", 3, "id: mine\nterms:\n  power: ['']\n"},
    {"bad regex '[A-Z'", 3, "id: mine\nidentifiers:\n  fcc-id: '[A-Z'\n"},
    {"the key 'dimension' is missing", 3, "id: mine\nunits:\n  hp: {patterns: [hp]}\n"},
    {"the kind 'power' exists already", 3, "id: mine\nkinds:\n  power: {title: power}\n"},
    {"unknown kind 'powr'", 3, "id: mine\nreadings:\n  - {kind: powr, unit: mW}\n"},
    {"unknown term 'pegel'", 3, "id: mine\nreadings:\n  - {kind: power, unit: mW, with: pegel}\n"},
    {"unknown form 'row'", 3, "id: mine\nreadings:\n  - {kind: power, unit: mW, form: row}\n"},
    {"power cannot be given in MHz", 3, "id: mine\nreadings:\n  - {kind: power, unit: MHz}\n"},
    {"'between' takes two numbers", 3, "id: mine\nreadings:\n  - {kind: power, unit: mW, between: [1]}\n"},
    {"unknown severity 'fatal'", 3, "id: mine\nfindings:\n  rounding: {severity: fatal}\n"},
    {"unknown finding 'roundng'", 3, "id: mine\nfindings:\n  roundng: {severity: note}\n"},
    {"defined by itself", 3, "id: mine\ndefinitions:\n  loop: 1 + loop\n"},
    {"the key 'value' is missing", 3, RELATION},
    {"bad formula: expected ')'", 5, RELATION "    value: (1 + 2\n"},
    {"bad formula: unknown name 'powr'", 5, RELATION "    value: powr[mW]\n"},
    {"bad formula: units do not fit", 5, RELATION "    value: power + distance\n"},
    {"the formula must give power-density", 5, RELATION "    value: power\n"},
    {"expected text, not a list", 5, RELATION "    value: [power]\n"},
    {"unknown key 'wen'", 6, GOOD_RELATION "    wen: 1 < 2\n"},
    {"unknown unit 'hp'", 6, GOOD_RELATION "    unit: hp\n"},
    {"unknown condition 'rain'", 6, GOOD_RELATION "    if: rain\n"},
    {"the key 'scope-text' is missing", 3, GOOD_RELATION "    scope: distance > 1 m\n"},
    {"must have one dimension", 6, GOOD_RELATION "    test: {title: t, value: result, limit: 1 mW}\n"},
    {"the value is no power density", 6, GOOD_RELATION "    examples: [{value: 1 mW}]\n"},
    {"must ascend", 5, TABLE "    frequencies: [900, 450]\n    formula: '1'\n"},
    {"a row needs 2 cells", 7, TABLE "    frequencies: [450]\n    distances: [5, 10]\n    cells: [[1]]\n"},
    {"bad formula", 3, "id: mine\nslips:\n  - {value: power * 2, say: doubled}\n"},
};

static void is_refused(void **state) {
    const struct Refusal *row = *state;
    rfa_error error = {""};
    assert_null(rules_load_text("mine.yaml", row->yaml, strlen(row->yaml), &error));
    assert_contains(error.message, row->cause);
    assert_contains(error.message, arena_printf(test_arena(), "mine.yaml:%u: ", row->line));
}

static void deep_nesting_is_refused(void **state) {
    (void)state;
    is_refused((void *[]){&(struct Refusal){"nested more than", 1, repeated("[", 5000)}});
}

static void a_missing_file_is_named(void **state) {
    (void)state;
    rfa_error error = {""};
    assert_null(rfa_rules_load((const char *[]){SOURCE_DIR "/rules/absent.yaml"}, 1, &error));
    assert_contains(error.message, "absent.yaml: ");
    assert_contains(error.message, "such file");
}

static void only_a_method_can_be_forced(void **state) {
    (void)state;
    rfa_error error = {""};
    assert_null(rfa_scanner_new(builtin_rules(), &(rfa_options){.method = "vocabulary"}, &error));
    assert_contains(error.message, "unknown method 'vocabulary'");
}

static void a_runaway_pattern_is_stopped_and_named(void **state) {
    (void)state;
    static const char yaml[] = "id: mine\nterms:\n  power: ['(a|aa)+\\d']\n";
    static const char harmless[] = "The power is 3 dBm (2.0 mW).";
    rfa_rules *rules = rules_load_text("mine.yaml", yaml, strlen(yaml), NULL);
    rfa_scanner *scanner = rfa_scanner_new(rules, NULL, NULL);
    const char *text = repeated("aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa ", 1000);
    assert_contains(rfa_audit_bytes(scanner, "a.txt", text, strlen(text))->error, "(a|aa)+");
    assert_int_equal(rfa_audit_bytes(scanner, "b.txt", harmless, strlen(harmless))->status_counts[RFA_OK], 1);
    rfa_scanner_free(scanner);
    rfa_rules_free(rules);
}

static void only_a_wrong_example_fails(void **state) {
    (void)state;
    static const char yaml[] = RELATION "    unit: mW/cm2\n    value: eirp[mW] / 5000\n    examples:\n"
                                        "      - {eirp: 30 dBm, value: 2.00 W/m2}\n"
                                        "      - {eirp: 1 W, value: 0.201 mW/cm2}\n";
    rfa_rules *rules = rules_load_text("mine.yaml", yaml, strlen(yaml), NULL);
    ExampleResults results = rules_run_examples(test_arena(), rules);
    assert_true(results.count > 2);
    for (size_t i = 0; i + 1 < results.count; i++)
        assert_true(results.items[i].passed);
    assert_false(VEC_LAST(results).passed);
    assert_int_equal(VEC_LAST(results).line, 9);
    assert_close(VEC_LAST(results).computed, 0.2);
    rfa_rules_free(rules);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(deep_nesting_is_refused),
        cmocka_unit_test(a_missing_file_is_named),
        cmocka_unit_test(only_a_method_can_be_forced),
        cmocka_unit_test(a_runaway_pattern_is_stopped_and_named),
        cmocka_unit_test(only_a_wrong_example_fails),
    };
    return RUN_ROWS(refusals, is_refused) + cmocka_run_group_tests(tests, NULL, NULL);
}
