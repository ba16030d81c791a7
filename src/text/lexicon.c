#include "text/lexicon.h"

#include "base/ascii.h"
#include "base/buffer.h"

#include <string.h>

static size_t bucket_of(char first, char second) {
    return ((unsigned char)ascii_lower(first) * 67U + (unsigned char)ascii_lower(second)) % LEXICON_BUCKETS;
}

/* Whether the whole pattern is a choice, as in "a|b" but not "x(a|b)". */
static bool is_alternation(const char *pattern) {
    int depth = 0;
    for (const char *at = pattern; *at; at++) {
        if (*at == '\\' && at[1])
            at++;
        else if (*at == '|' && depth <= 0)
            return true;
        else
            depth += (*at == '(') - (*at == ')');
    }
    return false;
}

/* The text that every match starts with. Returns the rest of the pattern. */
static const char *read_prefix(const char *pattern, Buffer *prefix) {
    if (is_alternation(pattern))
        return pattern;
    for (const char *at = pattern;;) {
        bool escaped = *at == '\\' && at[1] && !ascii_alnum(at[1]);
        const char *next = at + 1 + escaped;
        if (!*at || (!escaped && strchr("\\^$.|?*+()[]{}", *at)) || (*next && strchr("?*{+", *next)))
            return at;
        buffer_putc(prefix, ascii_lower(next[-1]));
        at = next;
    }
}

static const char *spell_out(Arena *arena, const char *pattern, EntryType type) {
    Buffer out = {.arena = arena};
    bool in_class = false;
    buffer_puts(&out, "(?:");
    for (const char *at = pattern; *at; at++) {
        if (*at == ' ' && !in_class) {
            buffer_puts(&out, type == ENTRY_TERM ? "(?:[ _-]|[\\n\\x0b] *)?" : "[ -]?");
            continue;
        }
        if (*at == '\\' && at[1])
            buffer_putc(&out, *at++);
        else if (*at == '[' || *at == ']')
            in_class = *at == '[';
        buffer_putc(&out, *at);
    }
    buffer_putc(&out, ')');
    return buffer_string(&out);
}

static void index_entry(Arena *arena, Lexicon *lexicon, const Entry *entry) {
    const char *prefix = entry->prefix;
    if (prefix[0] && prefix[1] && prefix[1] != ' ') {
        VEC_PUSH(arena, lexicon->by_two_bytes[bucket_of(prefix[0], prefix[1])], entry);
        return;
    }
    for (unsigned byte = 1; byte < 256; byte++)
        if (prefix[0] ? ascii_lower((char)byte) == prefix[0]
                      : regex_may_start_with(entry->regex, (unsigned char)byte))
            VEC_PUSH(arena, lexicon->by_one_byte[byte], entry);
}

const char *lexicon_add(Arena *arena, Lexicon *lexicon, const char *pattern, Entry entry) {
    if (!*pattern || *pattern == ' ')
        return "a pattern may not be empty or start with a space";
    Buffer prefix = {.arena = arena};
    const char *rest = read_prefix(pattern, &prefix);
    entry.prefix = buffer_string(&prefix);
    entry.is_stem = prefix.length && entry.type == ENTRY_TERM && strcmp(rest, "\\w*") == 0;
    if (*rest && !entry.is_stem) {
        char cause[160];
        entry.regex = regex_compile(spell_out(arena, pattern, entry.type), cause, sizeof cause);
        if (!entry.regex)
            return arena_printf(arena, "bad regex '%s': %s", pattern, cause);
        VEC_PUSH(arena, lexicon->regexes, entry.regex);
    }
    Entry *kept = ARENA_NEW(arena, Entry);
    *kept = entry;
    index_entry(arena, lexicon, kept);
    return NULL;
}

void lexicon_free(Lexicon *lexicon) {
    for (size_t i = 0; i < lexicon->regexes.count; i++)
        regex_free(lexicon->regexes.items[i]);
}

static const char *skip_joint(const char *at, EntryType type) {
    if (type == ENTRY_TERM && (*at == '\n' || *at == '\v'))
        return at + 1 + strspn(at + 1, " ");
    return at + (*at == ' ' || *at == '-' || (*at == '_' && type == ENTRY_TERM));
}

/* Where the prefix ends in the text, or NULL. */
static const char *match_prefix(const Entry *entry, const char *at) {
    for (const char *wanted = entry->prefix; *wanted; wanted++) {
        if (*wanted == ' ')
            at = skip_joint(at, entry->type);
        else if (ascii_lower(*at++) != *wanted)
            return NULL;
    }
    return at;
}

/* "AntennaGain" is two words, "dBmW" is not "dBm", and "Table 1" does not end inside "Table 12". */
static bool ends_word(const char *start, const char *end, EntryType type) {
    if (ascii_digit(end[-1]))
        return !ascii_digit(*end) && !(*end == '.' && ascii_digit(end[1]));
    if (!ascii_letter(end[-1]) || !ascii_letter(*end))
        return true;
    if (type == ENTRY_UNIT)
        return *end == 'x' && (ascii_digit(end[1]) || end[1] == '(');
    return end - start > 2 && !ascii_upper(end[-1]) && ascii_upper(*end);
}

typedef struct {
    RegexMatcher *matcher;
    const char *text;
    size_t length, offset;
} Subject;

static void try_entries(const Entries *entries, const Subject *subject, Lookup *found) {
    const char *start = subject->text + subject->offset;
    for (size_t i = 0; i < entries->count; i++) {
        const Entry *entry = entries->items[i];
        const char *end = match_prefix(entry, start);
        if (end && entry->regex)
            end = start + regex_match(subject->matcher, entry->regex, subject->text, subject->length,
                                      subject->offset);
        if (!end || end == start || !(entry->is_stem || ends_word(start, end, entry->type)))
            continue;
        size_t length = (size_t)(end - start);
        if (entry->type == ENTRY_TERM) {
            found->terms = bits_or(found->terms, entry->terms);
        } else if (entry->type == ENTRY_NAME) {
            found->name_terms = bits_or(found->name_terms, entry->terms);
            found->name_length = length > found->name_length ? length : found->name_length;
        } else if (length > found->unit_length) {
            found->unit_length = length;
            found->unit = entry;
        }
    }
}

Lookup lexicon_look_up(const Lexicon *lexicon, RegexMatcher *matcher, const char *text, size_t length,
                       size_t offset) {
    Lookup found = {0};
    Subject subject = {matcher, text, length, offset};
    try_entries(&lexicon->by_two_bytes[bucket_of(text[offset], text[offset + 1])], &subject, &found);
    try_entries(&lexicon->by_one_byte[(unsigned char)text[offset]], &subject, &found);
    return found;
}
