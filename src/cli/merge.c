#include "sweep/store/merge.h"
#include "cli/storing.h"
#include "report/phrases.h"
#include "sweep/compare/compare.h"
#include "sweep/identity.h"

static bool check_shards(const Arguments *arguments) {
    if (!arguments->operands.count)
        return complain("name the stores to merge");
    bool are_sound = true;
    for (size_t i = 0; i < arguments->operands.count; i++) {
        const char *refusal = merge_refusal(arguments->arena, arguments->operands.items[i]);
        if (refusal)
            are_sound = complain("%s", refusal);
    }
    return are_sound;
}

static bool merge_into(const char *path, const Arguments *arguments, const Setup *setup) {
    Store store;
    if (!storing_open(&store, path))
        return false;
    /* The second time, "merge *.db --db all.db" names the result, too. */
    VEC(const char *) shards = {0};
    for (size_t i = 0; i < arguments->operands.count; i++)
        if (!store_owns_file(&store, arguments->arena, arguments->operands.items[i]))
            VEC_PUSH(arguments->arena, shards, arguments->operands.items[i]);
    merge_stores(&store, shards.items, shards.count);
    compare_exhibits(&store, setup->rules, &setup->house,
                     identity_of_auditor(setup->rules, &setup->house, &setup->scanning));
    const char *merged = phrase_count(arguments->arena, shards.count, "store");
    return storing_finish(&store, arguments->arena, arena_printf(arguments->arena, "%s merged", merged));
}

static int run(const Arguments *arguments) {
    Setup setup;
    const char *path = storing_path(arguments);
    if (!path || !check_shards(arguments) || !setup_load(&setup, arguments))
        return EXIT_TROUBLE;
    bool is_done = merge_into(path, arguments, &setup);
    setup_free(&setup);
    return is_done ? EXIT_CLEAN : EXIT_TROUBLE;
}

const Command COMMAND_MERGE = {
    .name = "merge",
    .operands = "STORE... --db FILE",
    .summary = "join the stores of several sweeps, and compare all their exhibits",
    .options = (const Option *const[]){&OPTION_DB, &OPTION_RULES, &OPTION_CONFIG, &OPTION_NO_CONFIG, NULL},
    .details =
        "An exhibit replaces an earlier one of the same path. The rules matter only to the comparisons.\n\n"
        "Example:\n"
        "  parallel rfaudit sweep filings/ --shard {}/4 --db part-{}.db ::: 1 2 3 4\n"
        "  rfaudit merge part-*.db --db filings.db\n",
    .run = run,
};
