/* In: YAML files. Out: validated, compiled rules, which never change and which all threads share.
 *
 * Readings say which kind of quantity a printed number is. Relations say how one kind follows from others.
 * docs/rules.md describes every key. */
#ifndef RFA_RULES_RULES_H
#define RFA_RULES_RULES_H

#include "base/limits.h"
#include "calc/formula.h"
#include "rules/catalog.h"
#include "text/lexicon.h"

typedef struct Relation Relation;

typedef struct RuleSet {
    RuleSetInfo info;
    Bits detect; /* the term that its `detect` patterns mark */
    const struct RuleSet *yields_to;
} RuleSet;

typedef struct Kind {
    const char *id, *title;
    const char *reported_as; /* in the list of quantities; NULL if it is not the device's own */
    unsigned index;
    const Unit *unit;          /* the usual one; it sets the dimension */
    const struct Kind *family; /* powers of all sorts can stand for each other in a dBm/mW pair */
    bool is_printed;           /* else it is an input that only its ways give */
    bool is_result;            /* listed as unchecked if nothing recomputes it */
    bool is_exact;             /* declared, so it has no unseen digits */
    bool is_measured, is_radiated;
    bool is_derived; /* some relation stands in for it where it is not printed */
    bool includes_tolerance;
    bool applies_once;   /* a power that has been through it is not put through it again */
    bool is_nominal;     /* a tolerance adds to it */
    bool follows_inputs; /* it and its inputs can be computed from each other, so the later is the claim */
    double reach;        /* further off than this factor, it may be some other number; 0 for no bound */
    VEC(const Relation *) relations;
} Kind;

/* How a number is written, and where. */
enum {
    FORM_PROSE = 1U << 0U,
    FORM_CELL = 1U << 1U,
    FORM_HEADING = 1U << 2U,
    FORM_PLUS_MINUS = 1U << 3U,
    FORM_NOMINAL = 1U << 4U,
    FORM_RANGE = 1U << 5U,
    FORM_BOUND = 1U << 6U,
    FORM_COMPARED = 1U << 7U,
    FORM_ASSIGNED = 1U << 8U,
    FORM_RESTATED = 1U << 9U,
    FORM_OPERAND = 1U << 10U,
    FORM_RESULT = 1U << 11U,
    FORM_WHOLE = 1U << 12U,
    FORM_OWN_UNIT = 1U << 13U,
    FORM_BEFORE_TOLERANCE = 1U << 14U,
    FORM_ATTACHED = 1U << 15U,
    FORM_AFTER_TOLERANCE = 1U << 16U,
};

/* Met by a set of terms that has one of each of `with` and none of `without`. */
typedef struct {
    VEC(Bits) with;
    Bits without;
} TermTest;

typedef struct {
    const Kind *kind; /* NULL: the number is none of the device's */
    Bits other_kinds; /* that arithmetic may show it to be */
    uint64_t units;   /* bits by Unit.index */
    const Unit *read_as;
    TermTest label, context;
    unsigned forms, not_forms;
    double low, high;   /* bounds on the printed number */
    VEC(double) values; /* in base units; empty for any */
    bool is_guess;
} Reading;

typedef struct {
    VEC(Reading) list; /* the first that applies wins */
    Bits telling;      /* the terms that any of them asks for */
} UnitReadings;

typedef struct {
    const Expr *value;
    const char *says;
} Slip;

/* A circumstance, such as use on the wrist: it holds where the nearest text has `term` and not `unless`. */
typedef struct {
    const char *id;
    Bits term, unless;
    bool by_sentence; /* any one sentence of the exhibit can settle it */
} Condition;

typedef struct {
    const char *title;
    const Expr *value, *limit;
    const Unit *unit;
    Slots slots;
    bool is_secondary; /* made only where the method has no other test */
} Test;

typedef struct {
    double *inputs; /* by slot, in base units */
    double expected;
    int decimals;
    const Unit *unit;
    unsigned line;
} Example;

struct Relation {
    const char *id, *cite;
    const char *unconfirmed; /* what is, or NULL */
    const RuleSet *set;
    const char *origin;
    const Kind *gives;
    Slots slots, scope_slots;
    const Expr *value, *when, *prescribed, *scope;
    const char *scope_text;
    const Unit *unit; /* of `value`; NULL for the base unit */
    uint64_t printed_in;
    TermTest label;
    const Condition *condition;
    bool is_soft;      /* the inputs need not be related to the number, so a miss proves nothing */
    bool is_unlikely;  /* so rare that a digit or two in common are chance */
    bool is_near;      /* every input must stand in the claim's own row or block */
    bool is_fallback;  /* only where no other relation applies */
    bool stands_alone; /* its test can be made from the device's figures alone */
    bool derives;      /* stands in for an input that is not printed */
    const char *slip;  /* a way that is never fair, and what it means if it fits */
    const char *fault; /* a way that is fair arithmetic but a finding of this ID ... */
    const char *says;  /* ... with this message; without `fault`, a remark for the working */
    VEC(Slip) slips;
    const Test *test;
    VEC(Example) examples;
};

/* An equation that exhibits spell out, by which bare numbers in it get their kinds. */
typedef struct {
    const Kind *gives;
    const Unit *unit;
    const Expr *value;
    Slots slots;
    const Unit **slot_units;
    bool needs_label;
} Shape;

typedef struct {
    const char *finding, *message, *cite;
    const Kind *each;
    TermTest label;
    bool is_own; /* its inputs must stand in the same row or block */
    const Expr *fails;
    Slots slots;
} Check;

/* One row of a regulation's table of limits by frequency. */
typedef struct {
    double from, to;
    VEC(const char *) cells;
    bool is_in_si; /* right only where the exhibit uses W/m² */
    const char *cite, *unconfirmed;
} QuotedBand;

/* A regulation's table of powers by frequency and distance. */
typedef struct {
    Grid grid;
    const Expr *formula; /* of the row and the column, where there are no cells */
    Slots slots;
    const char *cite, *unconfirmed;
} QuotedGrid;

/* One unit taken for another. */
typedef struct {
    const Unit *took, *wanted;
    const char *says;
} Mixup;

typedef struct {
    FindingInfo info;
    rfa_severity harmless; /* where the verdict cannot change */
} FindingRule;

typedef struct {
    const char *name, *text;
} Named;

typedef VEC(Named) NamedList;

struct rfa_rules {
    Arena arena;
    VEC(RuleSet *) sets;
    Lexicon lexicon;
    NamedList terms, definitions, settings, messages, dimensions;
    VEC(Unit *) units;
    VEC(Kind *) kinds;
    UnitReadings readings[LIMIT_UNITS + 1]; /* by Unit.index */
    VEC(Condition) conditions;
    VEC(Relation *) relations;
    VEC(Shape) shapes;
    VEC(Check) checks;
    VEC(QuotedBand) bands;
    VEC(QuotedGrid) grids;
    VEC(Mixup) mixups;
    VEC(Slip) slips; /* of any number: slot 0 is the right one, slot 1 its twin, both as printed */
    VEC(FindingRule) findings;
    Regex *fcc_id_syntax, *grantee_code;
    /* The families that the transmitter's figures and the checks of worst case are about. */
    const Kind *frequency, *power, *gain, *distance, *tolerance;
    /* In formulas: the claim's own printed value, and a test's recomputed one. */
    const Kind *stated, *result;
    uint64_t fingerprint;
};

static inline bool term_test_passes(const TermTest *test, Bits terms) {
    for (size_t i = 0; i < test->with.count; i++)
        if (!bits_meet(test->with.items[i], terms))
            return false;
    return !bits_meet(test->without, terms);
}

static inline uint64_t unit_bit(const Unit *unit) {
    return UINT64_C(1) << (unit ? unit->index : 0U);
}

static inline const Kind *slot_kind(const rfa_rules *rules, Slot slot) {
    return rules->kinds.items[slot.input];
}

/* Each returns NULL for an unknown name. */
const Kind *rules_kind(const rfa_rules *rules, const char *id);
const Unit *rules_unit(const rfa_rules *rules, const char *name);
const RuleSet *rules_set(const rfa_rules *rules, const char *id);
FindingRule *rules_finding_rule(const rfa_rules *rules, const char *id);
const char *named_text(const NamedList *list, const char *name);
/* No bits for an unknown name. */
Bits rules_term(const rfa_rules *rules, const char *name);

#endif
