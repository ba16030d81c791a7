#include "property/sheet.h"

#include <math.h>
#include <string.h>

/* Each row is worked out from the same `choices`, so all rows have the same columns and headings. */
typedef struct {
    Sheet *sheet;
    Random *inputs;
    Random choices;
    size_t row;
    Mistake mistake;
    bool carries_digits; /* as a spreadsheet does; else each step starts from the printed figures */
} Working;

typedef struct {
    double value; /* for the next step */
    double exact; /* from the first inputs */
    unsigned column;
} Number;

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

static const char *choose(Working *working, const char *const *words) {
    size_t count = 0;
    while (words[count])
        count++;
    return words[random_below(&working->choices, count)];
}

static bool toss(Working *working) {
    return random_below(&working->choices, 2);
}

static double between(Random *random, double low, double high, double step) {
    return low + step * (double)random_below(random, (size_t)lround((high - low) / step) + 1);
}

static Number put(Working *working, const char *const *headings, const char *unit, int decimals,
                  Number number) {
    size_t index = working->sheet->column_count++;
    Column *column = &working->sheet->columns[index];
    Figure figure = {lround(number.value * pow(10, decimals)), decimals};
    if (working->mistake.percent && working->mistake.column == index && working->mistake.row == working->row)
        figure.digits = figure.digits * working->mistake.percent / 100;
    column->heading = choose(working, headings);
    column->unit = unit;
    column->figures[working->row] = figure;
    column->sources = number.column;
    column->is_derived = number.column != 0;
    return (Number){working->carries_digits ? number.value : (double)figure.digits / pow(10, decimals),
                    number.exact, 1U << index};
}

static Number given(Working *working, const char *const *headings, const char *unit, int decimals,
                    double value) {
    return put(working, headings, unit, decimals, (Number){value, value, 0});
}

static Number linear(Number level) {
    return (Number){pow(10, level.value / 10), pow(10, level.exact / 10), level.column};
}

static Number plus(Number a, Number b) {
    return (Number){a.value + b.value, a.exact + b.exact, a.column | b.column};
}

static Number times(Number a, Number b) {
    return (Number){a.value * b.value, a.exact * b.exact, a.column | b.column};
}

static Number over(Number a, Number b) {
    return (Number){a.value / b.value, a.exact / b.exact, a.column | b.column};
}

static Number fixed(double value, unsigned sources) {
    return (Number){value, value, sources};
}

static Number frequency_mhz(Working *working) {
    static const struct {
        const char *modes[MOST_ROWS];
        double low, high;
    } radios[] = {
        {{"GFSK", "DQPSK", "8DPSK", "BLE", "EDR"}, 2402, 2480},
        {{"802.11b", "802.11g", "802.11n", "802.11ax", "Zigbee"}, 2412, 2462},
        {{"802.11a", "802.11n", "802.11ac", "802.11ax", "SRD"}, 5180, 5795},
        {{"LoRa", "FSK", "OOK", "Sigfox", "RFID"}, 903, 927},
    };
    size_t radio = random_below(&working->choices, COUNT_OF(radios));
    working->sheet->modes[working->row] = radios[radio].modes[working->row];
    return given(working, WORDS("Frequency", "Freq.", "Channel frequency", "Operating frequency"), "MHz", 0,
                 between(working->inputs, radios[radio].low, radios[radio].high, 1));
}

static Number distance_mm(Working *working, double low, double high, double step) {
    return given(working, WORDS("Distance", "Separation distance", "Separation", "Min. distance"), "mm", 0,
                 between(&working->choices, low, high, step));
}

static Number maximum_dbm(Working *working, double low, double high) {
    const char *const *maximum =
        WORDS("Max. tune-up power", "Tune-up limit", "Maximum power incl. tolerance");
    if (toss(working))
        return given(working, maximum, "dBm", 2, between(working->inputs, low, high, 0.01));
    Number target = given(working, WORDS("Target power", "Nominal power"), "dBm", 1,
                          between(working->inputs, low, high - 2, 0.1));
    Number tolerance = given(working, WORDS("Tolerance", "Tune-up tolerance"), "dB", 1,
                             between(&working->choices, 0.5, 2, 0.5));
    return put(working, maximum, "dBm", 1, plus(target, tolerance));
}

static Number power_mw(Working *working, Number level) {
    return put(working, WORDS("Max. tune-up power", "Max. power", "Output power"), "mW", 2 + toss(working),
               linear(level));
}

static Number gain_dbi(Working *working) {
    return given(working, WORDS("Antenna gain", "Gain", "Ant. gain"), "dBi", 2,
                 between(working->inputs, -2, 5, 0.01));
}

static Number eirp_mw(Working *working, Number level, Number gain) {
    const char *const *headings = WORDS("EIRP", "e.i.r.p.", "Max. EIRP");
    Number eirp = plus(level, gain);
    if (toss(working))
        eirp = put(working, headings, "dBm", 2, eirp);
    return put(working, headings, "mW", 2, linear(eirp));
}

/* Each method returns the row's share of its limit. */

static double sar_exclusion(Working *working) {
    working->sheet->title =
        choose(working, WORDS("SAR test exclusion by KDB 447498 D01 v06", "RF exposure evaluation"));
    working->sheet->method = "kdb447498-v06";
    Number frequency = frequency_mhz(working);
    Number power = power_mw(working, maximum_dbm(working, 0, 9));
    Number distance = distance_mm(working, 5, 15, 5);
    double root = sqrt(frequency.value / 1000);
    put(working, WORDS("Result", "Calculated value", "Exclusion value", "Calculation result"), "",
        2 + toss(working), times(over(power, distance), fixed(root, frequency.column)));
    if (toss(working))
        given(working, WORDS("Limit", "Threshold", "1-g SAR limit"), "", 1, 3.0);
    return round(round(power.exact) / distance.value * root * 10) / 10 / 3.0;
}

static double mpe(Working *working) {
    working->sheet->title = choose(working, WORDS("Maximum permissible exposure", "MPE by 47 CFR 1.1310"));
    working->sheet->method = "fcc-mpe";
    Number frequency = frequency_mhz(working);
    Number level = maximum_dbm(working, 15, 28);
    Number eirp;
    if (toss(working)) {
        Number power = power_mw(working, level);
        Number gain = linear(gain_dbi(working));
        eirp = times(power,
                     toss(working) ? gain : put(working, WORDS("Antenna gain", "Gain"), "numeric", 3, gain));
    } else {
        eirp = eirp_mw(working, level, gain_dbi(working));
    }
    Number distance = distance_mm(working, 200, 300, 50);
    Number density = put(working, WORDS("Power density", "MPE", "Calculated power density", "S"), "mW/cm2", 5,
                         over(eirp, fixed(4 * M_PI * pow(distance.value / 10, 2), distance.column)));
    Number limit = put(working, WORDS("Limit", "MPE limit", "Power density limit"), "mW/cm2", 3,
                       fixed(fmin(frequency.value / 1500, 1), frequency.column));
    if (toss(working))
        put(working, WORDS("Ratio", "MPE ratio"), "", 4, over(density, limit));
    return density.exact / limit.exact;
}

static double fcc_exemption(Working *working) {
    working->sheet->title =
        choose(working, WORDS("Exemption under 47 CFR 1.1307(b)(3)", "Exemption by KDB 447498 D04"));
    working->sheet->method = "fcc-exemption";
    bool is_sar_based = toss(working);
    Number frequency = frequency_mhz(working);
    Number level = is_sar_based ? maximum_dbm(working, 0, 10) : maximum_dbm(working, 12, 25);
    if (is_sar_based)
        power_mw(working, level);
    Number erp = plus(plus(level, gain_dbi(working)), fixed(-2.15, 0));
    if (toss(working))
        erp = put(working, WORDS("ERP", "Max. ERP"), "dBm", 2, erp);
    erp = put(working, WORDS("ERP", "Max. ERP"), "mW", 2, linear(erp));
    Number distance = is_sar_based ? distance_mm(working, 10, 40, 5) : distance_mm(working, 200, 500, 50);
    double ghz = frequency.value / 1000;
    double erp20 = ghz < 1.5 ? 2040 * ghz : 3060;
    double threshold = is_sar_based ? erp20 * pow(distance.value / 200, log10(erp20 * sqrt(ghz) / 60))
                                    : (ghz < 1.5 ? 12800 * ghz : 19200) * pow(distance.value / 1000, 2);
    put(working,
        is_sar_based ? WORDS("Pth", "Threshold", "SAR-based threshold")
                     : WORDS("ERP threshold", "Threshold ERP"),
        "mW", 2, fixed(threshold, frequency.column | distance.column));
    return (is_sar_based ? fmax(erp.exact, linear(level).exact) : erp.exact) / threshold;
}

static double rss_102(Working *working) {
    static const double rows[] = {835, 1900, 2450, 3500, 5800};
    static const double at_15_mm[2][5] = {{42, 18, 15, 16, 15}, {41, 18, 16, 15, 13}};
    bool is_issue_6 = toss(working);
    bool is_portable = toss(working);
    working->sheet->title =
        is_issue_6 ? "Exemption under RSS-102 Issue 6" : "Exemption under RSS-102 Issue 5";
    working->sheet->method = is_issue_6 ? "rss102-6" : "rss102-5";
    Number frequency = frequency_mhz(working);
    Number level = is_portable ? maximum_dbm(working, 0, 8) : maximum_dbm(working, 15, 28);
    Number eirp = eirp_mw(working, level, gain_dbi(working));
    Number distance = is_portable ? distance_mm(working, 15, 15, 1) : distance_mm(working, 250, 400, 50);
    size_t row = 0;
    while (rows[row + 1] < frequency.value)
        row++;
    const double *cell = &at_15_mm[is_issue_6][row];
    double limit = is_portable ? cell[0] + (cell[1] - cell[0]) * (frequency.value - rows[row]) /
                                               (rows[row + 1] - rows[row])
                               : 13.1 * pow(frequency.value, 0.6834);
    put(working, WORDS("Exemption limit", "Limit"), "mW", is_portable ? 2 : 1,
        fixed(limit, frequency.column | distance.column));
    return (is_portable ? fmax(eirp.exact, linear(level).exact) : eirp.exact) / limit;
}

Sheet generate_sheet(Random *random, Method method, Mistake mistake) {
    static double (*const methods[])(Working *) = {sar_exclusion, mpe, fcc_exemption, rss_102};
    for (;;) {
        Sheet sheet = {.row_count = 1 + random_below(random, MOST_ROWS)};
        Random choices = {random_below(random, SIZE_MAX)};
        bool carries_digits = random_below(random, 2);
        for (size_t row = 0; row < sheet.row_count; row++) {
            sheet.column_count = 0;
            double share = methods[method](&(Working){&sheet, random, choices, row, mistake, carries_digits});
            sheet.share = fmax(sheet.share, share);
        }
        if (sheet.share < 0.55) /* so that no planted mistake crosses the limit */
            return sheet;
    }
}
