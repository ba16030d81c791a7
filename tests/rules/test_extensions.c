/* What users do with rule files. The four extensions are read from docs/rules.md, so the page stays true. */
#include "input/input.h"
#include "rules/catalog.h"
#include "support/exhibits.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define FLUX_TABLE MPE "Frequency (MHz)|EIRP (mW)|Distance (cm)|Flux\n2437|1000|20|0.2489\n"
#define DISH_TABLE MPE "Power (W)|Dish diameter (m)|Density at surface (mW/cm2)\n"

/* Here `rules` names an example of the page. The exhibit is audited without it, then with it. */
static const struct Extension {
    Case after;
    const char *alarms_before;
} extensions[] = {
    {{"a stricter limit", V06_TABLE "2402|9.00|5|2.79|3.0\n", "error exceeds-limit at 2.79", .ok = "2.79",
      .share = 2.8 / 2.5, .rules = "stricter-limit.yaml"},
     ""},
    {{"a new heading", FLUX_TABLE, "error arithmetic at 0.2489", .right = 0.19894,
      .rules = "new-heading.yaml"},
     ""},
    {{"a new formula", DISH_TABLE "2.00|1.2|0.707\n4.00|1.8|0.157\n", "error arithmetic at 0.157",
      .ok = "0.707", .right = 0.62876, .says = "the factor 4 is left out", .rules = "new-formula.yaml"},
     ""},
    {{"a higher severity", V06_TABLE "2480|4|5|1.25|3.0\n", "error rounding at 1.25",
      .rules = "severity.yaml"},
     "warning rounding at 1.25"},
    {{"a lower severity where harmless", V06_TABLE "2480|4.00|5|1.62|3.0\n", "warning arithmetic at 1.62",
      .rules = "severity.yaml"},
     "error arithmetic at 1.62"},
};

static const char *example_named(const char *name) {
    const unsigned char *bytes = NULL;
    size_t size = 0;
    assert_null(input_read_file(test_arena(), SOURCE_DIR "/docs/rules.md", &bytes, &size));
    const char *page = arena_copy(test_arena(), (const char *)bytes, size);
    const char *start = strstr(page, arena_printf(test_arena(), "# %s\n", name));
    assert_non_null(start);
    return start ? arena_copy(test_arena(), start, strcspn(start, "`")) : "";
}

static void changes_the_audit(void **state) {
    const struct Extension *extension = *state;
    Case after = extension->after;
    after.rules = example_named(after.rules);
    check_audit(&(Case){.alarms = extension->alarms_before}, audit_text(after.text));
    check_case((void *[]){&after});
}

static const Case cases[] = {
    {"a set is replaced whole", V06_TABLE "2402|9.00|5|1.80|3.0\n", .ok = "1.80", .methods = "kdb447498-v06",
     .rules =
         "id: kdb447498-v06\nmethod: true\ndetect: ['447498']\n"
         "inputs:\n  exclusion-power: {title: power, family: power, ways: [fed-power]}\n"
         "relations:\n  - {id: flat, gives: exclusion-value, value: 'exclusion-power[mW] / distance[mm]'}\n"},
    {"one relation is replaced", MPE_TABLE "915|20.00|2.00|20|0.0315|0.61\n", "error arithmetic at 0.61",
     .right = 0.305,
     .rules = "extends: fcc-mpe\nrelations:\n"
              "  - {id: general-limit, gives: density-limit, unit: mW/cm2, value: general-limit / 2}\n"},
    {"a new method", MPE_TABLE "915|20.00|2.00|20|0.0315|0.01\n", .ok = "0.01", .methods = "ours",
     .forced = "ours",
     .rules = "id: ours\nmethod: true\nrelations:\n  - {id: flat, gives: density-limit, value: 0.1 W/m2}\n"},
    {"a new unit", ID "The output power is 63 dBm (0.0020 megawatt).\n", .ok = "0.0020",
     .rules = "id: ours\nunits:\n  megawatt: {dimension: power, scale: 1e9, patterns: [megawatt]}\n"
              "readings:\n  - {kind: power, unit: megawatt}\n"},
    {"a new check", ID "Mode|Frequency (MHz)|Gain (dBi)\nGFSK|2402|5.5\nOOK|915|6.5\n",
     "warning high-gain at 6.5", .says = "6.5 dBi is high",
     .rules =
         "id: ours\nfindings:\n  high-gain: {severity: warning, summary: Over 6 dBi.}\n"
         "checks:\n  - {finding: high-gain, each: gain, fails: stated > 6 dBi, say: '{stated} is high'}\n"},
    {"another message", "The power is 3 dBm (2.0 mW).\n", .says = "keine FCC ID",
     .rules = "id: ours\nmessages:\n  no-fcc-id: keine FCC ID\n"},
};

static const char *write_file(const char *folder, const char *name, const char *text) {
    const char *path = arena_printf(test_arena(), "%s/%s", folder, name);
    FILE *file = fopen(path, "w");
    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
    return path;
}

static void a_folder_is_read_by_name_and_later_files_win(void **state) {
    (void)state;
    char folder[] = "rules-XXXXXX";
    rfa_error error = {""};
    assert_non_null(mkdtemp(folder));
    const char *notes = write_file(folder, "notes.txt", "not: [yaml");
    assert_null(rfa_rules_load((const char *[]){folder}, 1, &error));
    assert_contains(error.message, "holds no .yaml file");

    const char *paths[] = {
        notes, write_file(folder, "c.yml", "extends: kdb447498-v06\ndefinitions: {threshold-1g: 2.0}\n"),
        write_file(folder, "b.yaml", example_named("stricter-limit.yaml")),
        write_file(folder, "a.yaml", example_named("new-formula.yaml"))};
    rfa_rules *rules = rfa_rules_load((const char *[]){folder, "strict"}, 2, &error);
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        assert_int_equal(unlink(paths[i]), 0);
    assert_int_equal(rmdir(folder), 0);

    assert_non_null(rules);
    check_case_with(&(Case){.text = V06_TABLE "2480|4|5|1.3|3.0\n", .share = 1.3 / 2.0}, rules);
    check_case_with(&(Case){.text = DISH_TABLE "2.00|1.2|0.707\n", .ok = "0.707"}, rules);
    assert_int_equal(rules_finding(rules, "no-tune-up")->severity, RFA_ERROR);
    assert_true(rules_fingerprint(rules) != rules_fingerprint(builtin_rules()));
    ExampleResults examples = rules_run_examples(test_arena(), rules);
    for (size_t i = 0; i < examples.count; i++)
        assert_true(examples.items[i].passed);
    rfa_rules_free(rules);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_folder_is_read_by_name_and_later_files_win)};
    return RUN_ROWS(extensions, changes_the_audit) + RUN_CASES(cases) +
           cmocka_run_group_tests(tests, NULL, NULL);
}
