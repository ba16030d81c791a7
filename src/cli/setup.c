#include "cli/setup.h"

#include "base/limits.h"
#include "base/spelling.h"
#include "rules/builtin.h"
#include "rules/catalog.h"
#include "sweep/workers.h"

#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const Option OPTION_RULES = {"--rules", 'r', "SOURCE",
                             "add a rule file, a folder of them, 'strict' or 'lenient'; repeatable"};
const Option OPTION_CONFIG = {"--config", 0, "FILE",
                              "house rules (default: the nearest rfaudit.yaml upward)"};
const Option OPTION_NO_CONFIG = {"--no-config", 0, NULL, "do not look for rfaudit.yaml"};
const Option OPTION_METHOD = {"--method", 'm', "ID",
                              "use this method alone ('rfaudit rules list' names them)"};
const Option OPTION_ENCODING = {"--encoding", 0, "NAME", "the encoding of text files (default: detected)"};
const Option OPTION_JOBS = {"--jobs", 'j', "N", "audit N exhibits at a time (default: all cores)"};
const Option OPTION_FAIL_ON = {"--fail-on", 0, "LEVEL",
                               "end with 1 from this severity up: note, warning, error (default), never"};
const Option OPTION_OUTPUT = {"--output", 'o', "FILE", "write to FILE, in the format of its extension"};

static bool read_jobs(Setup *setup, const char *text) {
    if (!text) {
        setup->jobs = workers_available();
        return true;
    }
    char *end = NULL;
    long jobs = strtol(text, &end, 10);
    if (*end || jobs < 1 || jobs > LIMIT_JOBS)
        return complain("--jobs takes a number from 1 to %d, not '%s'", LIMIT_JOBS, text);
    setup->jobs = (unsigned)jobs;
    return true;
}

static bool check_encoding(const char *name) {
    if (!name)
        return true;
    iconv_t converter = iconv_open("UTF-8", name);
    if ((intptr_t)converter == -1)
        return complain("there is no encoding '%s'; 'iconv --list' names them", name);
    iconv_close(converter);
    return true;
}

static bool check_method(Arena *arena, const rfa_rules *rules, const char *id) {
    if (!id)
        return true;
    Spelling spelling = {.arena = arena, .typed = id};
    const RuleSetInfo *set;
    for (size_t i = 0; (set = rules_set_at(rules, i)); i++) {
        if (set->is_method && strcmp(set->id, id) == 0)
            return true;
        if (set->is_method)
            spelling_offer(&spelling, set->id);
    }
    return complain("there is no method '%s'; %s", id, spelling_advice(&spelling));
}

static bool read_house_rules(Setup *setup, const Arguments *arguments) {
    const char *path = arguments_value(arguments, &OPTION_CONFIG);
    if (!path && !arguments_value(arguments, &OPTION_NO_CONFIG))
        path = house_find(arguments->arena);
    const char *refusal = path ? house_read(arguments->arena, path, &setup->house) : NULL;
    return !refusal || complain("%s", refusal);
}

static bool read_fail_level(Setup *setup, const Arguments *arguments) {
    const char *name = arguments_value(arguments, &OPTION_FAIL_ON);
    setup->fail_on = setup->house.fail_on;
    const char *refusal = name ? house_read_fail_level(arguments->arena, name, &setup->fail_on) : NULL;
    return !refusal || complain("--fail-on: %s", refusal);
}

/* A bare word that names no file was meant as a profile. */
static bool check_source(Arena *arena, const char *source) {
    if (strpbrk(source, "/.") || access(source, F_OK) == 0)
        return true;
    Spelling spelling = {.arena = arena, .typed = source};
    for (const BuiltinFile *file = builtin_rule_files; file->name; file++) {
        if (strncmp(file->name, "profiles/", strlen("profiles/")) != 0)
            continue;
        const char *name = basename(file->name);
        const char *profile = arena_copy(arena, name, strcspn(name, "."));
        if (strcmp(profile, source) == 0)
            return true;
        spelling_offer(&spelling, profile);
    }
    return complain("there is no rule file or profile '%s'; %s", source, spelling_advice(&spelling));
}

static bool load_rules(Setup *setup, const Arguments *arguments) {
    VEC(const char *) sources = {0};
    for (size_t i = 0; i < setup->house.sources.count; i++)
        VEC_PUSH(arguments->arena, sources, setup->house.sources.items[i]);
    for (size_t i = 0; i < arguments->options.count; i++)
        if (arguments->options.items[i].option == &OPTION_RULES)
            VEC_PUSH(arguments->arena, sources, arguments->options.items[i].value);
    for (size_t i = 0; i < sources.count; i++)
        if (!check_source(arguments->arena, sources.items[i]))
            return false;
    rfa_error error;
    setup->rules = rfa_rules_load(sources.items, sources.count, &error);
    if (!setup->rules)
        return complain("%s", error.message);
    const char *refusal = house_apply(arguments->arena, &setup->house, setup->rules);
    return !refusal || complain("%s", refusal);
}

bool setup_load(Setup *setup, const Arguments *arguments) {
    *setup = (Setup){.house.fail_on = FAIL_ON_ERROR,
                     .scanning = {.method = arguments_value(arguments, &OPTION_METHOD),
                                  .encoding = arguments_value(arguments, &OPTION_ENCODING)}};
    bool loaded = read_jobs(setup, arguments_value(arguments, &OPTION_JOBS)) &&
                  check_encoding(setup->scanning.encoding) && read_house_rules(setup, arguments) &&
                  read_fail_level(setup, arguments) && load_rules(setup, arguments) &&
                  check_method(arguments->arena, setup->rules, setup->scanning.method);
    if (!loaded)
        setup_free(setup);
    return loaded;
}

void setup_free(Setup *setup) {
    if (setup->rules)
        rfa_rules_free(setup->rules);
    setup->rules = NULL;
}

rfa_scanner **setup_scanners(const Setup *setup, Arena *arena, unsigned count) {
    rfa_scanner **scanners = ARENA_ARRAY(arena, rfa_scanner *, count + 1);
    for (unsigned i = 0; i < count; i++) {
        rfa_error error;
        scanners[i] = rfa_scanner_new(setup->rules, &setup->scanning, &error);
        if (!scanners[i]) {
            complain("%s", error.message);
            setup_free_scanners(scanners);
            return NULL;
        }
    }
    return scanners;
}

void setup_free_scanners(rfa_scanner **scanners) {
    for (; *scanners; scanners++)
        rfa_scanner_free(*scanners);
}
