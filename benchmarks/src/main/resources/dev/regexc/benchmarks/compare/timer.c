/*
 * Times a native engine. An engine's file includes this one, and defines prepare and search.
 *
 * Usage: PROGRAM FILE OPERATION FLAGS MILLIS ITERATIONS
 *
 * FILE holds the pattern and then the inputs, each as a big-endian 32-bit length and that many bytes of UTF-8. FLAGS has
 * letters of "imsxU", and u for UTF-8. The program prints "refused REASON", or else "answer HASH" and the "nanos" of one
 * pass in its best iteration.
 */
#include <arpa/inet.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum operation { MATCHES, GREP, FIRST, CAPTURES, COUNT, OTHER };

struct text {
    char *bytes;
    uint32_t length;
};

static enum operation operation;
static const char *flags;
static uint64_t hash;

static void prepare(struct text pattern);

/* Does the operation on one input, and mixes what it finds into the hash. */
static void search(struct text input);

/* These are the hashes of the Java interface Side. */
static uint64_t fold(uint64_t all, uint64_t answer) {
    return all * UINT64_C(0x9E3779B97F4A7C15) + answer;
}

static void mix(uint64_t start, uint64_t end) {
    hash = fold(hash, (start << 32) + end + 2);
}

static unsigned flag(char letter, unsigned option) {
    return strchr(flags, letter) ? option : 0;
}

static void refuse(const char *reason) {
    printf("refused %s\n", reason);
    exit(0);
}

static void require(int condition, const char *failure) {
    if (!condition) {
        fprintf(stderr, "%s\n", failure);
        exit(1);
    }
}

static enum operation operation_named(const char *name) {
    static const char *const names[] = {"MATCHES", "GREP", "FIRST", "CAPTURES", "COUNT"};
    enum operation found = MATCHES;
    while (found < OTHER && strcmp(name, names[found]) != 0) {
        found++;
    }
    return found;
}

static size_t read_texts(const char *name, struct text **texts) {
    FILE *file = fopen(name, "rb");
    require(file != NULL, "cannot open the file");
    size_t count = 0, capacity = 0;
    for (uint32_t length; fread(&length, sizeof length, 1, file) == 1; count++) {
        length = ntohl(length);
        if (count == capacity) {
            capacity = 2 * capacity + 16;
            *texts = realloc(*texts, capacity * sizeof **texts);
        }
        char *bytes = calloc((size_t) length + 1, 1);
        require(*texts && bytes && fread(bytes, 1, length, file) == length, "cannot read the file");
        (*texts)[count] = (struct text) {bytes, length};
    }
    fclose(file);
    return count;
}

static uint64_t pass(const struct text *inputs, size_t count) {
    uint64_t all = 0;
    for (size_t i = 0; i < count; i++) {
        hash = 0;
        search(inputs[i]);
        all = fold(all, hash);
    }
    return all;
}

static int64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * INT64_C(1000000000) + time.tv_nsec;
}

int main(int argc, char **argv) {
    require(argc == 6, "expected FILE OPERATION FLAGS MILLIS ITERATIONS");
    struct text *texts = NULL;
    size_t count = read_texts(argv[1], &texts);
    require(count > 0, "the file has no pattern");
    operation = operation_named(argv[2]);
    flags = argv[3];
    if (operation == OTHER) {
        refuse("no replace or split");
    }
    prepare(texts[0]);

    uint64_t answer = pass(texts + 1, count - 1);
    int64_t best = INT64_MAX;
    for (int left = atoi(argv[5]); left > 0; left--) {
        int64_t passes = 0, start = now(), elapsed;
        do {
            require(pass(texts + 1, count - 1) == answer, "the answer changed");
            passes++;
        } while ((elapsed = now() - start) < atoi(argv[4]) * INT64_C(1000000));
        best = elapsed / passes < best ? elapsed / passes : best;
    }
    printf("answer %" PRId64 "\nnanos %" PRId64 "\n", (int64_t) answer, best);
    return 0;
}
