/* Hyperscan in block mode. It reports every end of a match, and neither starts nor groups. */
#include <hs/hs.h>

#include "timer.c"

static hs_database_t *database;
static hs_scratch_t *scratch;

static void prepare(struct text pattern) {
    if (operation == FIRST || operation == CAPTURES) {
        refuse("no groups");
    }
    size_t size = pattern.length + sizeof "\\A(?:)\\z";
    char *expression = malloc(size);
    require(expression != NULL, "out of memory");
    snprintf(expression, size, operation == MATCHES ? "\\A(?:%s)\\z" : "%s", pattern.bytes);
    unsigned options = flag('i', HS_FLAG_CASELESS) | flag('m', HS_FLAG_MULTILINE) | flag('s', HS_FLAG_DOTALL)
            | flag('u', HS_FLAG_UTF8) | flag('U', HS_FLAG_UCP) | (operation == COUNT ? 0 : HS_FLAG_SINGLEMATCH);
    hs_compile_error_t *error;
    if (hs_compile(expression, options, HS_MODE_BLOCK, NULL, &database, &error) != HS_SUCCESS) {
        refuse(error->message);
    }
    free(expression);
    require(hs_alloc_scratch(database, &scratch) == HS_SUCCESS, "out of memory");
}

static int mix_end(unsigned id, unsigned long long start, unsigned long long end, unsigned options, void *context) {
    mix(0, end);
    return 0;
}

static int stop(unsigned id, unsigned long long start, unsigned long long end, unsigned options, void *context) {
    return 1;
}

static void search(struct text input) {
    hs_error_t status =
            hs_scan(database, input.bytes, input.length, 0, scratch, operation == COUNT ? mix_end : stop, NULL);
    if (operation != COUNT) {
        hash = status == HS_SCAN_TERMINATED;
    }
}
