/* Pieces of the exhibits that the tests share. */
#ifndef RFA_TESTS_EXHIBITS_H
#define RFA_TESTS_EXHIBITS_H

#include "support/cases.h"

#define ID "FCC ID: 2AXYZ-T1\n"
#define V06 ID "SAR test exclusion, KDB 447498 D01 v06\n\n"
#define MPE ID "Maximum permissible exposure, 47 CFR 1.1310\n\n"
#define EXEMPTION ID "Exemption under 47 CFR 1.1307(b)(3)\n\n"
#define RSS_5 ID "Exemption under RSS-102 Issue 5\n\n"
#define RSS_6 ID "Exemption under RSS-102 Issue 6\n\n"

#define V06_TABLE V06 "Frequency (MHz)|Tune-up power (mW)|Distance (mm)|Exclusion value|Limit\n"
#define V06_DBM_TABLE V06 "Frequency (MHz)|Tune-up power (dBm)|Distance (mm)|Exclusion value|Limit\n"
#define THRESHOLD_COLUMNS "Frequency (MHz)|Tune-up power (mW)|Distance (mm)|Threshold (mW)\n"
#define MPE_TABLE                                                                                            \
    MPE "Frequency (MHz)|Tune-up power (dBm)|Gain (dBi)|Distance (cm)|Power density (mW/cm2)|Limit "         \
        "(mW/cm2)\n"

#endif
