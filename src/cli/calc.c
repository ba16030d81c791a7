#include "audit/calculator.h"
#include "cli/output.h"
#include "cli/setup.h"
#include "report/calculation.h"

#include <string.h>

/* Without their dashes, the names are the calculator's kinds and conditions. */
static const Option FREQUENCY = {"--frequency", 0, "VALUE", "such as 2480MHz; required"};
static const Option POWER = {"--power", 0, "VALUE", "conducted power, such as 4dBm or 2.5mW; required"};
static const Option DISTANCE = {"--distance", 0, "VALUE", "separation from the body, such as 5mm; required"};
static const Option TOLERANCE = {"--tolerance", 0, "VALUE", "tune-up tolerance, such as 1dB"};
static const Option GAIN = {"--gain", 0, "VALUE", "antenna gain, such as 2dBi"};
static const Option LOSS = {"--loss", 0, "VALUE", "cable loss, such as 0.5dB"};
static const Option DUTY_CYCLE = {"--duty-cycle", 0, "VALUE", "such as 50%"};
static const Option EXTREMITY = {"--extremity", 0, NULL, "the device is worn on a limb (10-g SAR)"};
static const Option OCCUPATIONAL = {"--occupational", 0, NULL, "the limits for controlled exposure apply"};
static const Option FORMAT = {"--format", 'f', "NAME", "text (default) or json"};

static const Option *const REQUIRED[] = {&FREQUENCY, &POWER, &DISTANCE};
static const Option *const INPUTS[] = {&FREQUENCY, &POWER, &DISTANCE, &TOLERANCE, &GAIN, &LOSS, &DUTY_CYCLE};
static const Option *const CONDITIONS[] = {&EXTREMITY, &OCCUPATIONAL};

static bool check_usage(const Arguments *arguments, const char *format) {
    if (arguments->operands.count)
        return complain("calc takes only options, not '%s'; write a value without a space, as in 2480MHz",
                        arguments->operands.items[0]);
    for (size_t i = 0; i < COUNT_OF(REQUIRED); i++)
        if (!arguments_value(arguments, REQUIRED[i]))
            return complain(
                "calc needs %s; for example: rfaudit calc --frequency 2480MHz --power 4dBm --distance 5mm",
                REQUIRED[i]->name);
    return !format || strcmp(format, "text") == 0 || strcmp(format, "json") == 0 ||
           complain("there is no format '%s'; choose from text, json", format);
}

static bool calculate(const Arguments *arguments, const Setup *setup, CalculatorOutcomes *outcomes) {
    CalculatorInput inputs[COUNT_OF(INPUTS)];
    size_t input_count = 0;
    for (size_t i = 0; i < COUNT_OF(INPUTS); i++) {
        const char *text = arguments_value(arguments, INPUTS[i]);
        if (text)
            inputs[input_count++] = (CalculatorInput){INPUTS[i]->name + 2, text};
    }
    const char *conditions[COUNT_OF(CONDITIONS) + 1] = {0};
    for (size_t i = 0, count = 0; i < COUNT_OF(CONDITIONS); i++)
        if (arguments_value(arguments, CONDITIONS[i]))
            conditions[count++] = CONDITIONS[i]->name + 2;
    const char *refusal = calculator_run(arguments->arena, setup->rules, setup->scanning.method, inputs,
                                         input_count, conditions, outcomes);
    return !refusal || complain("%s", refusal);
}

/* Methods are alternatives, so one that passes is enough. */
static int exit_status(const CalculatorOutcomes *outcomes) {
    for (size_t i = 0; i < outcomes->count; i++)
        if (calculation_passes(&outcomes->items[i]))
            return EXIT_CLEAN;
    return outcomes->count ? EXIT_FINDINGS : EXIT_NOTHING_RECOMPUTED;
}

static int run(const Arguments *arguments) {
    const char *format = arguments_value(arguments, &FORMAT);
    Setup setup;
    if (!check_usage(arguments, format) || !setup_load(&setup, arguments))
        return EXIT_TROUBLE;
    CalculatorOutcomes outcomes = {0};
    Buffer out = {.arena = arguments->arena};
    bool calculated = calculate(arguments, &setup, &outcomes);
    if (calculated && format && strcmp(format, "json") == 0)
        calculation_write_json(&out, &outcomes);
    else if (calculated)
        calculation_write_text(&out, &outcomes, setup.rules);
    setup_free(&setup);
    return calculated && output_print(&out) ? exit_status(&outcomes) : EXIT_TROUBLE;
}

const Command COMMAND_CALC = {
    .name = "calc",
    .operands = "",
    .summary = "hold one transmitter against every method that applies",
    .options = (const Option *const[]){&FREQUENCY, &POWER, &DISTANCE, &TOLERANCE, &GAIN, &LOSS, &DUTY_CYCLE,
                                       &EXTREMITY, &OCCUPATIONAL, &FORMAT, &OPTION_METHOD, &OPTION_RULES,
                                       &OPTION_CONFIG, &OPTION_NO_CONFIG, NULL},
    .details = "Ends with 0 if a test passes, 1 if none does, and 3 if none applies. Add --method to ask "
               "about one method.\n\n"
               "Examples:\n"
               "  rfaudit calc --frequency 2480MHz --power 4dBm --tolerance 1dB --gain 2dBi --distance 5mm\n"
               "  rfaudit calc --frequency 915MHz --power 1W --gain 6dBi --distance 20cm --method fcc-mpe\n",
    .run = run,
};
