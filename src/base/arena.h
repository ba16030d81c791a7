/* Memory that is allocated piece by piece and dropped whole, and growable arrays that live in it. */
#ifndef RFA_BASE_ARENA_H
#define RFA_BASE_ARENA_H

#include <stdarg.h>
#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;

/* A zeroed Arena is empty and ready. */
typedef struct {
    ArenaBlock *blocks;
    char *next, *end;
} Arena;

/* Neither returns NULL: the process ends if memory runs out. arena_alloc zeroes, arena_reserve does not. */
void *arena_alloc(Arena *arena, size_t size) __attribute__((returns_nonnull));
void *arena_reserve(Arena *arena, size_t size) __attribute__((returns_nonnull));
char *arena_copy(Arena *arena, const char *text, size_t length);
char *arena_printf(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *arena_vprintf(Arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));
/* Drops the contents but keeps one block, so that the next exhibit needs no malloc. */
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

#define ARENA_NEW(arena, type) ((type *)arena_alloc(arena, sizeof(type)))
#define ARENA_ARRAY(arena, type, count) ((type *)arena_alloc(arena, sizeof(type) * (count)))
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* A growable array; zeroed, it is empty. Pushing may move the items. */
#define VEC(type)                                                                                            \
    struct {                                                                                                 \
        type *items;                                                                                         \
        size_t count, capacity;                                                                              \
    }
#define VEC_PUSH(arena, vec, ...)                                                                            \
    ((vec).count == (vec).capacity                                                                           \
         ? (void)((vec).items = vec_grow(arena, (vec).items, &(vec).capacity, sizeof(*(vec).items)))         \
         : (void)0,                                                                                          \
     (vec).items[(vec).count] = (__VA_ARGS__), (void)(vec).count++)
#define VEC_LAST(vec) ((vec).items[(vec).count - 1])

void *vec_grow(Arena *arena, const void *items, size_t *capacity, size_t item_size)
    __attribute__((returns_nonnull));

#endif
