#include "base/regex.h"

#include "base/ascii.h"
#include "base/limits.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* One exhibit runs few of the patterns, so each is turned into machine code when it is first needed. */
typedef enum { JIT_PENDING, JIT_DONE, JIT_UNAVAILABLE } JitState;

struct Regex {
    pcre2_code *code;
    _Atomic JitState jit;
    char pattern[];
};

struct RegexMatcher {
    pcre2_match_data *data;
    pcre2_match_context *context;
    const char *runaway;
};

Regex *regex_compile(const char *pattern, char *cause, size_t cause_size) {
    int error = 0;
    PCRE2_SIZE offset = 0;
    size_t length = strlen(pattern);
    pcre2_code *code =
        pcre2_compile((PCRE2_SPTR)pattern, length, PCRE2_ANCHORED | PCRE2_CASELESS | PCRE2_NEVER_UTF, &error,
                      &offset, NULL);
    if (!code) {
        pcre2_get_error_message(error, (PCRE2_UCHAR *)cause, cause_size);
        return NULL;
    }
    Regex *regex = malloc(sizeof *regex + length + 1);
    if (!regex)
        abort();
    regex->code = code;
    atomic_init(&regex->jit, JIT_PENDING);
    memcpy(regex->pattern, pattern, length + 1);
    return regex;
}

void regex_free(Regex *regex) {
    if (regex)
        pcre2_code_free(regex->code);
    free(regex);
}

bool regex_may_start_with(const Regex *regex, unsigned char byte) {
    uint32_t has_first = 0;
    uint32_t first = 0;
    const uint8_t *bitmap = NULL;
    pcre2_pattern_info(regex->code, PCRE2_INFO_FIRSTCODETYPE, &has_first);
    pcre2_pattern_info(regex->code, PCRE2_INFO_FIRSTCODEUNIT, &first);
    pcre2_pattern_info(regex->code, PCRE2_INFO_FIRSTBITMAP, (void *)&bitmap);
    if (has_first == 1)
        return ascii_lower((char)first) == ascii_lower((char)byte);
    return !bitmap || (bitmap[byte / 8] & (1U << (byte % 8U)));
}

RegexMatcher *regex_matcher_new(void) {
    RegexMatcher *matcher = calloc(1, sizeof *matcher);
    if (!matcher)
        abort();
    matcher->data = pcre2_match_data_create(1, NULL);
    matcher->context = pcre2_match_context_create(NULL);
    if (!matcher->data || !matcher->context)
        abort();
    pcre2_set_match_limit(matcher->context, LIMIT_REGEX_STEPS);
    return matcher;
}

void regex_matcher_free(RegexMatcher *matcher) {
    if (!matcher)
        return;
    pcre2_match_data_free(matcher->data);
    pcre2_match_context_free(matcher->context);
    free(matcher);
}

bool regex_prepare(const Regex *shared) {
    Regex *regex = (Regex *)shared;
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    if (regex->jit == JIT_PENDING) {
        pthread_mutex_lock(&lock);
        if (regex->jit == JIT_PENDING)
            regex->jit = pcre2_jit_compile(regex->code, PCRE2_JIT_COMPLETE) == 0 ? JIT_DONE : JIT_UNAVAILABLE;
        pthread_mutex_unlock(&lock);
    }
    return regex->jit == JIT_DONE;
}

size_t regex_match(RegexMatcher *matcher, const Regex *regex, const char *text, size_t length,
                   size_t offset) {
    if (matcher->runaway)
        return 0;
    if (length - offset > LIMIT_REGEX_BYTES)
        length = offset + LIMIT_REGEX_BYTES;
    int result = (regex_prepare(regex) ? pcre2_jit_match : pcre2_match)(
        regex->code, (PCRE2_SPTR)text, length, offset, 0, matcher->data, matcher->context);
    if (result >= 0)
        return pcre2_get_ovector_pointer(matcher->data)[1] - offset;
    if (result != PCRE2_ERROR_NOMATCH)
        matcher->runaway = regex->pattern;
    return 0;
}

const char *regex_take_runaway(RegexMatcher *matcher) {
    const char *pattern = matcher->runaway;
    matcher->runaway = NULL;
    return pattern;
}
