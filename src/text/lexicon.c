#include "text/lexicon.h"

#include "base/ascii.h"
#include "base/buffer.h"
#include "text/prefixes.h"

#include <string.h>

static size_t bucket_of(char first, char second) {
    return ((unsigned char)ascii_lower(first) * 67U + (unsigned char)ascii_lower(second)) % LEXICON_BUCKETS;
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

/* Bit 5 is set in each byte, which makes the two cases of a letter alike. */
static uint32_t head_of(const char *text, size_t length) {
    uint32_t head = 0;
    if (length >= sizeof head)
        memcpy(&head, text, sizeof head);
    else
        memcpy(&head, text, length);
    return head | 0x20202020U;
}

static void index_entry(Arena *arena, Lexicon *lexicon, const Entry *indexed, bool is_whole) {
    const char *prefix = indexed->prefix;
    size_t fixed = strcspn(prefix, " ");
    IndexedEntry entry = {.entry = indexed};
    memset(&entry.mask, 0xff, fixed < sizeof entry.mask ? fixed : sizeof entry.mask);
    entry.head = head_of(prefix, fixed) & entry.mask;
    bool has_joint = prefix[0] && prefix[1] == ' ';
    if (prefix[0] && prefix[1] && (!has_joint || (prefix[2] && prefix[2] != ' '))) {
        VEC_PUSH(arena, lexicon->by_two_bytes[bucket_of(prefix[0], prefix[1 + has_joint])], entry);
        for (const char *joint = " -_\n\v"; has_joint && *joint; joint++)
            VEC_PUSH(arena, lexicon->by_two_bytes[bucket_of(prefix[0], *joint)], entry);
        return;
    }
    Entries *lists =
        is_whole && !has_joint && ascii_letter(*prefix) ? lexicon->by_lone_letter : lexicon->by_one_byte;
    for (unsigned byte = 1; byte < 256; byte++)
        if (prefix[0] && prefix[0] != ' ' ? ascii_lower((char)byte) == prefix[0]
                                          : regex_may_start_with(indexed->regex, (unsigned char)byte))
            VEC_PUSH(arena, lists[byte], entry);
}

const char *lexicon_add(Arena *arena, Lexicon *lexicon, const char *pattern, Entry entry) {
    if (!*pattern || *pattern == ' ')
        return "a pattern may not be empty or start with a space";
    Prefixes prefixes = prefixes_of(arena, pattern);
    const Prefix *first = &prefixes.items[0];
    bool is_plain = prefixes.count == 1 && *first->text && !strpbrk(pattern, "(?");
    entry.is_stem = is_plain && entry.type == ENTRY_TERM && strcmp(first->rest, "\\w*") == 0;
    if (!is_plain || (*first->rest && !entry.is_stem)) {
        char cause[160];
        entry.regex = regex_compile(spell_out(arena, pattern, entry.type), cause, sizeof cause);
        if (!entry.regex)
            return arena_printf(arena, "bad regex '%s': %s", pattern, cause);
        VEC_PUSH(arena, lexicon->regexes, entry.regex);
    }
    for (size_t i = 0; i < prefixes.count; i++) {
        Entry *kept = ARENA_NEW(arena, Entry);
        *kept = entry;
        kept->prefix = prefixes.items[i].text;
        index_entry(arena, lexicon, kept, !*prefixes.items[i].rest);
    }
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
    uint32_t head;
} Subject;

static void try_entry(const Entry *entry, const Subject *subject, Lookup *found) {
    const char *start = subject->text + subject->offset;
    const char *end = match_prefix(entry, start);
    if (end && entry->regex)
        end = start +
              regex_match(subject->matcher, entry->regex, subject->text, subject->length, subject->offset);
    if (!end || end == start || !(entry->is_stem || ends_word(start, end, entry->type)))
        return;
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

static inline void try_entries(const Entries *entries, const Subject *subject, Lookup *found) {
    for (size_t i = 0; i < entries->count; i++)
        if ((subject->head & entries->items[i].mask) == entries->items[i].head)
            try_entry(entries->items[i].entry, subject, found);
}

Lookup lexicon_look_up(const Lexicon *lexicon, RegexMatcher *matcher, const char *text, size_t length,
                       size_t offset) {
    Lookup found = {0};
    Subject subject = {matcher, text, length, offset, head_of(text + offset, length - offset)};
    try_entries(&lexicon->by_two_bytes[bucket_of(text[offset], text[offset + 1])], &subject, &found);
    try_entries(&lexicon->by_one_byte[(unsigned char)text[offset]], &subject, &found);
    if (!ascii_letter(text[offset + 1]) || text[offset + 1] == 'x')
        try_entries(&lexicon->by_lone_letter[(unsigned char)text[offset]], &subject, &found);
    return found;
}
