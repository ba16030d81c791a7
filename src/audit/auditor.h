/* Private to the audit stage. */
#ifndef RFA_AUDIT_AUDITOR_H
#define RFA_AUDIT_AUDITOR_H

#include "audit/audit.h"

/* A number that was itself computed has three values, and a lab may fairly have gone on with any. */
enum { AS_PRINTED, BEFORE_ROUNDING, FROM_FIRST_INPUTS, VERSIONS };

/* A printed quantity, or a formula over other values; in the base unit. */
typedef struct Value {
    double versions[VERSIONS];
    Quantity *printed;
    const Relation *relation; /* NULL for a conversion, a group, or an exhibit's own equation */
    const Expr *expr;
    const Unit *unit; /* of what `expr` gives */
    const struct Value **inputs;
    size_t input_count;
    uint64_t applied; /* the families that apply once and have, by their index */
    bool has_doubted_input;
} Value;

typedef VEC(const Value *) Values;

/* How far from the claim an input stands. */
typedef enum { TIER_OWN, TIER_KEYED, TIER_FAR } Tier;

/* A value, and how likely a reader is to take it. */
typedef struct {
    const Value *value;
    uint64_t reading; /* the same for every row that is read the same way */
    int cost;
    Tier tier; /* of its first input */
    bool has_far_input;
    bool is_soft;     /* a miss proves nothing */
    bool is_unsure;   /* the right input may be missing from the choice */
    bool is_unlikely; /* counts only if several digits agree */
    const Relation *slip, *fault;
} Option;

typedef VEC(Option) Options;

/* What each later way or relation of a list in the rules adds to the cost. */
enum { COST_PER_WAY = 6 };
/* Of an input from a record of the same mode, and from anywhere else. */
enum { COST_KEYED = 100, COST_FAR = 160 };

/* Which version of each printed input to use, and a shortcut or a mistake to make on the way. */
typedef struct {
    unsigned version;
    size_t count;
    struct {
        const Value *value;
        double instead;
    } swaps[4];
    const Shortcut *shortcut;
} Choice;

typedef struct Transmitter Transmitter;

typedef struct {
    enum { UNSEEN, WEIGHING, SETTLED } state;
    bool is_claim;
    bool is_doubted; /* a route misses it, which is no proof unless a later number agrees with the route */
    rfa_status status;
    Option route;         /* value is NULL if there is none */
    Options alternatives; /* of a doubted number: what it may have been meant to be */
    Choice choice;        /* that gives the printed number, or comes nearest */
    const Value *basis;   /* the route by a method's relation, where `route` is the exhibit's own equation */
    const char *reason;
    const Unit *true_unit;  /* the number is right, in this unit */
    const Quantity *origin; /* that it repeats */
    const Value *value;     /* itself, as an input */
    const Shape *shape;     /* of the equation that it is the result of */
    bool has_unit_mixup;    /* an operand of that equation is in the wrong unit for it */
    unsigned way;           /* in which that equation is the shape */
    bool is_illegible;      /* that equation needs a guess that nothing bears out */
    bool has_failed_check;
    const Transmitter *transmitter; /* the worst that depends on it */
    size_t published;               /* its place in the list of claims */
} Claim;

struct Transmitter {
    rfa_transmitter out;
    Quantity *anchor;
    const Relation *relation;
    double printed_share; /* by the exhibit's own figures */
    Values values;        /* all that it rests on */
    bool has_printed_limit, has_own_inputs;
    bool is_doubtful; /* it exceeds its limit, but other fair inputs would not */
    const char *unconfirmed;
};

typedef struct {
    rfa_finding out;
    const Quantity *about;
    bool is_unconfirmed;
} Finding;

typedef struct {
    Arena *arena;
    const rfa_rules *rules;
    const RuleSet *method;
    const Exhibit *exhibit;
    const TokenText *text;
    Quantities quantities;
    Claim *claims;                        /* by Quantity.index */
    Quantities *by_kind;                  /* by Kind.index, in order */
    Quantities *by_family;                /* by the family's Kind.index, in order */
    uint64_t *family_units;               /* by the family's Kind.index: those that occur */
    Bits asked_kinds, unobtainable_kinds; /* what is_obtainable() has found, until a new kind turns up */
    unsigned depth;
    bool names_method;
    bool has_reductions;          /* a duty cycle or a loss, by which one power may differ from another */
    const Transmitter *open_test; /* may exceed its limit, but its inputs are not certain */
    int declared_pi; /* decimals of the π that the exhibit prints; 0 for none, -1 before it is looked for */
    VEC(Transmitter *) transmitters;
    VEC(Finding) findings;
} Auditor;

/* The options that one claim's relations have asked for so far; most ask for the same few. */
typedef VEC(struct Asked {
    uint64_t question;
    Options options;
}) Memo;

/* Where, and for what, inputs are looked for. */
typedef struct {
    Quantity *claim;
    bool includes_claim; /* a test may take the number that it starts from */
    bool earlier_only;   /* for inputs of the claim's own family */
    bool looks_ahead;    /* in its row, for a derived column that stands before its inputs */
    bool is_nested;      /* for an input of an input */
    bool own_only;
    bool operands_only;
    bool twins_only;       /* in another unit than the claim */
    const RuleSet *method; /* of relations that stand in for an input; NULL for any */
    Bits open;             /* kinds that are being derived */
    Memo *memo;            /* may be NULL */
    const Kind **missing;  /* set to the first input that was not found */
} Scope;

static inline Claim *claim_of(const Auditor *auditor, const Quantity *quantity) {
    return &auditor->claims[quantity->index];
}

static inline double last_place(const Quantity *quantity) {
    return exp10(-quantity->token->decimals);
}

static inline bool stand_together(const Quantity *a, const Quantity *b) {
    return a->passage == b->passage || (a->cell && a->record == b->record);
}

/* Its label says what it is, and not merely that it is some result. */
static inline bool has_own_kind(const Quantity *quantity) {
    return quantity->kind && (!quantity->kind->is_result || quantity->kind->relations.count);
}

/* A transmitter's own result, such as its power density: unlike a limit, it is known however far off it is.
 */
static inline bool is_main_result(const Kind *kind) {
    return kind->is_result && kind->reach == 0;
}

/* It has neither a unit nor a label that says what it is. */
static inline bool is_bare(const Quantity *quantity) {
    return !quantity->unit && !has_own_kind(quantity);
}

static inline bool is_fair(const Option *option) {
    return !option->slip && !option->fault;
}

static inline bool share_exceeds(double share) {
    return share > 1 + 1e-9;
}

Auditor auditor_new(Arena *arena, const rfa_rules *rules, const RuleSet *method, const Exhibit *exhibit);

/* bind/candidates.c, bind/groups.c */
void index_quantity(Auditor *auditor, Quantity *quantity);
/* `list` holds one kind or one family. */
Options printed_options(Auditor *auditor, const Scope *scope, const Quantities *list, bool by_family);
Options gathered_options(Auditor *auditor, const Scope *scope, const Kind *kind, Gather gather);
/* The first entry whose index is not below `index`. */
size_t position_in(const Quantities *list, size_t index);

/* value.c */
const Value *printed_value(Auditor *auditor, Quantity *quantity);
const Value *formula_value(Auditor *auditor, const Expr *expr, const Unit *unit, const Value *const *inputs,
                           size_t count, const Relation *relation);
double value_under(const Value *value, const Choice *choice);
void inputs_under(const Value *value, const Choice *choice, double *inputs);
/* Appends `value` and all below it; with `through_claims`, also what its printed inputs were computed from.
 */
void list_values(const Auditor *auditor, const Value *value, bool through_claims, Values *values);
const Kind *value_kind(const Value *value);
/* How far `value` lies from the printed number, in its last places. */
double miss_in_places(const Quantity *claim, double value);
bool value_fits(const Quantity *claim, double value);
bool route_fits(const Quantity *claim, const Value *route, Choice *choice);
int significant_digits(const Quantity *quantity);

/* bind/inputs.c, bind/routes.c */
Options options_for(Auditor *auditor, const Scope *scope, Slot slot);
/* Returns whether a sure one of them gives the claim, in which case it adds no more. */
bool add_relation_routes(Auditor *auditor, const Scope *scope, const Kind *kind, Options *routes);
void add_routes_by(Auditor *auditor, const Scope *scope, const Relation *relation, int cost, Options *routes);
bool is_in_scope(Auditor *auditor, Quantity *claim, const Value *route);
/* Both look at the routes from `first` on. */
bool has_sure_route(const Options *routes, size_t first);
bool has_sure_route_to(const Quantity *claim, const Options *routes, size_t first);
void sort_options(Options *options);
bool method_is_mentioned(const Auditor *auditor, const RuleSet *set);

/* bind/twins.c, bind/shapes.c, bind/spelled.c */
bool add_twin_routes(Auditor *auditor, Quantity *claim, Options *routes);
/* The number at `token`, which stands shortly before `near`; or NULL. */
Quantity *quantity_at(const Auditor *auditor, const Quantity *near, const Token *token);
void recognise_equation(Auditor *auditor, Quantity *result);
bool add_equation_routes(Auditor *auditor, Quantity *result, Options *routes);
void add_intermediate_routes(Auditor *auditor, Quantity *operand, Options *routes);

/* judge/ */
/* An earlier number that `quantity` repeats, or NULL. */
const Quantity *find_origin(const Auditor *auditor, const Quantity *quantity);
void settle(Auditor *auditor, Quantity *quantity);
bool fits_with_declared_constant(Auditor *auditor, const Quantity *claim, const Value *route, Choice *choice);
const char *explain_rounding(Auditor *auditor, const Quantity *claim, const Value *route);
/* A mistake in the calculation, and one in copying its result. */
const char *explain_slip(Auditor *auditor, const Quantity *claim, const Option *route, const Options *routes);
const char *explain_miscopy(Auditor *auditor, const Quantity *claim, const Value *route);
const Unit *find_true_unit(const Auditor *auditor, const Quantity *claim, const Value *route);

/* transmitter.c, verdict.c */
/* NULL if an input of the test is missing. */
Transmitter *make_test(Auditor *auditor, Quantity *anchor, const Relation *relation, const Value *result);
void assess(Auditor *auditor);
/* Whether the relation gives a limit, rather than a result that is held against one. */
bool is_limit(const Auditor *auditor, const Relation *relation);
/* Computes the result too; NULL if the relation does not apply. */
Transmitter *test_without_result(Auditor *auditor, Quantity *power, const Relation *relation);

/* wording.c: `...` are pairs of a placeholder's name and its text, then NULL. */
const char *say(const Auditor *auditor, const char *message_id, ...) __attribute__((sentinel));
const char *fill(const Auditor *auditor, const char *pattern, ...) __attribute__((sentinel));
const char *spell_number(const Auditor *auditor, const Quantity *quantity);
const char *spell_quantity(const Auditor *auditor, const Quantity *quantity);
const char *spell_value(const Auditor *auditor, double value, const Unit *unit);
/* To the digits that the claim is printed with. */
const char *spell_like(const Auditor *auditor, double value, const Quantity *claim);
const char *spell_line(const Auditor *auditor, const Quantity *quantity);
void write_formula(Buffer *out, const Value *value, const Choice *choice);
const char *spell_working(const Auditor *auditor, const Quantity *quantity);
const char *title_of(const Quantity *quantity);

/* findings.c */
rfa_place place_of(const Auditor *auditor, const Token *token);
Finding *add_finding(Auditor *auditor, const char *rule, const Quantity *about, const char *message);
void add_note(const Auditor *auditor, Finding *finding, const char *note);
void mark_unconfirmed(const Auditor *auditor, Finding *finding, const char *unconfirmed);
void mark_changed_verdict(const Auditor *auditor, Finding *finding);
const Relation *relation_of(const Claim *claim);
void report_claims(Auditor *auditor);
void report_limits(Auditor *auditor);

/* checks/ */
void check_by_rules(Auditor *auditor);
void check_worst_case(Auditor *auditor);
void check_mismatches(Auditor *auditor);
void check_quoted_tables(Auditor *auditor);
void check_completeness(Auditor *auditor);

/* publish.c */
void publish(Auditor *auditor, rfa_audit *out);

#endif
