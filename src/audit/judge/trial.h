/* The trial of one number, and of the column that it stands in. Private to the judge. */
#ifndef RFA_AUDIT_JUDGE_TRIAL_H
#define RFA_AUDIT_JUDGE_TRIAL_H

#include "audit/auditor.h"

enum { MOST_EXPLAINED_ROUTES = 6, ABOUT_AS_LIKELY = 4 };

/* A number further than this factor from what its inputs give may be some other number. */
static const double usual_reach = 2.7;

typedef struct {
    Option route;
    Choice choice;
    Quantity *overruled; /* a doubted input that it takes as `correction` gives it, not as printed */
    const Option *correction;
} Fit;

typedef struct {
    Quantity *quantity;
    Options routes;
    VEC(Fit) fits;
    const Kind *missing;
} Trial;

typedef struct {
    uint64_t reading;
    size_t support; /* rows that it gives */
    int cost;
} Vote;

typedef struct {
    Auditor *auditor;
    Trial *trials;
    size_t count, routed;
    VEC(Vote) votes;
    Vote winner;
    /* Where no row works out: what all rows have in common. */
    const Unit *true_unit;
    bool is_off_by_one_factor;
    size_t surveyed, slipped; /* rows with a sure route, and those of them that a known slip gives */
} Column;

static inline bool is_other_kind(const Quantity *quantity, const Option *route) {
    return route->value->relation && route->value->relation->gives != quantity->kind;
}

static inline bool is_prescribed(const Value *route) {
    return route && route->relation && route->expr == route->relation->prescribed;
}

static inline double distance_of(const Quantity *quantity, const Option *route) {
    double ratio = route->value->versions[AS_PRINTED] / quantity->value;
    return ratio > 0 ? fmax(ratio, 1 / ratio) : HUGE_VAL;
}

/* fits.c */
void gather_routes(Auditor *auditor, Trial *trial);
/* To overrule an input takes one of the likeliest routes and several digits; a measured one, that no sure
 * route fits. */
void find_fits(Auditor *auditor, Trial *trial, bool wants_all);

/* votes.c */
void count_votes(Column *column, const Trial *trial);
/* A reading that only this row takes, and that gives few digits, is chance. */
const Fit *choose_fit(const Column *column, const Trial *trial, bool has_winning_route);
/* The route that a reader would hold the number against: of those about as likely, the nearest. */
const Option *choose_route(const Column *column, const Trial *trial, bool *is_winning);
void survey_misses(Column *column);

/* doubt.c */
/* The message that says why the miss is no proof, or NULL if it is one. */
const char *find_doubt(const Column *column, const Trial *trial, const Option *route, bool is_winning,
                       bool is_explained);

/* miss.c */
void judge_miss(const Column *column, const Trial *trial, const Option *route, bool is_winning);

/* copies.c */
/* A copy in a summary is judged where it first stands. In a table, the same column of an earlier one is no
 * source. */
bool take_as_copy(Auditor *auditor, Quantity *quantity, const Option *route);
/* A loose route that happens to give a number which is only repeated does not make it a claim. */
bool is_mere_copy(Auditor *auditor, Quantity *quantity, const Option *route);

/* judge.c */
void adopt_kind(Auditor *auditor, Quantity *quantity, const Kind *kind);
void set_status(Auditor *auditor, Quantity *quantity, const Option *route, rfa_status status,
                const char *reason);
void convict(Auditor *auditor, Quantity *quantity, const Option *route, const Options *routes);

#endif
