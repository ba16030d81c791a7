#include "base/ascii.h"
#include "house/house.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

/* A pattern with a slash is held against the path from the house rules' folder, so that it means the same
 * from any working folder; one without, against the file's name. */
static bool file_matches(const HouseRules *house, const char *pattern, const char *file) {
    if (!strchr(pattern, '/'))
        return fnmatch(pattern, basename(file), 0) == 0;
    char *resolved = realpath(file, NULL);
    const char *path = resolved ? resolved : file;
    if (pattern[0] != '/' && strncmp(path, house->folder, strlen(house->folder)) == 0)
        path += strlen(house->folder);
    bool matches = fnmatch(strncmp(pattern, "./", 2) == 0 ? pattern + 2 : pattern, path, 0) == 0;
    free(resolved);
    return matches;
}

static bool has_fcc_id(const rfa_audit *audit, const char *pattern) {
    for (size_t i = 0; i < audit->fcc_id_count; i++)
        if (fnmatch(pattern, audit->fcc_ids[i].id, FNM_CASEFOLD) == 0)
            return true;
    return false;
}

/* With or without the unit. */
static bool stated_matches(const char *wanted, const char *stated) {
    size_t length = strlen(wanted);
    return strncmp(stated, wanted, length) == 0 &&
           (!stated[length] || (stated[length] == ' ' && !ascii_digit(stated[length + 1])));
}

static const char *find_reason(const HouseRules *house, const rfa_audit *audit, const rfa_finding *finding) {
    for (size_t i = 0; i < house->waivers.count; i++) {
        const Waiver *waiver = &house->waivers.items[i];
        if (strcmp(waiver->rule, finding->rule) == 0 &&
            (!waiver->line || waiver->line == finding->place.line) &&
            (!waiver->stated || stated_matches(waiver->stated, finding->stated)) &&
            (!waiver->fcc_id || has_fcc_id(audit, waiver->fcc_id)) &&
            (!waiver->file || file_matches(house, waiver->file, audit->file)))
            return waiver->reason;
    }
    return NULL;
}

const rfa_audit *house_waive(Arena *arena, const HouseRules *house, const rfa_audit *audit) {
    rfa_finding *findings = NULL;
    for (size_t i = 0; i < audit->finding_count; i++) {
        const char *reason = find_reason(house, audit, &audit->findings[i]);
        if (!reason)
            continue;
        if (!findings)
            findings = memcpy(ARENA_ARRAY(arena, rfa_finding, audit->finding_count), audit->findings,
                              audit->finding_count * sizeof *findings);
        findings[i].waiver = reason;
    }
    if (!findings)
        return audit;
    rfa_audit *copy = ARENA_NEW(arena, rfa_audit);
    *copy = *audit;
    copy->findings = findings;
    return copy;
}
