/* The whole way from the bytes of a text file to its audit. */
#include "fuzz.h"
#include "rfaudit.h"

#include <string.h>

static rfa_scanner *shared_scanner(void) {
    static rfa_rules *rules;
    static rfa_scanner *scanner;
    rfa_error error;
    if (!scanner) {
        rules = rfa_rules_load(NULL, 0, &error);
        REQUIRE(rules);
        scanner = rfa_scanner_new(rules, NULL, &error);
    }
    return scanner;
}

static void check_place(const rfa_audit *audit, rfa_place place) {
    REQUIRE(place.offset <= audit->text_length && place.length <= audit->text_length - place.offset);
    REQUIRE(!place.length || fuzz_is_utf8(audit->text + place.offset, place.length));
}

static void check_string(const char *text) {
    REQUIRE(text && fuzz_is_utf8(text, strlen(text)));
}

static void check_audit(const rfa_audit *audit) {
    for (size_t i = 0; i < audit->quantity_count; i++) {
        check_place(audit, audit->quantities[i].place);
        check_string(audit->quantities[i].stated);
    }
    for (size_t i = 0; i < audit->claim_count; i++) {
        check_place(audit, audit->claims[i].place);
        check_string(audit->claims[i].working);
        check_string(audit->claims[i].reason);
    }
    for (size_t i = 0; i < audit->finding_count; i++) {
        check_place(audit, audit->findings[i].place);
        check_string(audit->findings[i].message);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    /* A PDF would only fuzz poppler. */
    if (memmem(data, size, "%PDF-", 5))
        return 0;
    Arena arena = {0};
    Document document;
    if (!input_decode(&arena, data, size, NULL, &document))
        fuzz_check_document(&arena, &document);
    arena_free(&arena);
    check_audit(rfa_audit_bytes(shared_scanner(), "fuzz", data, size));
    return 0;
}
