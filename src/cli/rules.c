#include "base/spelling.h"
#include "cli/output.h"
#include "cli/setup.h"
#include "report/escape.h"
#include "report/phrases.h"
#include "report/table.h"
#include "rules/catalog.h"

#include <math.h>
#include <string.h>

static int list_rules(Buffer *out, const rfa_rules *rules, const char *name) {
    (void)name;
    TextTable sets = {.arena = out->arena, .alignment = "lllll"};
    TEXT_TABLE_ROW(&sets, "RULE SET", "KIND", "VERSION", "FROM", "TITLE");
    const RuleSetInfo *set;
    for (size_t i = 0; (set = rules_set_at(rules, i)); i++)
        TEXT_TABLE_ROW(&sets, set->id,
                       set->extends     ? "extension"
                       : set->is_method ? "method"
                                        : "shared",
                       set->version, set->origin, set->title);
    text_table_write(&sets, "", out);
    buffer_putc(out, '\n');

    TextTable findings = {.arena = out->arena, .alignment = "lll"};
    TEXT_TABLE_ROW(&findings, "FINDING", "SEVERITY", "MEANING");
    const FindingInfo *finding;
    for (size_t i = 0; (finding = rules_finding_at(rules, i)); i++)
        TEXT_TABLE_ROW(&findings, finding->id, rfa_severity_name(finding->severity), finding->summary);
    text_table_write(&findings, "", out);
    return EXIT_CLEAN;
}

static int complain_of_name(Arena *arena, const rfa_rules *rules, const char *name, bool findings_too) {
    Spelling spelling = {.arena = arena, .typed = name};
    for (size_t i = 0; rules_set_at(rules, i); i++)
        spelling_offer(&spelling, rules_set_at(rules, i)->id);
    for (size_t i = 0; findings_too && rules_finding_at(rules, i); i++)
        spelling_offer(&spelling, rules_finding_at(rules, i)->id);
    complain("there is no rule set%s '%s'; %s", findings_too ? " or finding" : "", name,
             spelling_advice(&spelling));
    return EXIT_TROUBLE;
}

static void put_lines(Buffer *out, const char *text) {
    while (*text) {
        size_t length = strcspn(text, "\n");
        escape_terminal_span(out, text, length - (length && text[length - 1] == '\r'));
        buffer_putc(out, '\n');
        text += length + (text[length] == '\n');
    }
}

static int show_rule(Buffer *out, const rfa_rules *rules, const char *name) {
    const RuleSetInfo *set;
    for (size_t i = 0; (set = rules_set_at(rules, i)); i++) {
        if (strcmp(set->id, name) != 0)
            continue;
        if (out->length)
            put_lines(out, arena_printf(out->arena, "--- # %s", set->origin));
        put_lines(out, set->yaml);
    }
    const FindingInfo *finding = out->length ? NULL : rules_finding(rules, name);
    if (finding)
        put_lines(out, arena_printf(out->arena, "%s (%s): %s", finding->id,
                                    rfa_severity_name(finding->severity), finding->summary));
    return out->length ? EXIT_CLEAN : complain_of_name(out->arena, rules, name, true);
}

static bool has_set(const rfa_rules *rules, const char *name) {
    for (size_t i = 0; rules_set_at(rules, i); i++)
        if (strcmp(rules_set_at(rules, i)->id, name) == 0)
            return true;
    return false;
}

static void write_failure(Buffer *out, const ExampleResult *example) {
    escape_terminal(out, arena_printf(out->arena, "%s:%u: error: an example of %s in %s expects ",
                                      example->origin, example->line, example->rule, example->set));
    buffer_put_number(out, example->expected, 9);
    buffer_puts(out, ", but the rule gives ");
    if (isnan(example->computed))
        buffer_puts(out, "no value");
    else
        buffer_put_number(out, example->computed, 9);
    buffer_putc(out, '\n');
}

static int test_rules(Buffer *out, const rfa_rules *rules, const char *name) {
    if (name && !has_set(rules, name))
        return complain_of_name(out->arena, rules, name, false);
    ExampleResults examples = rules_run_examples(out->arena, rules);
    size_t count = 0, failed = 0;
    for (size_t i = 0; i < examples.count; i++) {
        if (name && strcmp(examples.items[i].set, name) != 0)
            continue;
        count++;
        if (!examples.items[i].passed) {
            failed++;
            write_failure(out, &examples.items[i]);
        }
    }
    buffer_printf(out, "%s: %zu passed, %zu failed\n", phrase_count(out->arena, count, "example"),
                  count - failed, failed);
    return failed ? EXIT_FINDINGS : EXIT_CLEAN;
}

typedef struct {
    const char *name, *usage;
    size_t least_names, most_names;
    int (*run)(Buffer *out, const rfa_rules *rules, const char *name);
} Action;

static const Action ACTIONS[] = {
    {"list", "list", 0, 0, list_rules},
    {"show", "show NAME", 1, 1, show_rule},
    {"test", "test [SET]", 0, 1, test_rules},
};

/* NULL after complaining. */
static const Action *find_action(const Arguments *arguments) {
    size_t count = arguments->operands.count;
    Spelling spelling = {.arena = arguments->arena, .typed = count ? arguments->operands.items[0] : "list"};
    size_t names = count ? count - 1 : 0;
    for (size_t i = 0; i < COUNT_OF(ACTIONS); i++) {
        const Action *action = &ACTIONS[i];
        spelling_offer(&spelling, action->name);
        if (strcmp(action->name, spelling.typed) != 0)
            continue;
        if (names >= action->least_names && names <= action->most_names)
            return action;
        complain("usage: rfaudit rules %s", action->usage);
        return NULL;
    }
    complain("rules has no action '%s'; %s", spelling.typed, spelling_advice(&spelling));
    return NULL;
}

static int run(const Arguments *arguments) {
    const Action *action = find_action(arguments);
    Setup setup;
    if (!action || !setup_load(&setup, arguments))
        return EXIT_TROUBLE;
    Buffer out = {.arena = arguments->arena};
    int status =
        action->run(&out, setup.rules, arguments->operands.count > 1 ? arguments->operands.items[1] : NULL);
    setup_free(&setup);
    return output_print(&out) ? status : EXIT_TROUBLE;
}

const Command COMMAND_RULES = {
    .name = "rules",
    .operands = "list | show NAME | test [SET]",
    .summary = "list, show and test the rule sets",
    .options = (const Option *const[]){&OPTION_RULES, &OPTION_CONFIG, &OPTION_NO_CONFIG, NULL},
    .details = "Actions:\n"
               "  list  the rule sets and findings in force\n"
               "  show  a rule set's YAML, or what a finding means\n"
               "  test  run the examples that the rules carry; ends with 1 if one fails\n\n"
               "Examples:\n"
               "  rfaudit rules list --rules strict\n"
               "  rfaudit rules show kdb447498-v06\n"
               "  rfaudit rules test --rules our-limits.yaml\n",
    .run = run,
};
