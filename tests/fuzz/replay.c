/* Stands in for libFuzzer's main, so that any compiler can run a target on the files that are named. */
#include "fuzz.h"

#include <stdio.h>

int main(int count, char **paths) {
    REQUIRE(count > 1);
    for (int i = 1; i < count; i++) {
        Arena arena = {0};
        const unsigned char *bytes = NULL;
        size_t size = 0;
        (void)fprintf(stderr, "%s\n", paths[i]);
        REQUIRE(!input_read_file(&arena, paths[i], &bytes, &size));
        LLVMFuzzerTestOneInput(bytes, size);
        arena_free(&arena);
    }
    return 0;
}
