/* What was audited with what, and room to sign. There is no date: equal inputs give equal reports. */
#include "report/html/parts.h"
#include "report/phrases.h"
#include "rules/catalog.h"

#include <inttypes.h>
#include <nettle/base16.h>
#include <nettle/sha2.h>

static const char *sha256_of(Arena *arena, const unsigned char *bytes, size_t size) {
    struct sha256_ctx context;
    uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_init(&context);
    sha256_update(&context, size, bytes);
    sha256_digest(&context, sizeof digest, digest);
    char *hex = arena_alloc(arena, BASE16_ENCODE_LENGTH(sizeof digest) + 1);
    base16_encode_update(hex, sizeof digest, digest);
    return hex;
}

static void write_rule_sets(const HtmlExhibit *exhibit) {
    const RuleSetInfo *set;
    for (size_t i = 0; (set = rules_set_at(exhibit->options->rules, i)); i++) {
        HTML(exhibit->out, i ? ", $" : "$", set->id);
        if (*set->version)
            HTML(exhibit->out, "&nbsp;($)", set->version);
    }
    HTML(exhibit->out, "; fingerprint <code>$</code>",
         arena_printf(exhibit->arena, "%016" PRIx64, rules_fingerprint(exhibit->options->rules)));
}

void html_write_record(const HtmlExhibit *exhibit) {
    const rfa_audit *audit = exhibit->audit;
    HTML(exhibit->out, "<footer><h2>Record</h2><dl class=\"facts\"><dt>File<dd>$", audit->file);
    if (audit->bytes)
        HTML(exhibit->out, ", $<dt>SHA-256<dd><code>$</code>",
             phrase_count(exhibit->arena, audit->byte_count, "byte"),
             sha256_of(exhibit->arena, audit->bytes, audit->byte_count));
    HTML(exhibit->out, "<dt>Program<dd>rfaudit $<dt>Rule sets<dd>", rfa_version());
    write_rule_sets(exhibit);
    if (exhibit->options->house_rules)
        HTML(exhibit->out, "<dt>House rules<dd>$", exhibit->options->house_rules);
    buffer_puts(exhibit->out, "</dl><div class=\"sign\"><span>Reviewed "
                              "by</span><span>Date</span><span>Signature</span></div></footer>\n");
}
