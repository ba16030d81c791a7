#include "base/buffer.h"
#include "base/spelling.h"
#include "cli/command.h"

#include <getopt.h>
#include <string.h>

/* What getopt_long returns: OPERAND for an operand, FIRST_LONG plus the index for a long option. */
enum { OPERAND = 1, FIRST_LONG = 256 };

const Option OPTION_HELP = {"--help", 'h', NULL, "show this help"};

typedef VEC(const Option *) Options;

static const Option *find_option(const Options *options, int code) {
    for (size_t i = 0; i < options->count; i++)
        if (code == FIRST_LONG + (int)i || (code && code == options->items[i]->letter))
            return options->items[i];
    return NULL;
}

/* After getopt_long has refused `word`. */
static bool complain_of_option(const Command *command, const Options *options, const char *word,
                               Arena *arena) {
    const Option *known = find_option(options, optopt);
    if (known && known->value)
        return complain("%s needs a value: %s %s", known->name, known->name, known->value);
    if (known)
        return complain("%s takes no value", known->name);
    Spelling spelling = {.arena = arena, .typed = arena_copy(arena, word, strcspn(word, "="))};
    for (size_t i = 0; i < options->count; i++)
        spelling_offer(&spelling, options->items[i]->name);
    return complain("%s has no option '%s'; %s", command->name, spelling.typed, spelling_advice(&spelling));
}

bool arguments_parse(const Command *command, int argc, char **argv, Arguments *arguments) {
    Arena *arena = arguments->arena;
    Options options = {0};
    for (const Option *const *option = command->options; *option; option++)
        VEC_PUSH(arena, options, *option);
    VEC_PUSH(arena, options, &OPTION_HELP);

    struct option *names = ARENA_ARRAY(arena, struct option, options.count + 1);
    Buffer letters = {.arena = arena};
    buffer_puts(&letters, "-:"); /* operands in their order, and no messages */
    for (size_t i = 0; i < options.count; i++) {
        const Option *option = options.items[i];
        names[i] = (struct option){option->name + 2, option->value ? required_argument : no_argument, NULL,
                                   FIRST_LONG + (int)i};
        if (option->letter)
            buffer_printf(&letters, "%c%s", option->letter, option->value ? ":" : "");
    }

    while (optind < argc) {
        const char *word = argv[optind];
        int code = getopt_long(argc, argv, buffer_string(&letters), names, NULL);
        if (code == -1)
            break;
        const Option *option = find_option(&options, code);
        if (code == OPERAND)
            VEC_PUSH(arena, arguments->operands, optarg);
        else if (option)
            VEC_PUSH(arena, arguments->options, (GivenOption){option, option->value ? optarg : ""});
        else
            return complain_of_option(command, &options, word, arena);
    }
    for (int i = optind; i < argc; i++)
        VEC_PUSH(arena, arguments->operands, argv[i]);
    return true;
}

const char *arguments_value(const Arguments *arguments, const Option *option) {
    for (size_t i = arguments->options.count; i--;)
        if (arguments->options.items[i].option == option)
            return arguments->options.items[i].value;
    return NULL;
}
