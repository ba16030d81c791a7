/* Every calculation of every method, as a small exhibit. */
#include "support/exhibits.h"

#define MPE_EIRP MPE "Frequency (MHz)|EIRP (mW)|Distance (cm)|Power density (mW/cm2)|Limit (mW/cm2)"
#define RSS_COLUMNS "Frequency (MHz)|e.i.r.p. (mW)|Distance (mm)|Exemption limit (mW)\n"
#define ERP_COLUMNS "Frequency (MHz)|ERP (mW)|Distance (m)|ERP threshold (mW)\n"
#define BOTH_LIMITS                                                                                          \
    "Frequency (MHz)|EIRP (mW)|Distance (cm)|Power density (W/m2)|FCC limit (W/m2)|RSS-102 limit (W/m2)\n"

static const Case sar_exclusion[] = {
    {"value", V06_TABLE "2412|7.943|5|2.467|3.0\n", .ok = "2.467", .methods = "kdb447498-v06",
     .share = 2.5 / 3},
    {"5 mm floor", V06_TABLE "2412|7.943|3|2.467|3.0\n", .ok = "2.467", .share = 2.5 / 3},
    {"5 mm stands in", V06 "Frequency (MHz)|Tune-up power (mW)|Exclusion value\n2412|7.943|2.467\n",
     .ok = "2.467"},
    {"10-g limit", V06_TABLE "2480|20.00|5|6.30|7.5\n", .ok = "6.30", .verdict = "complies",
     .share = 6.3 / 7.5},
    {"spelled out in LaTeX", V06 "$$\\frac{3.16\\,mW}{5\\,mm}\\times\\sqrt{2.48} = 0.995 \\le 3.0$$\n",
     .ok = "0.995", .verdict = "complies"},
    {"spelled out on consecutive lines",
     V06 "(2.00 mW / 5 mm) × √2.402 GHz = 0.62\n(3.00 mW / 5 mm) × √2.441 GHz = 0.94\n(2.50 mW / 5 mm) × "
         "√2.480 GHz = 0.79\n",
     .ok = "0.62 0.94 0.79"},
    {"power threshold", V06 THRESHOLD_COLUMNS "2480|4.00|5|9.53\n", .ok = "9.53", .share = 4 / 9.525},
    {"threshold from Appendix A", V06 THRESHOLD_COLUMNS "2441|4.00|10|19\n", .ok = "19",
     .verdict = "complies"},
    {"the formula decides over Appendix A", V06 THRESHOLD_COLUMNS "2450|9.90|5|10\n",
     "error exceeds-limit at 10", .verdict = "exceeds"},
    {"beyond 50 mm, up to 1500 MHz", V06 THRESHOLD_COLUMNS "835|200.0|100|442.5\n", .ok = "442.5",
     .share = 200 / 442.49},
    {"beyond 50 mm, above 1500 MHz", V06 THRESHOLD_COLUMNS "2450|200.0|100|595.8\n", .ok = "595.8",
     .verdict = "complies"},
    {"below 100 MHz", V06 THRESHOLD_COLUMNS "13.56|20.0|5|442.97\n", .ok = "442.97", .share = 20 / 442.97},
    {"below 100 MHz, beyond 50 mm", V06 THRESHOLD_COLUMNS "13.56|20.0|100|948.2\n", .ok = "948.2",
     .verdict = "complies"},
    {"estimated SAR and its sum",
     V06 "Mode|Frequency (MHz)|Tune-up power (mW)|Distance (mm)|Estimated SAR (W/kg)\n"
         "BLE|2480|2.00|5|0.084\n802.11b|2462|8.00|5|0.335\n\nSimultaneous transmission: the sum of SAR is "
         "0.419 W/kg.\n",
     .ok = "0.084 0.335 0.419", .verdict = "complies"},
    {"the older 60/f",
     ID "The low threshold is 60/f(GHz) mW.\n\nFrequency (MHz)|Power (mW)|Threshold (mW)\n2480|4.00|24.19\n",
     .ok = "24.19", .methods = "kdb447498-v06", .share = 4 / 24.194},
};

static const Case mpe[] = {
    {"density", MPE_TABLE "2437|20.37|2.00|20|0.034334|1.0\n", .ok = "0.034334 1.0", .methods = "fcc-mpe",
     .share = 0.034334},
    {"density in W/m2",
     MPE "Frequency (MHz)|EIRP (W)|Distance (m)|Power density (W/m2)|Limit (W/m2)\n2437|1.000|0.2|1.989|10\n",
     .ok = "1.989", .share = 0.19894},
    {"density from the field",
     MPE "Frequency (MHz)|EIRP (W)|Distance (m)|E field (V/m)|Power density "
         "(mW/cm2)\n2437|1.000|0.2|27.39|0.1990\n",
     .ok = "27.39 0.1990", .verdict = "complies"},
    {"ground reflection",
     "A ground reflection factor of 2.56 applies.\n" MPE_EIRP "\n2437|1000|20|0.5093|1.0\n", .ok = "0.5093"},
    {"general limits",
     MPE_EIRP "\n13.56|100|20|0.0199|0.979\n146|100|20|0.0199|0.2\n433.92|100|20|0.0199|0.289\n",
     .ok = "0.979 0.2 0.289", .share = 0.099472},
    {"occupational limits",
     "Occupational/controlled exposure\n" MPE_EIRP "\n450|5000|20|0.995|1.50\n2437|5000|20|0.995|5.0\n",
     .ok = "1.50 5.0", .share = 0.66315},
    {"the wrong limit", MPE_EIRP "\n915|1000|20|0.1989|1.00\n", "error arithmetic at 1.00", .right = 0.61},
    {"safe distance",
     MPE "Frequency (MHz)|EIRP (dBm)|Limit (mW/cm2)|Safe distance (cm)\n915|36.00|0.610|22.79\n",
     .ok = "22.79"},
    {"highest gain",
     MPE "Frequency (MHz)|Power (mW)|Distance (cm)|Limit (mW/cm2)|Maximum allowed gain "
         "(dBi)\n915|500.0|20|0.610|7.88\n",
     .ok = "7.88"},
    {"margin", MPE_EIRP "|Margin (dB)\n2437|1000|20|0.1989|1.0|7.01\n", .ok = "7.01"},
    {"sum of ratios",
     MPE_EIRP
     "|Ratio\n915|1000|20|0.1989|0.610|0.326\n2437|2000|20|0.3979|1.000|0.398\n\nSum of ratios: 0.724\n",
     .ok = "0.326 0.398 0.724", .share = 0.72402},
    {"sum of ratios above 1",
     MPE_EIRP
     "|Ratio\n915|2000|20|0.3979|0.610|0.652\n2437|2000|20|0.3979|1.000|0.398\n\nSum of ratios: 1.050\n",
     "error exceeds-limit at 1.050", .ok = "1.050", .verdict = "exceeds"},
};

static const Case exemption[] = {
    {"1 mW",
     EXEMPTION "Frequency (MHz)|Tune-up power (dBm)|Tune-up power (mW)|Limit (mW)\n2480|-2.00|0.631|1\n",
     .ok = "0.631", .methods = "fcc-exemption", .share = 0.63096},
    {"Pth", EXEMPTION THRESHOLD_COLUMNS "2480|2.00|5|2.717\n915|2.00|5|8.133\n450|2.00|10|44.37\n",
     .ok = "2.717 8.133 44.37", .methods = "fcc-exemption", .share = 2 / 2.7172},
    {"Pth beyond 20 cm", EXEMPTION THRESHOLD_COLUMNS "915|500.0|300|1866.6\n", .ok = "1866.6"},
    {"Pth holds the ERP where that is higher",
     EXEMPTION "Frequency (MHz)|Tune-up power (mW)|Gain (dBi)|ERP (mW)|Distance (mm)|Pth "
               "(mW)\n2480|2.00|5.00|3.86|5|2.717\n",
     "error exceeds-limit at 2.717", .ok = "3.86", .verdict = "exceeds"},
    {"ERP threshold", EXEMPTION ERP_COLUMNS "2450|100.0|0.2|768.0\n915|100.0|0.2|468.5\n146|100.0|1|3830\n",
     .ok = "768.0 468.5 3830", .share = 100 / 468.48},
    {"λ/2π",
     EXEMPTION
     "Frequency (MHz)|λ/2π (m)|Distance (m)|ERP (W)|ERP threshold (W)\n433.92|0.110|0.2|0.010|0.222\n",
     .ok = "0.110 0.222"},
    {"sum over sources",
     EXEMPTION "Frequency (MHz)|Tune-up power (mW)|Distance (mm)|Pth "
               "(mW)|Ratio\n2480|1.50|5|2.717|0.552\n915|3.00|5|8.133|0.369\n\n"
               "Sum of ratios: 0.921\n",
     .ok = "0.552 0.369 0.921", .share = 0.92092},
};

static const Case rss_102[] = {
    {"Issue 5 table", RSS_5 RSS_COLUMNS "2450|3.00|10|7\n", .ok = "7", .methods = "rss102-5",
     .share = 3.0 / 7},
    {"Issue 5 between rows", RSS_5 RSS_COLUMNS "2402|3.00|5|4.26\n915|3.00|5|16.25\n", .ok = "4.26 16.25"},
    {"Issue 6 between rows", RSS_6 RSS_COLUMNS "2402|2.00|5|3.26\n915|2.00|5|19.87\n", .ok = "3.26 19.87",
     .methods = "rss102-6"},
    {"Issue 6 between columns", RSS_6 RSS_COLUMNS "2450|2.00|7|4.6\n", .ok = "4.6"},
    {"e.i.r.p. limits",
     RSS_5 "Frequency (MHz)|e.i.r.p. (W)|Distance (cm)|Exemption limit "
           "(W)\n902|0.500|25|1.370\n2402|0.500|25|2.676\n",
     .ok = "1.370 2.676", .share = 0.5 / 1.3704},
    {"reference level",
     RSS_6 "Frequency (MHz)|e.i.r.p. (W)|Distance (m)|Power density (W/m2)|Limit "
           "(W/m2)\n915|1.000|0.2|1.989|2.767\n",
     .ok = "1.989 2.767", .share = 0.71906},
    {"beside the FCC's limit", MPE BOTH_LIMITS "2402|1000|20|1.989|10.0|5.351\n", .ok = "1.989 10.0 5.351",
     .methods = "fcc-mpe rss102-5"},
};

static const Case conversions[] = {
    {"dBm, mW and W", ID "The output power is 4.5 dBm (2.818 mW). The rated power is 33 dBm (1.995 W).\n",
     .ok = "2.818 1.995", .methods = ""},
    {"dBi and numeric", ID "Antenna gain: 2.0 dBi (1.585 numeric)\n", .ok = "1.585"},
    {"dBd", ID "Antenna gain: 5.00 dBi (2.85 dBd)\n", .ok = "2.85"},
    {"tune-up maximum", ID "Mode|Target power (dBm)|Max. tune-up power (dBm)\nBLE|-6±1.5|-4.5\n",
     .ok = "-4.5"},
    {"EIRP and ERP",
     ID "Power (dBm)|Gain (dBi)|EIRP (dBm)|ERP (dBm)|ERP (mW)\n10.00|3.00|13.00|10.85|12.16\n",
     .ok = "13.00 10.85 12.16"},
    {"field strength at 3 m",
     ID "Frequency (MHz)|Field strength (dBuV/m at 3 m)|EIRP (dBm)|EIRP (mW)\n2440|90.00|-5.23|0.300\n",
     .ok = "-5.23 0.300"},
    {"field strength with 95.2", ID "Field strength: 90.00 dBuV/m at 3 m\nEIRP = 90.00 - 95.2 = -5.20 dBm\n",
     .ok = "-5.20"},
    {"duty cycle", ID "Power (dBm)|Duty cycle (%)|Time-averaged power (dBm)\n30.00|25|23.98\n",
     .ok = "23.98"},
    {"duty cycle counted twice", ID "Power (dBm)|Duty cycle (%)|Time-averaged power (dBm)\n30.00|25|17.96\n",
     "error arithmetic at 17.96", .right = 23.979, .says = "counts twice"},
    {"duty cycle from times", ID "On time (ms)|Period (ms)|Duty cycle (%)\n2.5|20|12.5\n", .ok = "12.5"},
    {"cable loss", ID "Power (dBm)|Cable loss (dB)|Gain (dBi)|EIRP (dBm)\n27.00|1.20|6.00|31.80\n",
     .ok = "31.80"},
    {"MIMO sum", ID "Mode|Ant 1 power (dBm)|Ant 2 power (dBm)|Total power (dBm)\n802.11n|15.00|17.00|19.12\n",
     .ok = "19.12"},
    {"directional gain", ID "Ant 1 gain (dBi)|Ant 2 gain (dBi)|Directional gain (dBi)\n3.00|5.00|7.07\n",
     .ok = "7.07"},
    {"Wi-Fi channel for the frequency",
     V06 "Mode|Channel|Tune-up power (mW)|Distance (mm)|Exclusion "
         "value\n802.11b|11|8.000|5|2.511\n802.11a|36|5.000|5|2.276\n",
     .ok = "2.511 2.276"},
    {"Bluetooth channel for the frequency",
     V06 "Mode|Channel|Tune-up power (mW)|Distance (mm)|Exclusion value\nBluetooth|78|8.000|5|2.520\n",
     .ok = "2.520"},
};

static const Case unconfirmed[] = {
    {"a cell of RSS-102", RSS_5 RSS_COLUMNS "1900|3.00|15|23\n", "warning arithmetic at 23", .right = 18,
     .says = "could not be confirmed in the regulation: the cells of Table 1"},
    {"over a cell of RSS-102", RSS_6 RSS_COLUMNS "1900|30.00|15|18\n", "warning exceeds-limit at 18",
     .says = "could not be confirmed"},
    {"the halved threshold below 100 MHz", V06 THRESHOLD_COLUMNS "13.56|20.0|5|402.15\n",
     "warning arithmetic at 402.15", .says = "could not be confirmed"},
    {"directional gain", ID "Ant 1 gain (dBi)|Ant 2 gain (dBi)|Directional gain (dBi)\n3.00|5.00|7.70\n",
     "warning arithmetic at 7.70", .says = "KDB 662911"},
    {"a confirmed limit gives an error",
     RSS_5 "Frequency (MHz)|e.i.r.p. (W)|Distance (cm)|Exemption limit (W)\n2402|0.500|25|2.976\n",
     "error arithmetic at 2.976", .silent = "could not be confirmed"},
};

static const Case detection[] = {
    {"by the calculation, not the boilerplate",
     "This report follows KDB 447498 D01 v06 and its SAR test exclusion.\n" MPE_TABLE
     "2437|20.00|2.00|20|0.0315|1.0\n",
     .methods = "fcc-mpe"},
    {"by the threshold, where no method is named", ID THRESHOLD_COLUMNS "2480|2.00|5|2.717\n", .ok = "2.717",
     .methods = "fcc-exemption"},
    {"forced", ID THRESHOLD_COLUMNS "2480|2.00|10|10.17\n", "error arithmetic at 10.17", .right = 19.05,
     .methods = "kdb447498-v06", .forced = "kdb447498-v06"},
};

int main(void) {
    return RUN_CASES(sar_exclusion) + RUN_CASES(mpe) + RUN_CASES(exemption) + RUN_CASES(rss_102) +
           RUN_CASES(conversions) + RUN_CASES(unconfirmed) + RUN_CASES(detection);
}
