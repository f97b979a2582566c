/* PCRE2 with its JIT, by the entry point that skips the checks of its arguments. */
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include "timer.c"

static pcre2_code *code;
static pcre2_match_data *data;
static pcre2_match_context *context;
static const PCRE2_SIZE *bounds;
static uint32_t groups;

static void refuse_with(int error) {
    PCRE2_UCHAR message[256];
    pcre2_get_error_message(error, message, sizeof message);
    refuse((const char *) message);
}

static void prepare(struct text pattern) {
    uint32_t options = flag('i', PCRE2_CASELESS) | flag('m', PCRE2_MULTILINE) | flag('s', PCRE2_DOTALL)
            | flag('x', PCRE2_EXTENDED) | flag('u', PCRE2_UTF) | flag('U', PCRE2_UCP)
            | (operation == MATCHES ? PCRE2_ANCHORED | PCRE2_ENDANCHORED : 0);
    int error;
    PCRE2_SIZE place;
    code = pcre2_compile((PCRE2_SPTR) pattern.bytes, pattern.length, options, &error, &place, NULL);
    if (code == NULL || (error = pcre2_jit_compile(code, PCRE2_JIT_COMPLETE)) != 0) {
        refuse_with(error);
    }
    if (operation == FIRST || operation == CAPTURES) {
        pcre2_pattern_info(code, PCRE2_INFO_CAPTURECOUNT, &groups);
    }
    data = pcre2_match_data_create(groups + 1, NULL);
    context = pcre2_match_context_create(NULL);
    require(data && context, "out of memory");
    pcre2_jit_stack_assign(context, NULL, pcre2_jit_stack_create(1 << 20, 1 << 26, NULL));
    bounds = pcre2_get_ovector_pointer(data);
}

/* How many groups are set, 0 if there is no room for all, or PCRE2_ERROR_NOMATCH. */
static int find(struct text input, size_t from) {
    int set = pcre2_jit_match(code, (PCRE2_SPTR) input.bytes, input.length, from, 0, data, context);
    if (set < PCRE2_ERROR_NOMATCH) {
        refuse_with(set);
    }
    return set;
}

static void search(struct text input) {
    if (operation == MATCHES || operation == GREP) {
        hash = find(input, 0) >= 0;
        return;
    }
    int set;
    for (size_t from = 0; from <= input.length && (set = find(input, from)) >= 0;) {
        for (uint32_t i = 0; i <= groups; i++) {
            int known = set == 0 || i < (uint32_t) set;
            mix(known ? bounds[2 * i] : PCRE2_UNSET, known ? bounds[2 * i + 1] : PCRE2_UNSET);
        }
        if (operation == FIRST) {
            return;
        }
        from = bounds[1];
        if (from == bounds[0]) {
            do { /* After an empty match, Java goes on at the next char. */
                from++;
            } while (from < input.length && (input.bytes[from] & 0xC0) == 0x80);
        }
    }
}
