/* The public entry points: one exhibit through every stage, in one arena. */
#include "scanner.h"

#include "audit/audit.h"

#include <stdio.h>
#include <stdlib.h>

struct rfa_scanner {
    const rfa_rules *rules;
    const RuleSet *method;
    const char *encoding;
    Arena arena;
    RegexMatcher *matcher;
    rfa_audit audit;
};

const char *rfa_version(void) {
    return RFAUDIT_VERSION;
}

const char *rfa_status_name(rfa_status status) {
    static const char *const names[] = {"ok", "rounding", "wrong", "unchecked"};
    return names[status];
}

const char *rfa_severity_name(rfa_severity severity) {
    static const char *const names[] = {"note", "warning", "error"};
    return names[severity];
}

const char *rfa_verdict_name(rfa_verdict verdict) {
    static const char *const names[] = {"undetermined", "complies", "exceeds"};
    return names[verdict];
}

rfa_scanner *rfa_scanner_new(const rfa_rules *rules, const rfa_options *options, rfa_error *error) {
    const char *id = options ? options->method : NULL;
    const RuleSet *method = id ? rules_set(rules, id) : NULL;
    if (id && (!method || !method->info.is_method)) {
        if (error)
            (void)snprintf(error->message, sizeof error->message, "unknown method '%s'", id);
        return NULL;
    }
    rfa_scanner *scanner = malloc(sizeof *scanner);
    if (!scanner)
        abort();
    *scanner = (rfa_scanner){.rules = rules,
                             .method = method,
                             .encoding = options ? options->encoding : NULL,
                             .matcher = regex_matcher_new()};
    return scanner;
}

void rfa_scanner_free(rfa_scanner *scanner) {
    if (!scanner)
        return;
    regex_matcher_free(scanner->matcher);
    arena_free(&scanner->arena);
    free(scanner);
}

/* Returns NULL, or why the exhibit could not be read. */
static const char *audit_document(rfa_scanner *scanner, Document document) {
    Arena *arena = &scanner->arena;
    rfa_audit *audit = &scanner->audit;
    PlainText plain = plain_from_source(arena, document.text, document.length);
    if (plain.error)
        return plain.error;
    TokenText tokens =
        tokens_read(arena, &scanner->rules->lexicon, scanner->matcher, plain.text, plain.length);
    Layout layout = layout_read(arena, &tokens);
    Extraction extraction =
        layout.refusal ? (Extraction){0} : extract(arena, scanner->rules, &tokens, &layout);
    const char *runaway = regex_take_runaway(scanner->matcher);
    if (runaway)
        return arena_printf(arena, "the rule pattern %s ran past the limit of %d regex steps; simplify it",
                            runaway, LIMIT_REGEX_STEPS);
    if (layout.refusal)
        return layout.refusal;
    Locator locator = locator_new(arena, document.text, document.length, document.paged, &plain);
    audit->text = document.text;
    audit->text_length = document.length;
    audit_exhibit(arena, scanner->rules, scanner->method,
                  &(Exhibit){&extraction, &locator, document.unread_pages.items, document.unread_pages.count},
                  audit);
    return NULL;
}

static const char *run_stages(rfa_scanner *scanner) {
    Document document = {0};
    const char *refusal = input_decode(&scanner->arena, scanner->audit.bytes, scanner->audit.byte_count,
                                       scanner->encoding, &document);
    return refusal ? refusal : audit_document(scanner, document);
}

static rfa_audit *start_audit(rfa_scanner *scanner, const char *name) {
    arena_reset(&scanner->arena);
    scanner->audit = (rfa_audit){.file = name, .text = ""};
    return &scanner->audit;
}

const rfa_audit *rfa_audit_file(rfa_scanner *scanner, const char *path) {
    rfa_audit *audit = start_audit(scanner, path);
    audit->error = input_read_file(&scanner->arena, path, &audit->bytes, &audit->byte_count);
    if (!audit->error)
        audit->error = run_stages(scanner);
    return audit;
}

const rfa_audit *rfa_audit_bytes(rfa_scanner *scanner, const char *name, const void *bytes, size_t size) {
    rfa_audit *audit = start_audit(scanner, name);
    audit->bytes = bytes;
    audit->byte_count = size;
    audit->error = run_stages(scanner);
    return audit;
}

const rfa_audit *scanner_audit_preloaded(rfa_scanner *scanner, Preload *preload) {
    rfa_audit *audit = start_audit(scanner, preload->path);
    const Lexicon *lexicon = &scanner->rules->lexicon;
    for (size_t i = 0; i < lexicon->regexes.count && !preload->is_done; i++)
        regex_prepare(lexicon->regexes.items[i]);
    preload_wait(preload);
    audit->bytes = preload->bytes;
    audit->byte_count = preload->size;
    audit->error = preload->error ? preload->error : audit_document(scanner, preload->document);
    return audit;
}
