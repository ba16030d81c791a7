/* What the report says, in its order. Ties are broken by name or path, so that equal stores give equal
 * reports. A mistake is an error or a warning that is not waived. */
#include "report/corpus/corpus.h"

#define COLUMNS(...) ((const Column[]){__VA_ARGS__, {0}})
#define PERCENT_OF_READABLE(count) "100.0 * " count " / (SELECT count(verdict) FROM exhibits)"
#define GRAVITY "CASE severity WHEN 'error' THEN 2 WHEN 'warning' THEN 1 ELSE 0 END"
#define IS_MISTAKE "waiver IS NULL AND severity <> 'note'"
/* For exhibits that are grouped by something. */
#define TALLIES                                                                                              \
    "count(*), sum(errors > 0), 100.0 * sum(errors > 0) / count(*), sum(warnings > 0), sum(verdict = "       \
    "'exceeds')"
#define TALLY_COLUMNS                                                                                        \
    {"exhibits", "Exhibits", COLUMN_COUNT}, {"with_errors", "With errors", COLUMN_COUNT},                    \
        {"percent_with_errors", "Share", COLUMN_PERCENT}, {"with_warnings", "With warnings", COLUMN_COUNT},  \
    {                                                                                                        \
        "exceeding", "Over limit", COLUMN_COUNT                                                              \
    }

static const Section COVERAGE = {
    .id = "coverage",
    .title = "Exhibits understood",
    .shape = SHAPE_SHARES,
    .bar = "percent",
    .columns = COLUMNS({"recomputed", "Claims recomputed", COLUMN_TEXT},
                       {"exhibits", "Exhibits", COLUMN_COUNT}, {"percent", "Share", COLUMN_PERCENT}),
    .query =
        "WITH counts AS (SELECT CASE WHEN error NOT NULL THEN 3"
        "    WHEN claims_ok + claims_rounding + claims_wrong = 0 THEN 2 ELSE claims_unchecked > 0 END AS key,"
        "  count(*) AS n FROM exhibits GROUP BY 1) "
        "SELECT value, ifnull(n, 0), 100.0 * ifnull(n, 0) / sum(n) OVER () "
        "FROM json_each(json_array('all', 'some', 'none', 'unreadable')) LEFT JOIN counts USING (key) "
        "ORDER BY key",
};

static const Section CLAIMS = {
    .id = "claims",
    .title = "Claims",
    .shape = SHAPE_SHARES,
    .bar = "percent",
    .columns = COLUMNS({"status", "Status", COLUMN_TEXT}, {"claims", "Claims", COLUMN_COUNT},
                       {"percent", "Share", COLUMN_PERCENT}),
    .query =
        "SELECT key, value, 100.0 * value / sum(value) OVER () FROM json_each(("
        "  SELECT json_object('ok', total(claims_ok), 'rounding', total(claims_rounding),"
        "    'wrong', total(claims_wrong), 'unchecked', total(claims_unchecked)) FROM exhibits)) ORDER BY id",
};

static const Section MARGINS = {
    .id = "margins",
    .title = "Margin to the limit",
    .remark =
        "Exhibits by their worst transmitter, as recomputed. 3 dB is half the limit, 30 dB a thousandth.",
    .shape = SHAPE_HISTOGRAM,
    .bar = "exhibits",
    .columns = COLUMNS({"margin", "Margin (dB)", COLUMN_TEXT}, {"from_db", NULL, COLUMN_NUMBER},
                       {"to_db", NULL, COLUMN_NUMBER}, {"exhibits", "Exhibits", COLUMN_COUNT}),
    .query =
        "WITH bins (bin) AS (SELECT -1 UNION ALL SELECT bin + 1 FROM bins WHERE bin < 10),"
        "counts AS (SELECT CASE WHEN verdict = 'exceeds' THEN -1 WHEN share <= 0.001 THEN 10"
        "    ELSE max(0, CAST(-10 * log10(share) / 3 AS INTEGER)) END AS bin, count(*) AS n"
        "  FROM exhibits WHERE share NOT NULL GROUP BY 1) "
        "SELECT CASE bin WHEN -1 THEN 'over' WHEN 10 THEN '30+' ELSE (3 * bin) || '–' || (3 * bin + 3) END,"
        "  iif(bin < 0, NULL, 3 * bin), iif(bin < 10, 3 * bin + 3, NULL), ifnull(n, 0) "
        "FROM bins LEFT JOIN counts USING (bin) ORDER BY bin",
};

static const Section REVIEW = {
    .id = "review",
    .title = "Start here",
    .remark = "Exhibits with their gravest finding: changed verdicts first, then errors, the nearest to the "
              "limit first.",
    .shape = SHAPE_REVIEW,
    .is_ranking = true,
    .columns =
        COLUMNS({"path", NULL, COLUMN_TEXT}, {"page", NULL, COLUMN_COUNT}, {"line", NULL, COLUMN_COUNT},
                {"fcc_id", NULL, COLUMN_TEXT}, {"grantee", NULL, COLUMN_TEXT}, {"verdict", NULL, COLUMN_TEXT},
                {"percent_of_limit", NULL, COLUMN_PERCENT}, {"errors", NULL, COLUMN_COUNT},
                {"warnings", NULL, COLUMN_COUNT}, {"changes_verdict", NULL, COLUMN_FLAG},
                {"severity", NULL, COLUMN_TEXT}, {"rule", NULL, COLUMN_TEXT}, {"message", NULL, COLUMN_TEXT}),
    /* With max(), SQLite takes the bare columns from the row that has the maximum. */
    .query =
        "SELECT path, page, line, fcc_id, grantee, verdict, 100 * share, errors, warnings, changes_verdict,"
        "  severity, rule, message "
        "FROM (SELECT *, max(((changes_verdict * 4 + " GRAVITY ") << 32) - number) FROM findings"
        "      WHERE " IS_MISTAKE " OR (changes_verdict AND waiver IS NULL) GROUP BY exhibit_id) "
        "JOIN exhibits ON id = exhibit_id "
        "ORDER BY changes_verdict DESC, " GRAVITY " DESC, share DESC, errors DESC, path",
};

static const Section MEMBERS = {
    .id = "members",
    .is_ranking = true,
    .columns = COLUMNS({"path", NULL, COLUMN_TEXT}, {"line", NULL, COLUMN_COUNT},
                       {"fcc_id", NULL, COLUMN_TEXT}, {"detail", NULL, COLUMN_TEXT}),
    /* Members that differ come first, so that the few that are shown hold both sides. */
    .query =
        "SELECT path, line, fcc_id, detail FROM group_members JOIN exhibits ON id = exhibit_id "
        "WHERE group_id = ? ORDER BY row_number() OVER (PARTITION BY grantee, detail ORDER BY path), path",
};

static const Section GROUPS = {
    .id = "groups",
    .title = "Across exhibits",
    .remark =
        "Exhibits that contradict or repeat each other; each kind takes its turn, its largest group first.",
    .shape = SHAPE_GROUPS,
    .is_ranking = true,
    .columns = COLUMNS({"group", NULL, COLUMN_COUNT}, {"severity", NULL, COLUMN_TEXT},
                       {"rule", NULL, COLUMN_TEXT}, {"subject", NULL, COLUMN_TEXT},
                       {"message", NULL, COLUMN_TEXT}, {"exhibits", NULL, COLUMN_COUNT}),
    .query =
        "SELECT id, severity, rule, subject, message, count(*) "
        "FROM finding_groups JOIN group_members ON group_id = id WHERE waiver IS NULL GROUP BY id "
        "ORDER BY " GRAVITY " DESC, row_number() OVER (PARTITION BY rule ORDER BY count(*) DESC, id), id",
    .members = &MEMBERS,
};

static const Section KINDS = {
    .id = "kinds",
    .title = "Findings by kind",
    .bar = "exhibits",
    .columns =
        COLUMNS({"rule", "Finding", COLUMN_TEXT}, {"severity", "Severity", COLUMN_TEXT},
                {"findings", "Findings", COLUMN_COUNT}, {"changing_verdict", "Change verdict", COLUMN_COUNT},
                {"exhibits", "Exhibits", COLUMN_COUNT}, {"percent", "Share", COLUMN_PERCENT}),
    .query = "SELECT *, " PERCENT_OF_READABLE(
        "n") " FROM ("
             "  SELECT rule, severity, count(*), sum(changes_verdict), count(DISTINCT exhibit_id) AS n"
             "  FROM findings WHERE waiver IS NULL GROUP BY 1, 2"
             "  UNION ALL SELECT rule, severity, count(DISTINCT id), 0, count(DISTINCT exhibit_id)"
             "  FROM finding_groups JOIN group_members ON group_id = id WHERE waiver IS NULL GROUP BY 1, 2) "
             "ORDER BY " GRAVITY " DESC, n DESC, rule",
};

static const Section QUANTITIES = {
    .id = "quantities",
    .title = "Mistakes by quantity",
    .is_ranking = true,
    .bar = "wrong",
    .columns = COLUMNS({"kind", "Quantity", COLUMN_TEXT}, {"recomputed", "Recomputed", COLUMN_COUNT},
                       {"rounding", "Rounding", COLUMN_COUNT}, {"wrong", "Wrong", COLUMN_COUNT},
                       {"percent_wrong", "Share", COLUMN_PERCENT}),
    .query = "SELECT kind, count(*), sum(status = 'rounding') AS rounded, sum(status = 'wrong') AS wrong,"
             "  100.0 * sum(status = 'wrong') / count(*) FROM claims WHERE status <> 'unchecked' "
             "GROUP BY kind HAVING wrong + rounded ORDER BY wrong DESC, rounded DESC, kind",
};

static const Section METHODS = {
    .id = "methods",
    .title = "Mistakes by method",
    .remark = "An exhibit counts under each method that it uses.",
    .bar = "percent_with_errors",
    .columns = COLUMNS({"method", "Method", COLUMN_TEXT}, TALLY_COLUMNS),
    .query = "SELECT ifnull(value, '(none)'), " TALLIES " FROM exhibits LEFT JOIN json_each(methods) "
             "WHERE error IS NULL GROUP BY 1 ORDER BY 2 DESC, 1",
};

static const Section GRANTEES = {
    .id = "grantees",
    .title = "Mistakes by grantee",
    .remark = "Grantees with an error or a warning, by the first FCC ID of each exhibit.",
    .is_ranking = true,
    .bar = "percent_with_errors",
    .columns = COLUMNS({"grantee", "Grantee", COLUMN_TEXT}, TALLY_COLUMNS,
                       {"commonest_mistake", "Commonest mistake", COLUMN_TEXT}),
    .query =
        "WITH tallies AS (SELECT ifnull(grantee, '(none)') AS code, " TALLIES
        "  FROM exhibits WHERE error IS NULL GROUP BY 1),"
        "habits AS (SELECT ifnull(grantee, '(none)') AS code, rule, row_number() OVER ("
        "    PARTITION BY grantee ORDER BY count(DISTINCT id) DESC, max(" GRAVITY ") DESC, rule) AS place"
        "  FROM findings JOIN exhibits ON id = exhibit_id WHERE " IS_MISTAKE " GROUP BY grantee, rule) "
        "SELECT tallies.*, rule FROM tallies JOIN habits USING (code) WHERE place = 1 "
        "ORDER BY code = '(none)', 3 DESC, 5 DESC, code",
};

static const Section UNCHECKED = {
    .id = "unchecked",
    .title = "Why claims went unchecked",
    .is_ranking = true,
    .columns = COLUMNS({"claims", "Claims", COLUMN_COUNT}, {"exhibits", "Exhibits", COLUMN_COUNT},
                       {"reason", "Reason", COLUMN_TEXT}, {"example", "Example", COLUMN_TEXT}),
    .query = "SELECT count(*), count(DISTINCT id), reason, min(path || ifnull(':' || line, '')) "
             "FROM claims JOIN exhibits ON id = exhibit_id WHERE status = 'unchecked' "
             "GROUP BY reason ORDER BY 1 DESC, reason",
};

static const Section HEADINGS = {
    .id = "headings",
    .title = "Unknown column headings",
    .remark = "Add them to the vocabulary with --rules, and sweep again.",
    .is_ranking = true,
    .columns = COLUMNS({"exhibits", "Exhibits", COLUMN_COUNT}, {"heading", "Heading", COLUMN_TEXT},
                       {"example", "Example", COLUMN_TEXT}),
    .query = "SELECT count(DISTINCT id), min(heading), min(path) FROM unknown_headings JOIN exhibits ON id = "
             "exhibit_id "
             "GROUP BY lower(heading) ORDER BY 1 DESC, 2",
};

static const Section UNREADABLE = {
    .id = "unreadable",
    .title = "Why files went unread",
    .is_ranking = true,
    .columns = COLUMNS({"exhibits", "Files", COLUMN_COUNT}, {"cause", "Cause", COLUMN_TEXT},
                       {"example", "Example", COLUMN_TEXT}),
    .query = "SELECT count(*), error, min(path) FROM exhibits WHERE error NOT NULL GROUP BY error ORDER BY 1 "
             "DESC, 2",
};

const Section *const CORPUS_SECTIONS[] = {&COVERAGE, &CLAIMS,     &MARGINS, &REVIEW,   &GROUPS,
                                          &KINDS,    &QUANTITIES, &METHODS, &GRANTEES, &UNCHECKED,
                                          &HEADINGS, &UNREADABLE, NULL};
