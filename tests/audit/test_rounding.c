/* The printed digits set the tolerance: between `ok` and `wrong` lies only what some rounding explains. */
#include "support/exhibits.h"

#define DBM_AND_MW                                                                                           \
    V06 "Frequency (MHz)|Tune-up power (dBm)|Tune-up power (mW)|Distance (mm)|Exclusion value\n"
#define EIRP_TABLE MPE "Frequency (MHz)|EIRP (mW)|Distance (cm)|Power density (mW/cm2)\n"

static const Case cases[] = {
    /* 3.5 dBm is 2.23872 mW. */
    {"from the printed input", DBM_AND_MW "2480|3.5|2.2|5|0.693\n", .ok = "2.2 0.693"},
    {"from what that input came from", DBM_AND_MW "2480|3.5|2.2|5|0.705\n", .ok = "0.705"},
    {"with the prescribed rounding", DBM_AND_MW "2480|3.5|2.2|5|0.630\n", .ok = "0.630"},
    /* 2.5 / 5 × √2.25 is 0.75 exactly. */
    {"a tie may go up", V06_TABLE "2250|2.5|5|0.8|3.0\n", .ok = "0.8"},
    {"a tie may go down", V06_TABLE "2250|2.5|5|0.7|3.0\n", .ok = "0.7"},

    {"cut off", V06_TABLE "2480|4|5|1.25|3.0\n", "warning rounding at 1.25", .rounding = "1.25",
     .right = 1.2598, .says = "cut off"},
    {"rounded up", V06_TABLE "2402|5|5|1.550|3.0\n2480|7|5|2.21|3.0\n", "warning rounding at 2.21",
     .right = 2.2047, .says = "rounded up"},
    /* √2.48 is 1.5748; 7 / 5 × 1.57 is 2.198. */
    {"a root rounded too early", V06 "(7 mW / 5 mm) × √2.48 GHz = 2.1980 < 3.0\n",
     "warning rounding at 2.1980", .right = 2.2047,
     .says = "root is rounded too early: 1.5748 is taken as 1.57"},
    {"π as 3.14", EIRP_TABLE "2437|2000|20|0.39809\n", "warning rounding at 0.39809", .right = 0.39789,
     .says = "π is taken as 3.14"},
    {"π as the exhibit declares it", "Pi = 3.14\n" EIRP_TABLE "2437|2000|20|0.39809\n", .ok = "0.39809"},
    /* 5.8 / 7 is 0.82857; 0.83 × √2.48 is 1.30709. */
    {"a step rounded too early", V06_TABLE "2480|5.800|7|1.30709|3.0\n", "warning rounding at 1.30709",
     .right = 1.30484, .says = "is taken as 0.83"},
    /* 14.25 to 14.35 dBm is 26.607 to 27.227 mW. */
    {"unseen digits of a measured input", ID "The measured power is 14.3 dBm (27.11 mW).\n",
     "warning rounding at 27.11", .right = 26.915, .says = "not printed"},
    {"beyond the unseen digits", ID "The measured power is 14.3 dBm (27.41 mW).\n",
     "error arithmetic at 27.41", .wrong = "27.41"},
    {"padded with zeros", ID "The tune-up power is 5 dBm (3.1600 mW).\n", "warning rounding at 3.1600",
     .right = 3.1623, .says = "fewer digits"},
    /* 5.4 mm would give 1.17, and 20.4 cm 0.3824. */
    {"a declared distance in mm is exact", V06_TABLE "2480|4.00|5|1.17|3.0\n", "error arithmetic at 1.17",
     .wrong = "1.17"},
    {"a declared distance in cm is exact", EIRP_TABLE "2437|2000|20|0.3824\n", "error arithmetic at 0.3824",
     .wrong = "0.3824"},
    {"no blanket percentage", EIRP_TABLE "2437|2000.0|20|0.39589\n", "error arithmetic at 0.39589",
     .wrong = "0.39589"},
    {"the power may be rounded unseen, as prescribed", V06 "(0.81 mW / 5 mm) x √2.480 GHz = 0.3\n",
     .ok = "0.3"},
    {"but not where the result is not", V06 "(0.81 mW / 5 mm) x √2.480 GHz = 0.31\n",
     "error arithmetic at 0.31", .wrong = "0.31", .right = 0.2551},
    {"nor for one result of a row alone",
     V06 "Frequency (MHz)|Tune-up power (mW)|Distance (mm)|Exclusion value|Estimated SAR (W/kg)\n"
         "2500|1.26|5|0.398|0.0422\n",
     "error arithmetic at 0.0422", .ok = "0.398", .wrong = "0.0422", .right = 0.05313},
    {"a user's prescribed formula may have no inputs", V06 "The exclusion value is 0.60\n", .ok = "0.60",
     .rules = "id: flat\ntitle: Flat\nversion: 1\nrelations:\n"
              "  - {id: flat, gives: exclusion-value, value: '0.5', prescribed: '0.6'}\n"},
    {"an exponent sets the precision", EIRP_TABLE "2437|2.000|20|3.98E-04\n", .ok = "3.98E-04"},
};

int main(void) {
    return RUN_CASES(cases);
}
