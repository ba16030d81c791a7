#include "support/cases.h"

#include "rules/load.h"

static void expect(const rfa_audit *audit, bool holds, const char *what, const char *wanted) {
    if (holds)
        return;
    print_audit(audit);
    fail_msg("expected %s: %s", what, wanted);
}

static void expect_text(const rfa_audit *audit, const char *what, const char *found, const char *wanted) {
    if (wanted)
        expect(audit, strcmp(found, wanted) == 0, what,
               arena_printf(test_arena(), "\"%s\", not \"%s\"", wanted, found));
}

static void expect_number(const rfa_audit *audit, const char *what, double found, double wanted) {
    if (wanted != 0)
        expect(audit, fabs(found / wanted - 1) < 1e-3, what,
               arena_printf(test_arena(), "%g, not %g", wanted, found));
}

static void expect_claims(const rfa_audit *audit, const char *numbers, rfa_status status) {
    for (const char *at = numbers; at && *at; at += strspn(at, " ")) {
        const char *number = arena_copy(test_arena(), at, strcspn(at, " "));
        bool found = false;
        for (size_t i = 0; i < audit->claim_count; i++)
            found |= audit->claims[i].status == status && strcmp(audit->claims[i].stated, number) == 0;
        expect(audit, found, rfa_status_name(status), number);
        at += strlen(number);
    }
}

static const char *list_alarms(const rfa_audit *audit) {
    Buffer out = {.arena = test_arena()};
    for (size_t i = 0; i < audit->finding_count; i++) {
        const rfa_finding *finding = &audit->findings[i];
        if (finding->severity != RFA_NOTE)
            buffer_printf(&out, "%s%s %s at %.*s", out.length ? "; " : "",
                          rfa_severity_name(finding->severity), finding->rule, (int)finding->place.length,
                          audit->text + finding->place.offset);
    }
    return buffer_string(&out);
}

static const char *list_methods(const rfa_audit *audit) {
    Buffer out = {.arena = test_arena()};
    for (size_t i = 0; i < audit->method_count; i++)
        buffer_printf(&out, "%s%s", i ? " " : "", audit->methods[i]);
    return buffer_string(&out);
}

static bool says(const rfa_audit *audit, const char *part) {
    bool found = false;
    for (size_t i = 0; i < audit->finding_count; i++) {
        found |= strstr(audit->findings[i].message, part) != NULL;
        for (size_t note = 0; note < audit->findings[i].note_count; note++)
            found |= strstr(audit->findings[i].notes[note], part) != NULL;
    }
    return found;
}

static size_t count_notes(const rfa_audit *audit, const char *rule) {
    size_t count = 0;
    for (size_t i = 0; i < audit->finding_count; i++)
        count += audit->findings[i].severity == RFA_NOTE && strcmp(audit->findings[i].rule, rule) == 0;
    return count;
}

static double first_correction(const rfa_audit *audit) {
    for (size_t i = 0; i < audit->claim_count; i++)
        if (audit->claims[i].status == RFA_WRONG || audit->claims[i].status == RFA_ROUNDING)
            return audit->claims[i].recomputed;
    return (double)NAN;
}

void check_audit(const Case *expected, const rfa_audit *audit) {
    expect(audit, !audit->error, "an audit", "no refusal");
    expect_text(audit, "alarms", list_alarms(audit), expected->alarms ? expected->alarms : "");
    expect_claims(audit, expected->ok, RFA_OK);
    expect_claims(audit, expected->rounding, RFA_ROUNDING);
    expect_claims(audit, expected->wrong, RFA_WRONG);
    expect_claims(audit, expected->unchecked, RFA_UNCHECKED);
    expect_number(audit, "the right value", first_correction(audit), expected->right);
    expect(audit, !expected->says || says(audit, expected->says), "the words", expected->says);
    expect(audit, !expected->silent || !says(audit, expected->silent), "no word of", expected->silent);
    expect(audit, !expected->note || count_notes(audit, expected->note) == 1, "one note", expected->note);
    expect(audit, !expected->no_note || !count_notes(audit, expected->no_note), "no note", expected->no_note);
    expect_text(audit, "the verdict", rfa_verdict_name(audit->verdict), expected->verdict);
    expect_text(audit, "the methods", list_methods(audit), expected->methods);
    expect_number(audit, "the share", audit->worst ? audit->worst->share : (double)NAN, expected->share);
}

void check_case_with(const Case *expected, const rfa_rules *rules) {
    rfa_error error = {""};
    rfa_scanner *scanner = rfa_scanner_new(rules, &(rfa_options){.method = expected->forced}, &error);
    assert_string_equal(error.message, "");
    check_audit(expected, rfa_audit_bytes(scanner, "exhibit.txt", expected->text, strlen(expected->text)));
    rfa_scanner_free(scanner);
}

void check_case(void **state) {
    const Case *expected = *state;
    rfa_error error = {""};
    rfa_rules *own = expected->rules
                         ? rules_load_text("user.yaml", expected->rules, strlen(expected->rules), &error)
                         : NULL;
    assert_string_equal(error.message, "");
    check_case_with(expected, own ? own : builtin_rules());
    rfa_rules_free(own);
}
