/* In: a store of audited exhibits, and the settings of rules/sweep.yaml. Out: its tables finding_groups and
 * group_members.
 *
 * Each comparison sorts by what exhibits may share and reads the result once, so none looks at all pairs.
 * What they find depends only on the exhibits, never on the order in which they were stored. */
#ifndef RFA_SWEEP_COMPARE_COMPARE_H
#define RFA_SWEEP_COMPARE_COMPARE_H

#include "house/house.h"
#include "sweep/store/store.h"

/* Does nothing if this `auditor` has compared the exhibits as they are. Failures are left in the store. */
void compare_exhibits(Store *store, const rfa_rules *rules, const HouseRules *house, int64_t auditor);

#endif
