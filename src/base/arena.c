#include "base/arena.h"

#include <stdalign.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define SANITIZED
#endif
#endif
/* Under AddressSanitizer every piece is a block of its own, so that overruns are seen. */
#if defined(SANITIZED) || defined(__SANITIZE_ADDRESS__)
enum { BLOCK_SIZE = 0 };
#else
enum { BLOCK_SIZE = 4 << 20 };
#endif

struct ArenaBlock {
    ArenaBlock *previous;
    size_t size;
    alignas(max_align_t) char data[];
};

static void add_block(Arena *arena, size_t least) {
    size_t size = least > (size_t)BLOCK_SIZE ? least : (size_t)BLOCK_SIZE;
    ArenaBlock *block = malloc(sizeof *block + size);
    if (!block) {
        (void)fputs("rfaudit: out of memory\n", stderr);
        abort();
    }
    block->previous = arena->blocks;
    block->size = size;
    *arena = (Arena){block, block->data, block->data + size};
}

void *arena_reserve(Arena *arena, size_t size) {
    size = (size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (!arena->next || size > (size_t)(arena->end - arena->next))
        add_block(arena, size);
    void *piece = arena->next;
    arena->next += size;
    return piece;
}

void *arena_alloc(Arena *arena, size_t size) {
    return memset(arena_reserve(arena, size), 0, size);
}

char *arena_copy(Arena *arena, const char *text, size_t length) {
    char *copy = arena_reserve(arena, length + 1);
    if (length)
        memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments) {
    char small[256];
    va_list again;
    va_copy(again, arguments);
    int written = vsnprintf(small, sizeof small, format, arguments);
    size_t length = written < 0 ? 0 : (size_t)written;
    char *text = length < sizeof small ? arena_copy(arena, small, length) : arena_reserve(arena, length + 1);
    if (length >= sizeof small)
        (void)vsnprintf(text, length + 1, format, again);
    va_end(again);
    return text;
}

char *arena_printf(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}

void arena_reset(Arena *arena) {
    ArenaBlock *kept = NULL;
    for (ArenaBlock *block = arena->blocks, *previous = NULL; block; block = previous) {
        previous = block->previous;
        if (!kept && block->size == (size_t)BLOCK_SIZE)
            kept = block;
        else
            free(block);
    }
    *arena = (Arena){0};
    if (kept) {
        kept->previous = NULL;
        *arena = (Arena){kept, kept->data, kept->data + kept->size};
    }
}

void arena_free(Arena *arena) {
    arena_reset(arena);
    free(arena->blocks);
    *arena = (Arena){0};
}

void *vec_grow(Arena *arena, const void *items, size_t *capacity, size_t item_size) {
    size_t old = *capacity;
    *capacity = old ? old * 2 : 4;
    void *grown = arena_reserve(arena, *capacity * item_size);
    if (old)
        memcpy(grown, items, old * item_size);
    return grown;
}
