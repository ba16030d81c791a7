#include "base/spelling.h"

#include "base/ascii.h"
#include "base/buffer.h"

#include <stdint.h>
#include <string.h>

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Insertions, deletions, changes and swaps of neighbours that turn one into the other; case is free. */
static size_t edit_distance(Arena *arena, const char *a, const char *b) {
    size_t rows = strlen(a) + 1, columns = strlen(b) + 1;
    size_t *cost = ARENA_ARRAY(arena, size_t, rows * columns);
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < columns; j++) {
            size_t at = i * columns + j;
            if (!i || !j) {
                cost[at] = i + j;
                continue;
            }
            cost[at] = smaller(smaller(cost[at - 1], cost[at - columns]) + 1,
                               cost[at - columns - 1] + (ascii_lower(a[i - 1]) != ascii_lower(b[j - 1])));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[at] = smaller(cost[at], cost[at - 2 * columns - 2] + 1);
        }
    return cost[rows * columns - 1];
}

static const char *closest(const Spelling *spelling) {
    size_t length = strlen(spelling->typed), least = SIZE_MAX;
    const char *best = NULL;
    for (size_t i = 0; i < spelling->known.count; i++) {
        const char *name = spelling->known.items[i];
        if (length > 2 * strlen(name))
            continue;
        size_t distance = edit_distance(spelling->arena, spelling->typed, name);
        bool close = distance <= (length + 2) / 4 || (length >= 3 && strstr(name, spelling->typed));
        if (close && distance < least) {
            least = distance;
            best = name;
        }
    }
    return best;
}

void spelling_offer(Spelling *spelling, const char *name) {
    for (size_t i = 0; i < spelling->known.count; i++)
        if (strcmp(spelling->known.items[i], name) == 0)
            return;
    VEC_PUSH(spelling->arena, spelling->known, name);
}

const char *spelling_advice(const Spelling *spelling) {
    const char *best = closest(spelling);
    if (best)
        return arena_printf(spelling->arena, "did you mean '%s'?", best);
    Buffer advice = {.arena = spelling->arena};
    for (size_t i = 0; i < spelling->known.count; i++) {
        buffer_puts(&advice, i ? ", " : "choose from ");
        buffer_puts(&advice, spelling->known.items[i]);
    }
    return buffer_string(&advice);
}
