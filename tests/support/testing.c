#include "support/testing.h"

#include "rules/rules.h"
#include "text/plain.h"

#include <stdio.h>

Arena *test_arena(void) {
    static Arena arena;
    return &arena;
}

const rfa_rules *builtin_rules(void) {
    static rfa_rules *rules;
    rfa_error error = {""};
    if (!rules)
        rules = rfa_rules_load(NULL, 0, &error);
    assert_string_equal(error.message, "");
    return rules;
}

const rfa_audit *audit_text(const char *text) {
    static rfa_scanner *scanner;
    if (!scanner)
        scanner = rfa_scanner_new(builtin_rules(), NULL, NULL);
    return rfa_audit_bytes(scanner, "exhibit.txt", text, strlen(text));
}

TokenText tokens_of(const char *source) {
    static RegexMatcher *matcher;
    if (!matcher)
        matcher = regex_matcher_new();
    PlainText plain = plain_from_source(test_arena(), source, strlen(source));
    return tokens_read(test_arena(), &builtin_rules()->lexicon, matcher, plain.text, plain.length);
}

const char *repeated(const char *piece, size_t count) {
    Buffer out = {.arena = test_arena()};
    for (size_t i = 0; i < count; i++)
        buffer_puts(&out, piece);
    return buffer_string(&out);
}

void print_audit(const rfa_audit *audit) {
    (void)fprintf(stderr, "%s\nverdict: %s\n", audit->error ? audit->error : audit->text,
                  rfa_verdict_name(audit->verdict));
    for (size_t i = 0; i < audit->claim_count; i++) {
        const rfa_claim *claim = &audit->claims[i];
        (void)fprintf(stderr, "%u:%u: %s %s is %s: %s; %s\n", claim->place.line, claim->place.column,
                      claim->kind, claim->stated, rfa_status_name(claim->status), claim->working,
                      claim->reason);
    }
    for (size_t i = 0; i < audit->finding_count; i++) {
        const rfa_finding *finding = &audit->findings[i];
        (void)fprintf(stderr, "%u:%u: %s: %s [%s]\n", finding->place.line, finding->place.column,
                      rfa_severity_name(finding->severity), finding->message, finding->rule);
        for (size_t note = 0; note < finding->note_count; note++)
            (void)fprintf(stderr, "    = %s\n", finding->notes[note]);
    }
}

void assert_contains(const char *text, const char *part) {
    if (!text || !strstr(text, part))
        fail_msg("\"%s\" is not in \"%s\"", part, text ? text : "(null)");
}

void assert_close(double value, double right) {
    if (!(fabs(value - right) <= fabs(right) * 1e-4))
        fail_msg("%.9g is not %.9g", value, right);
}

int run_rows(const char *group, const void *rows, size_t count, size_t size, CMUnitTestFunction test) {
    struct CMUnitTest *tests = ARENA_ARRAY(test_arena(), struct CMUnitTest, count);
    for (size_t i = 0; i < count; i++) {
        const void *row = (const char *)rows + i * size;
        tests[i] = (struct CMUnitTest){
            .name = *(const char *const *)row, .test_func = test, .initial_state = (void *)row};
    }
    return _cmocka_run_group_tests(group, tests, count, NULL, NULL);
}
