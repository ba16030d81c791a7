/* Each finding, with an exhibit that must raise it and a near miss that must not. */
#include "support/exhibits.h"

#define MEASURED "Mode|Frequency (MHz)|Measured power (dBm)|Tune-up limit (dBm)\n"
#define MPE_LIMITS                                                                                           \
    MPE "Frequency range (MHz)|E field (V/m)|H field (A/m)|Power density (mW/cm2)|Averaging time "           \
        "(minutes)\n"                                                                                        \
        "0.3-1.34|614|1.63|100|30\n"
#define APPENDIX_A                                                                                           \
    V06 "MHz|5|10|15|20|25|mm\n150|39|77|116|155|194\n450|22|45|67|89|112\n835|16|33|49|66|82\n"

static const Case cases[] = {
    {"arithmetic", V06_TABLE "2480|4.00|5|1.62|3.0\n", "error arithmetic at 1.62", .wrong = "1.62",
     .right = 1.2598, .says = "the conclusion stands", .verdict = "complies"},
    {"arithmetic: right", V06_TABLE "2480|4.00|5|1.26|3.0\n", .ok = "1.26", .verdict = "complies",
     .share = 1.3 / 3},
    {"arithmetic: one mistake is one finding",
     V06 "Frequency (MHz)|Tune-up power (dBm)|Tune-up power (mW)|Distance (mm)|Exclusion value\n"
         "2480|6.00|4.98|5|1.57\n",
     "error arithmetic at 4.98", .ok = "1.57", .right = 3.9811},
    {"arithmetic: a change of verdict comes first", MPE_TABLE "2437|33.00|6.00|20|0.7803|1.0\n",
     "error exceeds-limit at 0.7803; error arithmetic at 0.7803", .right = 1.5803,
     .says = "this changes the verdict: power density", .verdict = "exceeds"},

    {"exceeds-limit", MPE_TABLE "915|30.00|6.00|20|0.7920|0.61\n", "error exceeds-limit at 0.7920",
     .ok = "0.7920 0.61", .verdict = "exceeds", .share = 1.2984},
    {"exceeds-limit: the same power at 2437 MHz", MPE_TABLE "2437|30.00|6.00|20|0.7920|1.0\n",
     .verdict = "complies"},
    {"exceeds-limit: only by the prescribed rounding", V06_TABLE "2402|9.6|5|2.98|3.0\n",
     "error exceeds-limit at 2.98", .ok = "2.98", .says = "3.1", .verdict = "exceeds", .share = 3.1 / 3},
    {"exceeds-limit: 9.4 mW rounds down", V06_TABLE "2402|9.4|5|2.91|3.0\n", .verdict = "complies",
     .share = 2.8 / 3},
    {"exceeds-limit: 3.03 rounds to the limit", V06_TABLE "2300|10|5|3.03|3.0\n", .verdict = "complies",
     .share = 1},

    {"power-above-tune-up", V06 MEASURED "GFSK|2402|3.80|4.0\nGFSK|2480|4.31|4.0\n",
     .alarms = "error power-above-tune-up at 4.31"},
    {"power-above-tune-up: equal", V06 MEASURED "GFSK|2402|3.80|4.0\nGFSK|2480|4.00|4.0\n", .alarms = ""},
    {"power-above-tune-up: across tables",
     V06 "Mode|Measured power (dBm)\nGFSK|4.31\n8DPSK|2.65\n\nMode|Target power (dBm)\nGFSK|4±1\n8DPSK|1±1\n",
     .alarms = "error power-above-tune-up at 2.65"},
    {"power-above-tune-up: only above another mode's",
     V06 "Mode|Measured power (dBm)\nGFSK|4.31\n8DPSK|1.65\n\nMode|Target power (dBm)\nGFSK|4±1\n8DPSK|1±1\n",
     .alarms = ""},

    {"not-worst-case: power",
     V06 "Mode|Frequency (MHz)|Tune-up limit (dBm)\nGFSK|2480|7.0\n8DPSK|2480|4.0\n\n"
         "Frequency (MHz)|Tune-up power (dBm)|Distance (mm)|Exclusion value\n2480|4.0|5|0.79\n",
     "warning not-worst-case at 4.0", .ok = "0.79", .says = "7"},
    {"not-worst-case: the highest is used",
     V06 "Mode|Frequency (MHz)|Tune-up limit (dBm)\nGFSK|2480|7.0\n8DPSK|2480|4.0\n\n"
         "Frequency (MHz)|Tune-up power (dBm)|Distance (mm)|Exclusion value\n2480|7.0|5|1.58\n",
     .ok = "1.58"},
    {"not-worst-case: gain",
     "Antenna type|Gain (dBi)\nPCB|2.0\nDipole|5.0\n\n" MPE_TABLE "2437|20.00|2.00|20|0.0315|1.0\n",
     "warning not-worst-case at 2.00", .ok = "0.0315"},
    {"not-worst-case: a higher gain is used",
     "Maximum antenna gain: 1.8 dBi\n" MPE_TABLE "2437|20.00|2.00|20|0.0315|1.0\n", .ok = "0.0315"},

    {"input-mismatch: frequency",
     V06 "Channel|Frequency (MHz)|Tune-up power (mW)\nLow|2402|2.00\nMiddle|2440|3.00\nHigh|2480|2.50\n\n"
         "Middle channel: (3.00 mW / 5 mm) × √2.404 GHz = 0.93 < 3.0\n",
     "warning input-mismatch at 2.404", .ok = "0.93"},
    {"input-mismatch: 2.441 GHz for 2440 MHz",
     V06 "Channel|Frequency (MHz)|Tune-up power (mW)\nLow|2402|2.00\nMiddle|2440|3.00\nHigh|2480|2.50\n\n"
         "Low: (2.00 mW / 5 mm) × √2.402 GHz = 0.62\nMiddle: (3.00 mW / 5 mm) × √2.441 GHz = 0.94\nHigh: "
         "(2.50 mW / 5 mm) × √2.480 GHz = 0.79\n",
     "warning input-mismatch at 2.441", .says = "2440"},
    {"input-mismatch: gain", "Antenna gain: 5.0 dBi\n" MPE_TABLE "2437|20.00|2.00|20|0.0315|1.0\n",
     "warning input-mismatch at 2.00", .ok = "0.0315"},
    {"input-mismatch: a frequency rounded up is conservative",
     V06 "Frequency: 2480 MHz\nTune-up power: 3.00 mW\n\n(3.00 mW / 5 mm) × √2.5 GHz = 0.95 < 3.0\n",
     .ok = "0.95"},
    {"input-mismatch: distance",
     V06 "Separation distance: 5 mm\nFrequency: 2480 MHz\nTune-up power: 3.00 mW\n\n"
         "(3.00 mW / 10 mm) × √2.48 GHz = 0.47 < 3.0\n",
     "warning input-mismatch at 10", .ok = "0.47"},
    {"input-mismatch: a shorter distance is conservative",
     V06 "Separation distance: 10 mm\nFrequency: 2480 MHz\nTune-up power: 3.00 mW\n\n"
         "(3.00 mW / 5 mm) × √2.48 GHz = 0.94 < 3.0\n",
     .ok = "0.94"},
    {"input-mismatch: channel",
     V06 "Mode|Channel|Frequency (MHz)|Power (dBm)\n802.11b|1|2412|8.1\n802.11b|6|2442|8.3\n",
     .alarms = "warning input-mismatch at 6"},
    {"input-mismatch: the right channel",
     V06 "Mode|Channel|Frequency (MHz)|Power (dBm)\n802.11b|1|2412|8.1\n802.11b|7|2442|8.3\n", .alarms = ""},

    {"out-of-scope: below 100 MHz", V06_TABLE "13.56|20.00|5|0.466|3.0\n", "warning out-of-scope at 0.466",
     .ok = "0.466"},
    {"out-of-scope: above 6 GHz", V06_TABLE "6489.6|2.00|5|1.02|3.0\n", "warning out-of-scope at 1.02",
     .ok = "1.02"},
    {"out-of-scope: just inside", V06_TABLE "5995|2.00|5|0.98|3.0\n", .ok = "0.98"},
    {"out-of-scope: MPE closer than 20 cm", MPE_TABLE "2437|10.00|2.00|5|0.0504|1.0\n",
     "warning out-of-scope at 0.0504", .ok = "0.0504"},
    {"out-of-scope: MPE at 20 cm", MPE_TABLE "2437|10.00|2.00|20|0.00315|1.0\n", .ok = "0.00315"},
    {"out-of-scope: within λ/2π",
     EXEMPTION "Frequency (MHz)|ERP (mW)|Distance (m)|ERP threshold (mW)\n50|20.0|0.5|957.5\n",
     "warning out-of-scope at 957.5", .ok = "957.5"},

    {"unit-slip",
     V06 "Frequency (MHz)|Tune-up power (dBm)|Tune-up power (W)\n2402|4.00|2.512\n2480|5.00|3.162\n",
     "warning unit-slip at 2.512", .says = "mW"},
    {"unit-slip: really watts",
     V06 "Frequency (MHz)|Tune-up power (dBm)|Tune-up power (W)\n2402|4.00|0.002512\n2480|5.00|0.003162\n",
     .ok = "0.002512 0.003162"},

    {"fcc-id-conflict", ID "Model T1\nFCC ID: 2AXYZ-T2\n", .alarms = "warning fcc-id-conflict at 2AXYZ-T2"},
    {"fcc-id-conflict: repeated", ID "Model T1\n" ID, .alarms = ""},
    {"fcc-id-conflict: a module's", ID "Contains FCC ID: 2AXYW-M9\n", .alarms = ""},
    {"fcc-id-syntax: a zero in the grantee code", "FCC ID: 2A0YZ-T1\n",
     .alarms = "warning fcc-id-syntax at 2A0YZ-T1"},
    {"fcc-id-syntax: the letter O", "FCC ID: 2AOYZ-T1\n", .alarms = ""},
    {"fcc-id-syntax: 15 characters of product code", "FCC ID: XYZ-ABCDEFGHIJKLM5\n",
     .alarms = "warning fcc-id-syntax at XYZ-ABCDEFGHIJKLM5"},
    {"fcc-id-syntax: 14", "FCC ID: XYZ-ABCDEFGHIJKL5\n", .alarms = ""},

    {"misquoted-rule: limits", MPE_LIMITS "30-300|27.5|0.073|0.2|30\n300-1500|-|-|f/150|30\n",
     "warning misquoted-rule at f/150", .says = "f/1500"},
    {"misquoted-rule: limits copied well", MPE_LIMITS "30-300|27.5|0.073|0.2|30\n300-1500|-|-|f/1500|30\n",
     .alarms = ""},
    {"misquoted-rule: thresholds", APPENDIX_A "2450|10|19|92|38|48\n", "warning misquoted-rule at 92",
     .says = "29"},
    {"misquoted-rule: thresholds copied well", APPENDIX_A "2450|10|19|29|38|48\n", .alarms = ""},
    {"misquoted-rule: a mangled table is left alone", APPENDIX_A "1900 11|2233|44 54\n24501019|29|3848\n",
     .alarms = ""},

    {"prescribed-rounding", V06_TABLE "2480|3.162|5|0.996|3.0\n", .ok = "0.996",
     .note = "prescribed-rounding"},
    {"prescribed-rounding: once for all rows", V06_TABLE "2480|3.162|5|0.996|3.0\n2402|2.512|5|0.779|3.0\n",
     .note = "prescribed-rounding"},
    {"prescribed-rounding: applied", V06_TABLE "2480|3.162|5|0.9|3.0\n", .ok = "0.9",
     .no_note = "prescribed-rounding"},
    {"no-tune-up",
     V06 "Frequency (MHz)|Measured power (mW)|Distance (mm)|Exclusion value\n2480|4.00|5|1.26\n",
     .note = "no-tune-up"},
    {"no-tune-up: given", V06_TABLE "2480|4.00|5|1.26|3.0\n", .no_note = "no-tune-up"},
    {"no-fcc-id", "The output power is 3.0 dBm (2.00 mW).\n", .ok = "2.00", .note = "no-fcc-id"},
    {"no-fcc-id: given", ID "The output power is 3.0 dBm (2.00 mW).\n", .no_note = "no-fcc-id"},
    {"unchecked: an input is missing", MPE "The power density at 20 cm is 0.0315 mW/cm2.\n",
     .unchecked = "0.0315", .note = "unchecked", .verdict = "undetermined"},
    {"unchecked: all is recomputed",
     MPE "The EIRP is 158.5 mW. The power density at 20 cm is 0.0315 mW/cm2.\n", .ok = "0.0315",
     .no_note = "unchecked"},
    {"a title's number is no distance",
     MPE "## 6.1 Millimetre-wave sensor\n\n"
         "Frequency (GHz)|EIRP (mW)|Distance (cm)|Power density (mW/cm2)\n60.5|2.24|20|0.000446\n",
     .ok = "0.000446"},
    {"an example's power is not the device's",
     V06
     "For example, a radio of 1000 mW would need a test.\n\nThe threshold is 9.58 mW at 5 mm and 2450 MHz.\n",
     .ok = "9.58"},
    {"the rest of a stacked fraction is no equation",
     V06 "    1.94 mW\n   ---------  x  sqrt(2.475 GHz)  =  0.61\n     5 mm\n", .alarms = ""},
    {"a summary's copy convicts no input",
     MPE_TABLE "2412|18.00|2.84|20|0.02414|1.0\n5180|14.00|4.12|20|0.01290|1.0\n\n"
               "Antenna gain is 2.84 dBi at 2.4 GHz and 4.12 dBi at 5 GHz. Worst case 0.02414 mW/cm2.\n",
     .ok = "0.01290"},
    {"unchecked: nothing to recompute", ID "This letter authorises our agent to sign for us.\n",
     .says = "nothing in this text could be recomputed", .verdict = "undetermined", .methods = ""},
};

int main(void) {
    return RUN_CASES(cases);
}
