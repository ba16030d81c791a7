/* A small set of numbers below 128, passed by value. */
#ifndef RFA_BASE_BITS_H
#define RFA_BASE_BITS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t low, high;
} Bits;

static inline Bits bits_of(unsigned member) {
    uint64_t bit = UINT64_C(1) << (member % 64U);
    return member < 64 ? (Bits){bit, 0} : (Bits){0, bit};
}

static inline Bits bits_or(Bits a, Bits b) {
    return (Bits){a.low | b.low, a.high | b.high};
}

static inline Bits bits_and(Bits a, Bits b) {
    return (Bits){a.low & b.low, a.high & b.high};
}

static inline bool bits_meet(Bits a, Bits b) {
    return ((a.low & b.low) | (a.high & b.high)) != 0;
}

static inline bool bits_has(Bits set, unsigned member) {
    return bits_meet(set, bits_of(member));
}

static inline bool bits_any(Bits set) {
    return (set.low | set.high) != 0;
}

static inline bool bits_equal(Bits a, Bits b) {
    return a.low == b.low && a.high == b.high;
}

/* How many members are in one set and not in the other. */
static inline int bits_difference(Bits a, Bits b) {
    return __builtin_popcountll(a.low ^ b.low) + __builtin_popcountll(a.high ^ b.high);
}

#endif
