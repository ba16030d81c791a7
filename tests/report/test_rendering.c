#include "report/escape.h"
#include "report/excerpt.h"
#include "report/json.h"
#include "report/phrases.h"
#include "report/ranking.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

static Arena arena;

static const char *written(void (*write)(Buffer *, const char *), const char *text) {
    Buffer out = {.arena = &arena};
    write(&out, text);
    return buffer_string(&out);
}

static rfa_audit audit_of(const char *text) {
    return (rfa_audit){.file = "a.txt", .text = text, .text_length = strlen(text)};
}

static void json_is_valid_whatever_the_bytes(void **state) {
    (void)state;
    assert_string_equal(written(json_put_string, ""), "\"\"");
    assert_string_equal(written(json_put_string, "a\"\"\\ √\n\x7F"), "\"a\\\"\\\"\\\\ √\\u000a\\u007f\"");
    /* A surrogate, and a character that is cut short. */
    assert_string_equal(written(json_put_string, "\xED\xA0\x80.\xE2\x88"),
                        "\"\\ufffd\\ufffd\\ufffd.\\ufffd\\ufffd\"");
    Buffer out = {.arena = &arena};
    json_put_number(&out, INFINITY);
    json_put_number(&out, -0.1 - 0.2);
    json_put_raw(&out, " ");
    json_put_count(&out, 0);
    json_put_count(&out, 1090);
    assert_string_equal(buffer_string(&out), "null-0.3 01090");
}

static void terminals_get_no_controls(void **state) {
    (void)state;
    assert_string_equal(written(escape_terminal, "a\tb\r\n\033\xC2\x9B\xE2\x80\xA8\xFF"),
                        "a  b  \uFFFD\uFFFD\uFFFD\uFFFD");
    const char *wide = "功率\te\u0301";
    assert_int_equal(escape_terminal_width(wide, strlen(wide)), 7);
}

static void a_long_line_is_windowed(void **state) {
    (void)state;
    rfa_audit audit = audit_of("first\n√√√√√√√√√√0.86 and a good deal more\nlast");
    rfa_place place = {.offset = 36, .length = 4, .line = 2};
    Excerpt excerpt = excerpt_around(&audit, &place, 12);
    assert_string_equal(arena_copy(&arena, audit.text + excerpt.start, excerpt.end - excerpt.start),
                        "√√√√√√0.86 a");
    assert_true(excerpt.cut_before && excerpt.cut_after);

    place.length = 100;
    excerpt = excerpt_around(&audit, &place, 100);
    assert_int_equal(excerpt.start, 6);
    assert_int_equal(excerpt.mark_end, audit.text_length - 5);
    assert_false(excerpt.cut_before || excerpt.cut_after);
}

static void a_share_near_the_limit_shows_its_side(void **state) {
    (void)state;
    assert_string_equal(phrase_margin(&arena, 0.3), "30 % of the limit, a margin of 5.2 dB");
    assert_string_equal(phrase_margin(&arena, 1.0004), "100.04 % of the limit, over by 0.0017 dB");
    assert_string_equal(phrase_margin(&arena, 0), "0 % of the limit");
}

static void grave_findings_come_first(void **state) {
    (void)state;
    const rfa_finding findings[] = {{.severity = RFA_ERROR, .waiver = "known"},
                                    {.severity = RFA_NOTE},
                                    {.severity = RFA_ERROR},
                                    {.severity = RFA_ERROR},
                                    {.severity = RFA_ERROR, .changes_verdict = true}};
    const size_t order[] = {4, 2, 3, 1, 0};
    const rfa_finding **ranked =
        rank_findings(&arena, &(rfa_audit){.findings = findings, .finding_count = 5});
    for (size_t i = 0; i < COUNT_OF(order); i++)
        assert_ptr_equal(ranked[i], &findings[order[i]]);
}

static void unchecked_claims_are_listed_with_their_reason(void **state) {
    (void)state;
    const rfa_claim claim = {.title = "power density",
                             .stated = "0.5",
                             .unit = "mW/cm²",
                             .status = RFA_UNCHECKED,
                             .reason = "no distance is given",
                             .place = {.length = 3, .line = 1, .column = 1, .page = 2}};
    rfa_audit audit = audit_of("0.5");
    audit.claims = &claim;
    audit.claim_count = audit.status_counts[RFA_UNCHECKED] = 1;
    Buffer out = {.arena = &arena};
    REPORT_TEXT.exhibit(&out, &audit, 1, &(ReportOptions){0});
    assert_non_null(
        strstr(buffer_string(&out),
               "a.txt:1:1: unchecked: power density 0.5 mW/cm²: no distance is given (page 2)\n"));
    assert_non_null(strstr(buffer_string(&out), "not a pass"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(json_is_valid_whatever_the_bytes),
        cmocka_unit_test(terminals_get_no_controls),
        cmocka_unit_test(a_long_line_is_windowed),
        cmocka_unit_test(a_share_near_the_limit_shows_its_side),
        cmocka_unit_test(grave_findings_come_first),
        cmocka_unit_test(unchecked_claims_are_listed_with_their_reason),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    arena_free(&arena);
    return failures;
}
