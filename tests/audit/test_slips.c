/* A wrong number is named by the slip that reproduces it. */
#include "support/exhibits.h"

static const Case cases[] = {
    {"dBm as mW", V06_DBM_TABLE "2480|7.50|5|2.36|3.0\n", "error arithmetic at 2.36", .right = 1.7712,
     .says = "is used as mW"},
    {"negative dBm as mW", V06_DBM_TABLE "2402|-3.20|5|0.992|3.0\n", "error arithmetic at 0.992",
     .right = 0.14836, .says = "is used as mW"},
    {"dBi as numeric", MPE_TABLE "2437|20.00|5.00|20|0.0995|1.0\n", "error arithmetic at 0.0995",
     .right = 0.062912, .says = "is used as a numeric gain"},
    {"tolerance left out",
     V06 "Frequency (MHz)|Target power (dBm)|Tolerance (dB)|Max. tune-up power "
         "(dBm)\n2402|3.0|1.5|4.5\n2480|4.0|1.5|4.0\n",
     "error arithmetic at 4.0", .right = 5.5, .says = "tolerance is left out"},
    {"tolerance left out of the result",
     V06 "Frequency (MHz)|Target power (dBm)|Distance (mm)|Exclusion value\n2480|5±1|5|0.996\n",
     "error arithmetic at 0.996", .right = 1.2539, .says = "tolerance is left out"},
    {"distance not squared", MPE_TABLE "2437|20.00|2.00|20|0.6306|1.0\n", "error arithmetic at 0.6306",
     .right = 0.03153, .says = "not squared"},
    {"MHz for GHz", V06_TABLE "2480|0.20|5|1.99|3.0\n", "error arithmetic at 1.99", .right = 0.062992,
     .says = "as MHz, not GHz"},
    {"mm for cm",
     MPE "Frequency (MHz)|EIRP (mW)|Distance (mm)|Power density (mW/cm2)\n2437|800.0|200|0.001592\n",
     "error arithmetic at 0.001592", .right = 0.15915, .says = "as mm, not cm"},
    {"ERP for EIRP in the density", MPE_TABLE "2437|20.00|2.00|20|0.01923|1.0\n",
     "error arithmetic at 0.01923", .right = 0.03153, .says = "ERP is used for the EIRP"},
    {"ERP for EIRP",
     MPE "Frequency (MHz)|Power (dBm)|Gain (dBi)|EIRP (dBm)\n2412|18.00|3.00|21.00\n2437|20.00|3.00|20.85\n",
     "error arithmetic at 20.85", .right = 23, .says = "ERP is given for the EIRP"},
    {"decimal point to the left", V06_TABLE "2480|4.00|5|0.126|3.0\n", "error arithmetic at 0.126",
     .right = 1.2598, .says = "decimal point slips one place to the left"},
    {"decimal point to the right", MPE_TABLE "2437|20.00|2.00|20|0.3153|1.0\n", "error arithmetic at 0.3153",
     .says = "decimal point slips one place to the right"},
    {"swapped digits", MPE_TABLE "2437|20.00|2.00|20|0.03513|1.0\n", "error arithmetic at 0.03513",
     .says = "two digits swapped"},
    {"left over from another row",
     V06_TABLE "2402|4.00|5|1.24|3.0\n2440|5.00|5|1.56|3.0\n2480|7.00|5|1.56|3.0\n",
     "error arithmetic at 1.56", .right = 2.2047, .says = "also on line 6"},
    {"square root left out", V06_TABLE "2480|4.00|5|1.98|3.0\n", "error arithmetic at 1.98",
     .says = "square root is left out"},
    {"decibels divided by 20", ID "The tune-up power is 8.00 dBm (2.51 mW).\n", "error arithmetic at 2.51",
     .right = 6.3096, .says = "divided by 20"},
    {"no slip is made up", V06_TABLE "2480|4.00|5|1.47|3.0\n", "error arithmetic at 1.47",
     .silent = "results if"},
};

int main(void) {
    return RUN_CASES(cases);
}
