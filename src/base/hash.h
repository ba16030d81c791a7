/* FNV-1a, for keys that are compared within one process or tell whether a rule file changed. */
#ifndef RFA_BASE_HASH_H
#define RFA_BASE_HASH_H

#include <stddef.h>
#include <stdint.h>

#define HASH_SEED UINT64_C(0xcbf29ce484222325)

static inline uint64_t hash_add(uint64_t hash, uint64_t value) {
    return (hash ^ value) * UINT64_C(0x100000001b3);
}

static inline uint64_t hash_bytes(uint64_t hash, const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++)
        hash = hash_add(hash, (unsigned char)bytes[i]);
    return hash;
}

#endif
