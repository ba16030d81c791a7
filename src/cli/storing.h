/* What `sweep` and `merge` share: the store that they write, from its opening to the closing summary. */
#ifndef RFA_CLI_STORING_H
#define RFA_CLI_STORING_H

#include "cli/setup.h"
#include "sweep/store/store.h"

extern const Option OPTION_DB;

/* The value of --db; NULL after complaining. */
const char *storing_path(const Arguments *arguments);
/* False after complaining. After true, call storing_finish. */
bool storing_open(Store *store, const char *path);
/* Prints `done` and what the store now holds, and closes it. False after complaining of any failure so far.
 */
bool storing_finish(Store *store, Arena *arena, const char *done);

#endif
