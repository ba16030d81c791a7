/* The rule loader: a user's file on top of the built-in rules. Rules that it accepts then have to audit an
 * exhibit. */
#include "fuzz.h"
#include "rules/load.h"

static const char EXHIBIT[] = "FCC ID: 2AZZQ-FUZZ1\nSAR test exclusion under KDB 447498 D01 v06, at 5 mm\n\n"
                              "Frequency (MHz)\tPower (dBm)\tPower (mW)\tGain (dBi)\tResult\tLimit\n"
                              "2402\t3±1\t2.51\t1.5\t0.87\t3.0\n\n(2.51 mW / 5 mm) * √2.402 = 0.78 < 3.0\n";

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    rfa_error error = {""};
    rfa_rules *rules = rules_load_text("fuzz.yaml", (const char *)data, size, &error);
    REQUIRE(rules || *error.message);
    if (!rules)
        return 0;
    rfa_scanner *scanner = rfa_scanner_new(rules, NULL, &error);
    REQUIRE(rfa_audit_bytes(scanner, "exhibit", EXHIBIT, sizeof EXHIBIT - 1));
    rfa_scanner_free(scanner);
    rfa_rules_free(rules);
    return 0;
}
