#include "sweep/identity.h"

#include "base/ascii.h"
#include "rules/catalog.h"

#include <link.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <xxhash.h>

enum { HALF_DIGITS = 16 };

Digest digest_of(const void *bytes, size_t size) {
    XXH128_hash_t hash = XXH3_128bits(bytes, size);
    return (Digest){hash.high64, hash.low64};
}

const char *digest_spell(Arena *arena, Digest digest) {
    char *text = arena_alloc(arena, 2 * HALF_DIGITS + 1);
    for (int i = HALF_DIGITS; i--; digest.high >>= 4, digest.low >>= 4) {
        text[i] = "0123456789abcdef"[digest.high & 15];
        text[HALF_DIGITS + i] = "0123456789abcdef"[digest.low & 15];
    }
    return text;
}

Digest digest_read(const char *text) {
    Digest digest = {0};
    for (; *text; text++) {
        digest.high = digest.high << 4 | digest.low >> 60;
        digest.low = digest.low << 4 | ((uint64_t)(ascii_digit(*text) ? *text - '0' : *text - 'a' + 10) & 15);
    }
    return digest;
}

static int64_t positive(uint64_t hash) {
    return (int64_t)(hash >> 1 | 1);
}

/* A file's times advance in ticks: of some milliseconds, or of up to two seconds where they have no fraction.
 * A second write within the tick of the first would leave them as they are. */
static bool is_within_tick(struct timespec time) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    double age = difftime(now.tv_sec, time.tv_sec) + 1e-9 * (double)(now.tv_nsec - time.tv_nsec);
    return age < (time.tv_nsec ? 0.05 : 3);
}

int64_t identity_of_file(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || is_within_tick(status.st_ctim))
        return 0;
    /* Tools put the time of modification back; none can put back the time of change. */
    const int64_t facts[] = {status.st_size,         (int64_t)status.st_ino, status.st_mtim.tv_sec,
                             status.st_mtim.tv_nsec, status.st_ctim.tv_sec,  status.st_ctim.tv_nsec};
    return positive(XXH3_64bits(facts, sizeof facts));
}

/* The program's notes hold its build ID, which the linker makes from all its code. The program comes first.
 */
static int hash_notes(struct dl_phdr_info *object, size_t size, void *context) {
    (void)size;
    uint64_t *hash = context;
    for (size_t i = 0; i < object->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
        if (segment->p_type == PT_NOTE)
            *hash = XXH3_64bits_withSeed((const void *)(object->dlpi_addr + segment->p_vaddr),
                                         segment->p_memsz, *hash);
    }
    return 1;
}

static uint64_t hash_text(uint64_t hash, const char *text) {
    text = text ? text : "";
    return XXH3_64bits_withSeed(text, strlen(text) + 1, hash);
}

int64_t identity_of_auditor(const rfa_rules *rules, const HouseRules *house, const rfa_options *options) {
    const uint64_t fingerprints[] = {rules_fingerprint(rules), house->fingerprint};
    uint64_t hash = XXH3_64bits(fingerprints, sizeof fingerprints);
    dl_iterate_phdr(hash_notes, &hash);
    return positive(hash_text(hash_text(hash, options->method), options->encoding));
}
