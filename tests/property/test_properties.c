/* `test_properties SEEDS [FIRST]` runs other seeds than the usual ones. Each seed gives an exhibit for each
 * method, and each property prints it in another style. */
#include "property/sheet.h"
#include "support/testing.h"

#include <stdlib.h>

static unsigned long first_seed = 1, seed_count = 200;

typedef struct {
    const char *name;
    Style style;
    bool is_mixed; /* every part of the style at random */
} Property;

static const Property properties[] = {
    {.name = "plain"},
    {"columns in any order of calculation", .style.ordering = SOURCES_FIRST},
    {"transposed", .style.is_transposed = true},
    {"pipes", .style.ruling = PIPES},
    {"aligned spaces", .style.ruling = SPACES},
    {"upper case", .style.lettering = UPPER_CASE},
    {"lower case", .style.lettering = LOWER_CASE},
    {"decimal commas", .style.has_decimal_commas = true},
    {"equivalent units", .style.has_other_units = true},
};

/* In these a mistake may be left unchecked or be reported twice, so only correct exhibits are tried. */
static const Property hard_properties[] = {
    {"columns in any order", .style.ordering = ANY_ORDER},
    {"all at once", .is_mixed = true},
};

static Style style_of(const Property *property, Random *random) {
    Style style = property->style;
    if (property->is_mixed) {
        style.ordering = (Ordering)random_below(random, ANY_ORDER);
        style.ruling = (Ruling)random_below(random, RULING_COUNT);
        style.lettering = (Lettering)random_below(random, LETTERING_COUNT);
        style.is_transposed = random_below(random, 2);
        style.has_decimal_commas = random_below(random, 2);
        style.has_other_units = random_below(random, 2);
    }
    return style;
}

static const rfa_claim *claim_at(const rfa_audit *audit, size_t offset) {
    for (size_t i = 0; i < audit->claim_count; i++)
        if (audit->claims[i].place.offset == offset)
            return &audit->claims[i];
    return NULL;
}

/* What the audit gets wrong, or NULL. `mistake` is the offset of the one wrong figure, or 0. As the answer is
 * known from the sheet alone, all styles that pass agree with each other. */
static const char *fault_in(const rfa_audit *audit, const Sheet *sheet, const Print *print, size_t mistake) {
    const rfa_claim *planted = mistake ? claim_at(audit, mistake) : NULL;
    /* The method is told from the arithmetic, so a number that by chance is another method's result is no
     * mistake. */
    if (planted && planted->status == RFA_OK && *planted->method &&
        strcmp(planted->method, sheet->method) != 0)
        return NULL;
    bool is_found = false;
    for (size_t i = 0; i < audit->finding_count; i++) {
        const rfa_finding *finding = &audit->findings[i];
        if (mistake && finding->place.offset == mistake && strcmp(finding->rule, "arithmetic") == 0)
            is_found = true;
        else if (finding->severity != RFA_NOTE)
            return "a false alarm";
    }
    if (mistake && !is_found)
        return "the mistake is missed";
    for (size_t column = 0; column < sheet->column_count; column++) {
        for (size_t row = 0; row < sheet->row_count && sheet->columns[column].is_derived; row++) {
            size_t offset = print->offsets[column][row];
            const rfa_claim *claim = claim_at(audit, offset);
            if (!claim || claim->status != (offset == mistake ? RFA_WRONG : RFA_OK))
                return "a derived number is not recomputed";
        }
    }
    if (audit->status_counts[RFA_UNCHECKED])
        return "an input is listed as unchecked";
    if (audit->method_count != 1 || strcmp(audit->methods[0], sheet->method) != 0)
        return "another method";
    if (audit->verdict != RFA_COMPLIES || !audit->worst)
        return "another verdict";
    return fabs(audit->worst->share / sheet->share - 1) < 0.01 ? NULL : "another worst case";
}

/* One result is too high by more than rounding explains: by 12 % or more, or 40 % where the prescribed
 * rounding may take 1.5 mW as 2. A level in dBm may be too near zero to scale. */
static Mistake choose_mistake(Random *random, const Sheet *sheet, Method method) {
    Mistake mistake = {.row = random_below(random, sheet->row_count)};
    mistake.percent = (method == SAR_EXCLUSION ? 140 : 112) + (long)random_below(random, 24);
    do
        mistake.column = random_below(random, sheet->column_count);
    while (!sheet->columns[mistake.column].is_derived ||
           strcmp(sheet->columns[mistake.column].unit, "dBm") == 0);
    return mistake;
}

static void check_property(const Property *property, bool has_mistake) {
    Arena arena = {0};
    unsigned failures = 0;
    for (unsigned long run = 0; run < seed_count * METHOD_COUNT; run++) {
        unsigned long seed = first_seed + run / METHOD_COUNT;
        Random random = {seed * METHOD_COUNT + run % METHOD_COUNT};
        Random again = random;
        Method method = (Method)(run % METHOD_COUNT);
        Sheet sheet = generate_sheet(&random, method, (Mistake){0});
        Mistake mistake = choose_mistake(&random, &sheet, method);
        if (has_mistake)
            sheet = generate_sheet(&again, method, mistake);
        Print print = print_sheet(&arena, &random, &sheet, style_of(property, &random));
        const rfa_audit *audit = audit_text(print.text);
        const char *fault =
            fault_in(audit, &sheet, &print, has_mistake ? print.offsets[mistake.column][mistake.row] : 0);
        if (fault)
            print_error("seed %lu, %s: %s\n", seed, sheet.method, fault);
        if (fault && !failures++)
            print_audit(audit);
        arena_reset(&arena);
    }
    arena_free(&arena);
    assert_int_equal(failures, 0);
}

static void correct_exhibit_is_quiet_and_wholly_recomputed(void **state) {
    check_property(*state, false);
}

static void planted_mistake_is_the_one_finding(void **state) {
    check_property(*state, true);
}

int main(int count, char **arguments) {
    if (count > 1)
        seed_count = strtoul(arguments[1], NULL, 10);
    if (count > 2)
        first_seed = strtoul(arguments[2], NULL, 10);
    int failures = RUN_ROWS(properties, correct_exhibit_is_quiet_and_wholly_recomputed);
    failures += RUN_ROWS(hard_properties, correct_exhibit_is_quiet_and_wholly_recomputed);
    return failures + RUN_ROWS(properties, planted_mistake_is_the_one_finding);
}
