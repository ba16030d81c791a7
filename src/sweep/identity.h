/* What tells a sweep that an exhibit need not be audited again: the file's stamp, its content and the
 * auditor. */
#ifndef RFA_SWEEP_IDENTITY_H
#define RFA_SWEEP_IDENTITY_H

#include "house/house.h"
#include "rfaudit.h"

#include <stdint.h>

/* XXH128. All zero stands for no content. */
typedef struct {
    uint64_t high, low;
} Digest;

Digest digest_of(const void *bytes, size_t size);
/* As `xxhsum -H2` prints it. */
const char *digest_spell(Arena *arena, Digest digest);
Digest digest_read(const char *text);

static inline bool digest_equal(Digest a, Digest b) {
    return a.high == b.high && a.low == b.low;
}

/* Changes with any write to the file that follows the call; 0 where that cannot be promised. */
int64_t identity_of_file(const char *path);
/* Changes with the program's code, the rules, the house rules and the options. Never 0. */
int64_t identity_of_auditor(const rfa_rules *rules, const HouseRules *house, const rfa_options *options);

#endif
