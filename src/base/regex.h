/* PCRE2, compiled once and shared by threads. Patterns see bytes and ignore ASCII case. */
#ifndef RFA_BASE_REGEX_H
#define RFA_BASE_REGEX_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Regex Regex;

/* One thread's matching state. */
typedef struct RegexMatcher RegexMatcher;

/* Every match starts where it is asked for. Returns NULL, with the cause in `cause`, for a bad pattern. */
Regex *regex_compile(const char *pattern, char *cause, size_t cause_size);
/* Makes the machine code now rather than at the first match; false if there is none. Any thread may. */
bool regex_prepare(const Regex *shared);
void regex_free(Regex *regex);
bool regex_may_start_with(const Regex *regex, unsigned char byte);

RegexMatcher *regex_matcher_new(void);
void regex_matcher_free(RegexMatcher *matcher);
/* The length of the match at `offset`, or 0. */
size_t regex_match(RegexMatcher *matcher, const Regex *regex, const char *text, size_t length, size_t offset);
/* The first pattern that ran past LIMIT_REGEX_STEPS since the last call, or NULL. Until that call, nothing
 * more matches: an exhibit must not pay for a runaway pattern at each of its words. */
const char *regex_take_runaway(RegexMatcher *matcher);

#endif
