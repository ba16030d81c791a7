/* One FCC ID whose exhibits disagree on power, gain or distance.
 *
 * Only like is compared with like: the same band and the same radio, since Bluetooth and Wi-Fi share a band.
 * Each exhibit stands for its worst case. The exhibits with the worst of these set the mark, and another
 * conflicts with them if its own worst case is none of their figures. So an exhibit that covers only some
 * modes or channels of another conflicts with nothing. */
#include "base/hash.h"
#include "report/phrases.h"
#include "rules/rules.h"
#include "sweep/compare/comparison.h"
#include "text/tokens.h"

#include <stdlib.h>
#include <string.h>

enum { POWER, GAIN, DISTANCE, FIGURE_COUNT };

static double level_of_power(double milliwatts) {
    return 10 * log10(milliwatts);
}

static double level_of_decibels(double decibels) {
    return decibels;
}

static double level_of_distance(double millimetres) {
    return -10 * log10(fmax(millimetres, 1));
}

static double level_of_percent(double percent) {
    return 10 * log10(1 + percent / 100);
}

typedef struct {
    const char *rule, *title, *unit;
    double (*level)(double value); /* in dB; higher is worse */
    const char *setting;
    double (*tolerance)(double setting);
    bool by_method; /* methods differ in which power they test: conducted, radiated, averaged */
} Figure;

static const Figure FIGURES[FIGURE_COUNT] = {
    {"conflicting-power", "power", "mW", level_of_power, "conflict-power-db", level_of_decibels, true},
    {"conflicting-gain", "antenna gain", "dBi", level_of_decibels, "conflict-gain-db", level_of_decibels,
     false},
    {"conflicting-distance", "distance", "mm", level_of_distance, "conflict-distance-percent",
     level_of_percent, false},
};

typedef struct {
    int64_t exhibit_id;
    unsigned line, band;
    uint64_t radio, method; /* hashes; a radio of 0 is unknown */
    double frequency, values[FIGURE_COUNT];
    uint64_t peers; /* the same for those that are compared, */
    double level;   /* and what is compared: both for one figure at a time */
} Emission;

typedef struct {
    Comparison *comparison;
    double tolerances[FIGURE_COUNT], band_ratio;
    VEC(double) edges;
    const char *fcc_id;
    VEC(Emission) emissions; /* of that ID, by rising frequency at first */
} Conflicts;

static bool crosses_edge(const Conflicts *conflicts, double low, double high) {
    for (size_t i = 0; i < conflicts->edges.count; i++)
        if (low < conflicts->edges.items[i] && conflicts->edges.items[i] <= high)
            return true;
    return false;
}

static void assign_bands(Conflicts *conflicts) {
    double lowest = -INFINITY;
    unsigned band = 0;
    for (size_t i = 0; i < conflicts->emissions.count; i++) {
        Emission *emission = &conflicts->emissions.items[i];
        if (emission->frequency > lowest * conflicts->band_ratio ||
            crosses_edge(conflicts, lowest, emission->frequency)) {
            lowest = emission->frequency;
            band++;
        }
        emission->band = band;
    }
}

/* A transmitter without a name is taken for the radio that is named on the same channel. */
static void share_radios(Conflicts *conflicts) {
    Emission *emissions = conflicts->emissions.items;
    for (size_t start = 0, end = 0; start < conflicts->emissions.count; start = end) {
        uint64_t radio = 0;
        for (; end < conflicts->emissions.count && emissions[end].frequency == emissions[start].frequency;
             end++)
            radio = emissions[end].radio > radio ? emissions[end].radio : radio;
        for (size_t i = start; i < end; i++)
            emissions[i].radio = emissions[i].radio ? emissions[i].radio : radio;
    }
}

#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

/* Within its peers and its exhibit, the worst case comes first. */
static int compare_emissions(const void *left, const void *right) {
    const Emission *a = left, *b = right;
    if (a->peers != b->peers)
        return ORDER(a->peers, b->peers);
    if (a->exhibit_id != b->exhibit_id)
        return ORDER(a->exhibit_id, b->exhibit_id);
    if (a->level != b->level)
        return ORDER(b->level, a->level);
    return a->line != b->line ? ORDER(a->line, b->line) : ORDER(a->frequency, b->frequency);
}

static int compare_levels(const void *left, const void *right) {
    return ORDER(*(const double *)left, *(const double *)right);
}

/* `key` is a range of levels. */
static int compare_with_range(const void *key, const void *level) {
    const double *range = key;
    return (range[0] > *(const double *)level) - (range[1] < *(const double *)level);
}

static bool is_worst_case(const Emission *peers, size_t index) {
    return !index || peers[index - 1].exhibit_id != peers[index].exhibit_id;
}

static const char *spell_megahertz(Arena *arena, double frequency) {
    Buffer text = {.arena = arena};
    buffer_put_number(&text, frequency, 7);
    return buffer_string(&text);
}

typedef VEC(const Emission *) Emissions;

static void report_conflict(Conflicts *conflicts, size_t figure, const Emissions *members) {
    Arena *arena = &conflicts->comparison->scratch;
    double least = INFINITY, most = -INFINITY, low = INFINITY, high = 0;
    for (size_t i = 0; i < members->count; i++) {
        least = fmin(least, members->items[i]->values[figure]);
        most = fmax(most, members->items[i]->values[figure]);
        low = fmin(low, members->items[i]->frequency);
        high = fmax(high, members->items[i]->frequency);
    }
    const char *unit = FIGURES[figure].unit;
    const char *message = arena_printf(arena, "the %s of %s at %s%s%s MHz is given as %s and as %s",
                                       FIGURES[figure].title, conflicts->fcc_id, spell_megahertz(arena, low),
                                       high > low ? "–" : "", high > low ? spell_megahertz(arena, high) : "",
                                       phrase_amount(arena, least, unit), phrase_amount(arena, most, unit));
    for (size_t i = 0; i < members->count; i++) {
        const Emission *emission = members->items[i];
        const char *detail =
            arena_printf(arena, "%s at %s MHz", phrase_amount(arena, emission->values[figure], unit),
                         spell_megahertz(arena, emission->frequency));
        comparison_add(conflicts->comparison, &(Member){FIGURES[figure].rule, conflicts->fcc_id, message,
                                                        emission->exhibit_id, emission->line, detail});
    }
}

static void compare_peers(Conflicts *conflicts, size_t figure, const Emission *peers, size_t count) {
    Arena *arena = &conflicts->comparison->scratch;
    double tolerance = conflicts->tolerances[figure] + 1e-9, mark = -INFINITY;
    for (size_t i = 0; i < count; i++)
        mark = fmax(mark, peers[i].level - tolerance);

    Emissions members = {0};
    double *levels = ARENA_ARRAY(arena, double, count); /* all those of the exhibits that reach the mark */
    size_t level_count = 0;
    for (size_t i = 0, worst = 0; i < count; i++) {
        worst = is_worst_case(peers, i) ? i : worst;
        if (peers[worst].level >= mark)
            levels[level_count++] = peers[i].level;
        if (peers[worst].level >= mark && worst == i)
            VEC_PUSH(arena, members, &peers[i]);
    }
    qsort(levels, level_count, sizeof *levels, compare_levels);

    size_t agreeing = members.count;
    for (size_t i = 0; i < count; i++) {
        const double range[] = {peers[i].level - tolerance, peers[i].level + tolerance};
        if (is_worst_case(peers, i) &&
            !bsearch(range, levels, level_count, sizeof *levels, compare_with_range))
            VEC_PUSH(arena, members, &peers[i]);
    }
    if (members.count > agreeing)
        report_conflict(conflicts, figure, &members);
}

static void compare_figure(Conflicts *conflicts, size_t figure) {
    Emission *emissions = conflicts->emissions.items;
    size_t count = conflicts->emissions.count;
    for (size_t i = 0; i < count; i++) {
        Emission *emission = &emissions[i];
        double level =
            isnan(emission->values[figure]) ? (double)NAN : FIGURES[figure].level(emission->values[figure]);
        uint64_t method = FIGURES[figure].by_method ? emission->method : 0;
        emission->level = isfinite(level) ? level : 0;
        emission->peers =
            isfinite(level) ? hash_add(hash_add(hash_add(HASH_SEED, emission->band), emission->radio), method)
                            : 0;
    }
    qsort(emissions, count, sizeof *emissions, compare_emissions);
    for (size_t start = 0, end = 0; start < count; start = end) {
        while (end < count && emissions[end].peers == emissions[start].peers)
            end++;
        if (emissions[start].peers && emissions[start].exhibit_id != emissions[end - 1].exhibit_id)
            compare_peers(conflicts, figure, emissions + start, end - start);
    }
}

static void finish_fcc_id(Conflicts *conflicts) {
    assign_bands(conflicts);
    share_radios(conflicts);
    for (size_t figure = 0; figure < FIGURE_COUNT && conflicts->emissions.count; figure++)
        compare_figure(conflicts, figure);
    conflicts->emissions.count = 0;
    arena_reset(&conflicts->comparison->scratch);
}

static uint64_t name_radio(const Comparison *comparison, Arena *arena, const char *name) {
    if (!*name)
        return 0;
    const Lexicon *lexicon = &comparison->rules->lexicon;
    Bits terms = tokens_read(arena, lexicon, comparison->matcher, name, strlen(name)).terms;
    Bits known = lexicon->known.radios;
    arena_reset(arena);
    return bits_meet(terms, known)
               ? hash_add(hash_add(HASH_SEED, terms.low & known.low), terms.high & known.high)
               : 0;
}

static void read_settings(Conflicts *conflicts, Arena *arena) {
    const rfa_rules *rules = conflicts->comparison->rules;
    for (size_t i = 0; i < FIGURE_COUNT; i++)
        conflicts->tolerances[i] = FIGURES[i].tolerance(fmax(rules_setting(rules, FIGURES[i].setting), 0));
    conflicts->band_ratio = 1 + fmax(rules_setting(rules, "band-width-percent"), 0) / 100;
    for (;;) {
        double edge =
            rules_setting(rules, arena_printf(arena, "band-edge-%zu-mhz", conflicts->edges.count + 1));
        if (isnan(edge))
            return;
        VEC_PUSH(arena, conflicts->edges, edge);
    }
}

void find_conflicts(Comparison *comparison) {
    Arena arena = {0}, words = {0};
    Conflicts conflicts = {.comparison = comparison, .fcc_id = ""};
    read_settings(&conflicts, &arena);
    /* Where an exhibit gives several FCC IDs, there is no telling whose a transmitter is. */
    sqlite3_stmt *rows = sql_prepare(
        comparison->database,
        "WITH sole AS MATERIALIZED (SELECT exhibit_id, fcc_id FROM fcc_ids GROUP BY exhibit_id"
        "                           HAVING count(*) = 1 AND well_formed) "
        "SELECT fcc_id, exhibit_id, line, name, method, frequency_mhz, power_mw, gain_dbi, distance_mm "
        "FROM sole CROSS JOIN transmitters USING (exhibit_id) "
        "WHERE fcc_id IN (SELECT fcc_id FROM sole GROUP BY fcc_id HAVING count(*) > 1) AND frequency_mhz > 0 "
        "ORDER BY fcc_id, frequency_mhz");
    while (sql_step(comparison->database, rows)) {
        const char *fcc_id = sql_column_text(rows, 0), *method = sql_column_text(rows, 4);
        if (strcmp(fcc_id, conflicts.fcc_id) != 0) {
            finish_fcc_id(&conflicts);
            conflicts.fcc_id = arena_copy(&arena, fcc_id, strlen(fcc_id));
        }
        Emission emission = {
            .exhibit_id = sqlite3_column_int64(rows, 1),
            .line = (unsigned)sqlite3_column_int64(rows, 2),
            .radio = name_radio(comparison, &words, sql_column_text(rows, 3)),
            .method = hash_bytes(HASH_SEED, method, strlen(method)),
            .frequency = sql_column_real(rows, 5),
            .values = {sql_column_real(rows, 6), sql_column_real(rows, 7), sql_column_real(rows, 8)}};
        VEC_PUSH(&arena, conflicts.emissions, emission);
    }
    finish_fcc_id(&conflicts);
    arena_free(&words);
    arena_free(&arena);
}
