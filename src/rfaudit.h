/* librfaudit: re-checks the arithmetic of RF exposure exhibits.
 *
 * Load the rules once; they are immutable and any number of threads may share them. Give each thread a
 * scanner, and hand it one exhibit after another. Every string is UTF-8 and ends in NUL. Strings in a result
 * are never NULL unless their comment says so. The library ends the process if memory runs out.
 */
#ifndef RFAUDIT_H
#define RFAUDIT_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define RFA_API __attribute__((visibility("default")))
#else
#define RFA_API
#endif

RFA_API const char *rfa_version(void);

/* ---- Results ---- */

typedef enum { RFA_OK, RFA_ROUNDING, RFA_WRONG, RFA_UNCHECKED } rfa_status;
typedef enum { RFA_NOTE, RFA_WARNING, RFA_ERROR } rfa_severity;
typedef enum { RFA_UNDETERMINED, RFA_COMPLIES, RFA_EXCEEDS } rfa_verdict;

RFA_API const char *rfa_status_name(rfa_status status);
RFA_API const char *rfa_severity_name(rfa_severity severity);
RFA_API const char *rfa_verdict_name(rfa_verdict verdict);

/* A stretch of rfa_audit.text. */
typedef struct {
    size_t offset, length; /* bytes */
    unsigned line, column; /* from 1; the column counts characters; both 0 for the exhibit as a whole */
    unsigned page;         /* from 1; 0 if the exhibit has no pages */
} rfa_place;

typedef struct {
    const char *id, *grantee, *product;
    bool well_formed;
    rfa_place place; /* the first mention */
} rfa_fcc_id;

/* One of the device's own numbers. */
typedef struct {
    const char *kind;   /* "frequency", "power", "tune-up", "eirp", "tolerance", "distance", "gain", ... */
    const char *stated; /* as printed, without its unit */
    const char *unit;
    double value;  /* in that unit */
    int decimals;  /* the printed precision: 2 for 4.12, 6 for 1.30E-04 */
    bool measured; /* read off an instrument: not declared, not derived */
    rfa_place place;
} rfa_quantity;

/* A printed number that follows from other numbers. */
typedef struct {
    const char *kind;  /* "exclusion-value" */
    const char *title; /* "exclusion value" */
    const char *stated, *unit;
    rfa_status status;
    double recomputed;   /* in that unit; NaN if unchecked */
    const char *method;  /* the ID of a method's rule set, or "" for a conversion or plain arithmetic */
    const char *working; /* "0.53 mW / 5 mm × √2.48 = 0.1669"; "" if unchecked */
    const char *cite;
    /* Which rounding or slip gives the printed number, or what was missing; may be "". The reason for an
     * unchecked claim holds none of the exhibit's numbers, so that equal reasons can be counted. */
    const char *reason;
    double low, high; /* the values that round to the printed digits */
    const rfa_place *inputs;
    size_t input_count;
    rfa_place place;
} rfa_claim;

typedef struct {
    const char *rule; /* "arithmetic", "exceeds-limit", ... */
    rfa_severity severity;
    const char *message;
    const char *const *notes; /* the working, the slip, what it means for the conclusion */
    size_t note_count;
    const char *stated, *expected; /* what is printed and what it should be, with units; may be "" */
    const char *method, *cite;     /* may be "" */
    const rfa_claim *claim;        /* NULL if the finding is not about one claim */
    bool changes_verdict;
    const char *waiver; /* the reason if a house rule waives the finding, else NULL */
    rfa_place place;
} rfa_finding;

/* One transmitter, or a sum over several, held against its limit. Unknown figures are NaN. */
typedef struct {
    const char *name; /* mode or band as printed; may be "" */
    const char *method;
    const char *test; /* what `value` is: "exclusion value", "power density", "sum of ratios" */
    double frequency_mhz, power_mw, gain_dbi, distance_mm;
    double value, limit;
    const char *unit; /* of value and limit */
    double share;     /* value / limit; above 1 fails */
    const char *working, *cite;
    rfa_place place;
} rfa_transmitter;

/* Lists are in the order of the text. */
typedef struct {
    const char *file;  /* as given: the one string that need not be UTF-8 */
    const char *error; /* why the file could not be read, else NULL; the lists are then empty */
    const char *text;  /* the exhibit as read, with \n line ends */
    size_t text_length;
    const unsigned char *bytes; /* the file itself; NULL if it could not be opened */
    size_t byte_count;
    rfa_verdict verdict;
    const rfa_transmitter *worst; /* the one with the highest share, or NULL */
    size_t status_counts[4];      /* claims by rfa_status */
    const char *const *methods;
    size_t method_count;
    const rfa_fcc_id *fcc_ids;
    size_t fcc_id_count;
    const rfa_quantity *quantities;
    size_t quantity_count;
    const rfa_claim *claims;
    size_t claim_count;
    const rfa_finding *findings;
    size_t finding_count;
    const rfa_transmitter *transmitters;
    size_t transmitter_count;
    const char *const *unknown_headings; /* of columns of numbers that no vocabulary names */
    size_t unknown_heading_count;
} rfa_audit;

/* ---- Rules ---- */

typedef struct rfa_rules rfa_rules;

typedef struct {
    char message[1024];
} rfa_error;

/* The built-in rules, then each of `sources` on top: a YAML file, a folder of them, or the name of a built-in
 * profile ("strict", "lenient"). Returns NULL, with file, line and cause in `error`, if one is refused. */
RFA_API rfa_rules *rfa_rules_load(const char *const *sources, size_t count, rfa_error *error);
RFA_API void rfa_rules_free(rfa_rules *rules);

/* ---- Auditing ---- */

typedef struct rfa_scanner rfa_scanner;

/* The strings must outlive the scanner. */
typedef struct {
    const char *method;   /* use this method's rule set alone; NULL detects */
    const char *encoding; /* an iconv name for text files; NULL detects */
} rfa_options;

/* `options` may be NULL. Returns NULL, with the cause in `error`, for an unknown method. */
RFA_API rfa_scanner *rfa_scanner_new(const rfa_rules *rules, const rfa_options *options, rfa_error *error);
RFA_API void rfa_scanner_free(rfa_scanner *scanner);

/* Both always return a result, which lives until the scanner's next audit. `bytes` must live as long. The
 * path "-" is standard input. */
RFA_API const rfa_audit *rfa_audit_file(rfa_scanner *scanner, const char *path);
RFA_API const rfa_audit *rfa_audit_bytes(rfa_scanner *scanner, const char *name, const void *bytes,
                                         size_t size);

#ifdef __cplusplus
}
#endif

#endif
