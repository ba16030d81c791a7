#include "base/spelling.h"
#include "cli/command.h"
#include "cli/output.h"
#include "report/table.h"
#include "rfaudit.h"

#include <string.h>
#include <unistd.h>

static const Command *const COMMANDS[] = {
    &COMMAND_CHECK, &COMMAND_EXTRACT, &COMMAND_CALC,  &COMMAND_RULES,
    &COMMAND_SWEEP, &COMMAND_REPORT,  &COMMAND_MERGE,
};

static Buffer overview(Arena *arena) {
    Buffer help = {.arena = arena};
    buffer_puts(&help, "rfaudit re-checks the arithmetic of RF exposure exhibits.\n\n"
                       "Usage: rfaudit COMMAND [OPTION]...\n\nCommands:\n");
    TextTable table = {.arena = arena, .alignment = "ll"};
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++)
        TEXT_TABLE_ROW(&table, COMMANDS[i]->name, COMMANDS[i]->summary);
    text_table_write(&table, "  ", &help);
    buffer_puts(
        &help,
        "\nExamples:\n"
        "  rfaudit check exhibit.pdf\n"
        "  rfaudit check exhibit.docx --output report.html\n"
        "  rfaudit calc --frequency 2480MHz --power 4dBm --distance 5mm\n\n"
        "'rfaudit COMMAND --help' lists a command's options; 'rfaudit --version' shows the version.\n");
    return help;
}

static void add_option(TextTable *table, const Option *option) {
    const char *letter = option->letter ? arena_printf(table->arena, "-%c,", option->letter) : "";
    TEXT_TABLE_ROW(
        table,
        arena_printf(table->arena, "%3s %s %s", letter, option->name, option->value ? option->value : ""),
        option->help);
}

static Buffer command_help(Arena *arena, const Command *command) {
    Buffer help = {.arena = arena};
    buffer_printf(&help, "rfaudit %s: %s\n\nUsage: rfaudit %s [OPTION]... %s\n\nOptions:\n", command->name,
                  command->summary, command->name, command->operands);
    TextTable table = {.arena = arena, .alignment = "ll"};
    for (const Option *const *option = command->options; *option; option++)
        add_option(&table, *option);
    add_option(&table, &OPTION_HELP);
    text_table_write(&table, "  ", &help);
    buffer_printf(&help, "\n%s", command->details);
    return help;
}

static int print(Buffer text) {
    return output_print(&text) ? EXIT_CLEAN : EXIT_TROUBLE;
}

/* NULL after complaining. */
static const Command *find_command(Arena *arena, const char *name) {
    Spelling spelling = {.arena = arena, .typed = name};
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (strcmp(COMMANDS[i]->name, name) == 0)
            return COMMANDS[i];
        spelling_offer(&spelling, COMMANDS[i]->name);
    }
    spelling_offer(&spelling, "--help");
    spelling_offer(&spelling, "--version");
    if (access(name, F_OK) == 0)
        complain("'%s' is not a command; to audit it, run: rfaudit check %s", name, name);
    else
        complain("there is no command '%s'; %s", name, spelling_advice(&spelling));
    return NULL;
}

static int dispatch(Arena *arena, int argc, char **argv) {
    if (argc < 2) {
        Buffer help = overview(arena);
        (void)fputs(buffer_string(&help), stderr);
        return EXIT_TROUBLE;
    }
    if (strcmp(argv[1], "--version") == 0 || strcmp(argv[1], "-V") == 0) {
        Buffer version = {.arena = arena};
        buffer_printf(&version, "rfaudit %s\n", rfa_version());
        return print(version);
    }
    bool wants_help =
        strcmp(argv[1], "help") == 0 || strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0;
    if (wants_help && argc == 2)
        return print(overview(arena));

    const Command *command = find_command(arena, argv[wants_help ? 2 : 1]);
    Arguments arguments = {.arena = arena};
    if (!command || (!wants_help && !arguments_parse(command, argc - 1, argv + 1, &arguments)))
        return EXIT_TROUBLE;
    if (wants_help || arguments_value(&arguments, &OPTION_HELP))
        return print(command_help(arena, command));
    return command->run(&arguments);
}

int main(int argc, char **argv) {
    Arena arena = {0};
    int status = dispatch(&arena, argc, argv);
    arena_free(&arena);
    return status;
}
