#include "text/prefixes.h"

#include "base/ascii.h"
#include "base/buffer.h"

#include <string.h>

/* Past this length a prefix rules out few more words, so it is no longer split at a choice. */
enum { TELLING_LENGTH = 4, MOST_SPLITS = 48 };

typedef struct {
    Arena *arena;
    Prefixes found;
    unsigned splits;
} Search;

/* The '|' or ')' that ends the alternative at `at`, or the end of the pattern. */
static const char *end_of_alternative(const char *at) {
    for (int depth = 0; *at && (depth || (*at != '|' && *at != ')')); at++) {
        if (*at == '\\' && at[1])
            at++;
        else if (*at == '[')
            at += strcspn(at, "]") - !strchr(at, ']');
        else
            depth += (*at == '(') - (*at == ')');
    }
    return at;
}

static void follow(Search *search, const char *so_far, const char *at);

static bool split_at_group(Search *search, const char *so_far, const char *at) {
    const char *first = at + (strncmp(at, "(?:", 3) == 0 ? 3 : 1);
    const char *close = end_of_alternative(first);
    while (*close == '|')
        close = end_of_alternative(close + 1);
    if (*first == '?' || *first == '*' || !*close || (close[1] && strchr("*+{", close[1])))
        return false;
    const char *rest = close + 1 + (close[1] == '?');
    if (close[1] == '?')
        follow(search, so_far, rest);
    for (const char *start = first; start <= close; start = end_of_alternative(start) + 1)
        follow(search, so_far,
               arena_printf(search->arena, "%.*s%s", (int)(end_of_alternative(start) - start), start, rest));
    return true;
}

static void follow(Search *search, const char *so_far, const char *at) {
    Buffer prefix = {.arena = search->arena};
    buffer_puts(&prefix, so_far);
    for (;;) {
        bool may_split = prefix.length < TELLING_LENGTH && search->splits < MOST_SPLITS;
        bool is_escaped = *at == '\\' && at[1] && !ascii_alnum(at[1]);
        const char *next = *at ? at + 1 + is_escaped : at;
        search->splits += may_split && (*at == '(' || *next == '?');
        if (*at == '(' && may_split && split_at_group(search, buffer_string(&prefix), at))
            return;
        if (!*at || (!is_escaped && strchr("\\^$.|?*+()[]{}", *at)) || (*next && strchr("*{+", *next)) ||
            (*next == '?' && *at != ' ' && !may_split))
            break;
        if (*next == '?' && *at != ' ') /* a space may stand for nothing as it is */
            follow(search, buffer_string(&prefix), next + 1);
        buffer_putc(&prefix, ascii_lower(next[-1]));
        at = next + (*next == '?');
    }
    VEC_PUSH(search->arena, search->found, (Prefix){buffer_string(&prefix), at});
}

Prefixes prefixes_of(Arena *arena, const char *pattern) {
    Search search = {.arena = arena};
    const char *start = pattern + (strncmp(pattern, "(?-i)", 5) == 0 ? 5 : 0);
    follow(&search, "", *end_of_alternative(start) ? arena_printf(arena, "(%s)", start) : start);
    return search.found;
}
