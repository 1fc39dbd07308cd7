#include "key_sets.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_LEN = 65535 };

const char *const string_kinds[] = {"words",     "tiny",    "bytes",   "counters",
                                    "affixes",   "lengths", "nuls",    "middle",
                                    "top-bytes", "cases",   "hostile", NULL};
const char *const integer_kinds[] = {"random", "run",      "strides", "extremes",
                                     "primes", "no-zeros", NULL};

uint64_t test_random(uint64_t *state)
{
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (*state ^ *state >> 29) * UINT64_C(0xd1342543de82ef95) >> 32;
}

uint64_t test_mask(int bits)
{
    return UINT64_MAX >> (64 - bits);
}

void *test_allocate(size_t size)
{
    void *const block = calloc(size > 0 ? size : 1, 1);
    if (!block)
        abort();
    return block;
}

static bool is(const char *kind, const char *name)
{
    return strcmp(kind, name) == 0;
}

/* With no `alphabet`, any bytes. */
static size_t fill(char *out, size_t min, size_t max, const char *alphabet, uint64_t *state)
{
    const size_t len = min + (size_t)(test_random(state) % (max - min + 1));
    for (size_t i = 0; i < len; i++) {
        const uint64_t draw = test_random(state);
        out[i] = (char)(alphabet ? (unsigned char)alphabet[draw % strlen(alphabet)] : draw % 256);
    }
    return len;
}

/* A kind of the form SHORTEST-LONGEST:ALPHABET. */
struct range {
    size_t shortest, longest;
    unsigned char letters[256];
    size_t letter_count;
};

static struct range parse_range(const char *kind)
{
    static const struct {
        const char *name;
        size_t count;
        const char *letters; /* NULL for every byte */
    } alphabets[] = {{"two", 2, "ab"},
                     {"lower", 26, "abcdefghijklmnopqrstuvwxyz"},
                     {"mixed", 12, "aAmMzZ@`[{\xc1\xe1"},
                     {"plain", 12, "aAmMzZ-\r0? \x1f"},
                     {"ascii", 12, "aAmMzZ@`[{_\x7f"},
                     {"extreme", 4, "\0\1\x80\xff"},
                     {"any", 256, NULL}};
    char *end = NULL;
    struct range range = {.shortest = strtoul(kind, &end, 10)};
    range.longest = strtoul(end + 1, &end, 10);
    for (size_t i = 0; i < sizeof alphabets / sizeof *alphabets; i++) {
        if (!is(end + 1, alphabets[i].name))
            continue;
        for (size_t at = 0; at < alphabets[i].count; at++)
            range.letters[at] =
                alphabets[i].letters ? (unsigned char)alphabets[i].letters[at] : (unsigned char)at;
        range.letter_count = alphabets[i].count;
    }
    if (range.letter_count == 0 || range.shortest > range.longest)
        abort();
    return range;
}

/* `wanted`, or the number of distinct keys in the range if that is less. */
static size_t attainable_count(const struct range *range, size_t wanted, bool ignore_case)
{
    uint64_t letters = 0;
    for (size_t i = 0; i < range->letter_count; i++)
        letters += !(ignore_case && isupper(range->letters[i]));
    uint64_t total = 0;
    uint64_t of_this_len = 1;
    for (size_t len = 0; len <= range->longest && total < wanted; len++) {
        total += len >= range->shortest ? of_this_len : 0;
        of_this_len *= of_this_len < wanted ? letters : 1;
    }
    return total < wanted ? (size_t)total : wanted;
}

/* The first key is a shortest one, and the second a longest. */
static struct test_key make_in_range(const struct range *range, size_t i, uint64_t *state)
{
    const size_t spread = range->longest - range->shortest;
    const size_t len =
        range->shortest + (i < 2 ? i * spread : (size_t)(test_random(state) % (spread + 1)));
    const struct test_key key = {test_allocate(len), len, 0, 0};
    for (size_t at = 0; at < len; at++)
        key.bytes[at] = range->letters[test_random(state) % range->letter_count];
    return key;
}

static size_t make_hostile(char *out, uint64_t *state)
{
    static const char *const pieces[] = {
        "*/", "/*",      "\"",   "\\",       "?\?/",
        "?",  "%s%n",    "\n",   "\r",       "7",
        "\1", "@slots@", "phf_", "NAME_",    "#if WITH_X",
        "//", "COUNT",   "_",    "\xc3\xb6", "\xe2\x80\xae\xe2\x80\xac"};
    size_t len = 0;
    for (uint64_t left = test_random(state) % 5; left > 0; left--)
        len += (size_t)snprintf(out + len, 16, "%s",
                                pieces[test_random(state) % (sizeof pieces / sizeof *pieces)]);
    return len;
}

/* Keys of one byte repeated, which differ in at most two places. */
static size_t make_repetitive(const char *kind, size_t i, char *out, uint64_t *state)
{
    size_t len = i; /* "lengths" and "nuls" */
    if (is(kind, "middle"))
        len = 1 + (size_t)(test_random(state) % 130);
    else if (is(kind, "top-bytes"))
        len = 15;
    else if (is(kind, "huge"))
        len = MAX_LEN - i % 2;
    else if (i > 600)
        len = 0;
    memset(out, is(kind, "nuls") ? '\0' : 'a', len);
    if (len > 0 && (is(kind, "middle") || is(kind, "huge")))
        out[test_random(state) % len] = 'b';
    if (is(kind, "top-bytes")) {
        out[8] = (char)(i % 64);
        out[13] = (char)(i / 64);
    }
    return len;
}

static size_t make_string(const char *kind, size_t i, char *out, uint64_t *state)
{
    if (is(kind, "words"))
        return fill(out, 2, 14, "abcdefghijklmnopqrstuvwxyzAEIOU_", state);
    if (is(kind, "straggler")) /* one key is far longer than the rest */
        return fill(out, i == 1 ? 600 : 5, i == 1 ? 600 : 18, "abcdefghijklmnopqrstuvwxyz", state);
    if (is(kind, "tiny"))
        return fill(out, 1, 3, NULL, state);
    if (is(kind, "bytes"))
        return fill(out, 0, 40, NULL, state);
    if (is(kind, "cases"))
        return fill(out, 1, 20, "aAzZ@`[{\xc1\xe1", state);
    if (is(kind, "counters"))
        return (size_t)snprintf(out, MAX_LEN, "key%06lu", (unsigned long)i);
    if (is(kind, "affixes"))
        return (size_t)snprintf(out, MAX_LEN, "/A/long/shared/prefix/%lu/and/a/long/shared/Suffix",
                                (unsigned long)i);
    if (is(kind, "hostile"))
        return make_hostile(out, state);
    return make_repetitive(kind, i, out, state);
}

static uint64_t make_integer(const char *kind, uint64_t i, int bits, uint64_t seed, uint64_t *state)
{
    const uint64_t high = test_random(state);
    const uint64_t random = high << 32 | test_random(state);
    if (is(kind, "run"))
        return i - 20;
    if (is(kind, "scattered")) { /* each step can be undone, so no number repeats */
        const uint64_t product = (i + seed) * UINT64_C(0x9e3779b97f4a7c15) & test_mask(bits);
        return product ^ product >> bits / 2;
    }
    if (is(kind, "strides")) {
        const uint64_t widest = bits > 8 ? (uint64_t)bits - 8 : 4;
        return i << (widest - seed % widest);
    }
    if (is(kind, "extremes")) /* around 0 and around the sign bit */
        return (i % 2 << (bits - 1)) + (i % 4 < 2 ? i / 4 : ~(i / 4));
    if (is(kind, "primes"))
        return i / 8 + i % 8 * ((UINT64_C(1) << (bits == 64 ? 61 : 31)) - 1);
    return is(kind, "no-zeros") ? random | UINT64_C(0x0101010101010101) : random;
}

/* qsort() passes no context. */
static bool folding;

static int compare_keys(const void *left_pointer, const void *right_pointer)
{
    const struct test_key *const left = left_pointer;
    const struct test_key *const right = right_pointer;
    if (left->number != right->number)
        return left->number < right->number ? -1 : 1;
    if (left->len != right->len)
        return left->len < right->len ? -1 : 1;
    for (size_t i = 0; i < left->len; i++) {
        if (left->bytes[i] == right->bytes[i])
            continue;
        const int order = folding ? tolower(left->bytes[i]) - tolower(right->bytes[i])
                                  : left->bytes[i] - right->bytes[i];
        if (order != 0)
            return order;
    }
    return 0;
}

static int compare_keys_then_indexes(const void *left, const void *right)
{
    const int order = compare_keys(left, right);
    return order != 0
               ? order
               : ((const struct test_key *)left)->index - ((const struct test_key *)right)->index;
}

static void sort(struct key_set *set)
{
    folding = set->ignore_case;
    for (size_t i = 0; i < set->count; i++) {
        set->keys[i].index = (int32_t)i;
        set->sorted[i] = set->keys[i];
    }
    qsort(set->sorted, set->count, sizeof *set->sorted, compare_keys_then_indexes);
}

/* Keeps the first of each group of equal keys, and numbers the keys that are left. */
static void drop_repeats(struct key_set *set)
{
    struct test_key *const keys = set->keys;
    sort(set);
    for (size_t i = 1; i < set->count; i++)
        if (compare_keys(&set->sorted[i - 1], &set->sorted[i]) == 0)
            keys[set->sorted[i].index].index = -1;
    int32_t next_index = 0;
    for (size_t i = 0; i < set->count; i++)
        if (keys[i].index >= 0)
            keys[i].index = next_index++;

    size_t kept = 0;
    for (size_t i = 0; i < set->count; i++) {
        const struct test_key key = keys[set->sorted[i].index];
        if (key.index >= 0)
            set->sorted[kept++] = key;
        else
            free(key.bytes);
    }
    set->count = kept;
    for (size_t i = 0; i < kept; i++)
        keys[set->sorted[i].index] = set->sorted[i];
}

static void add_in_range(struct key_set *set, const char *kind, size_t wanted, uint64_t seed)
{
    const struct range range = parse_range(kind);
    const size_t count = attainable_count(&range, wanted, set->ignore_case);
    uint64_t state = seed;
    while (set->count < count) {
        for (; set->count < count; set->count++)
            set->keys[set->count] = make_in_range(&range, set->count, &state);
        drop_repeats(set);
    }
}

static void add_of_kind(struct key_set *set, const char *kind, size_t count, uint64_t seed)
{
    static char text[MAX_LEN + 1];
    FILE *const file = strchr(kind, '/') ? fopen(kind, "r") : NULL;
    uint64_t state = seed;
    if (strchr(kind, '/') && !file)
        abort();

    while (set->count < count && (!file || fgets(text, sizeof text, file))) {
        struct test_key *const key = &set->keys[set->count];
        if (set->bits > 0)
            key->number =
                make_integer(kind, set->count, set->bits, seed, &state) & test_mask(set->bits);
        else
            key->len = file ? strcspn(text, "\n") : make_string(kind, set->count, text, &state);
        key->bytes = memcpy(test_allocate(key->len), text, key->len);
        set->count++;
    }
    if (file)
        fclose(file);
    drop_repeats(set);
}

struct key_set key_set_make(const char *kind, size_t count, uint64_t seed, int bits,
                            bool ignore_case)
{
    struct key_set set = {bits, ignore_case, 0, test_allocate(count * sizeof *set.keys),
                          test_allocate(count * sizeof *set.sorted)};
    if (isdigit((unsigned char)kind[0]))
        add_in_range(&set, kind, count, seed);
    else
        add_of_kind(&set, kind, count, seed);
    return set;
}

int32_t key_set_find(const struct key_set *set, struct test_key query)
{
    folding = set->ignore_case;
    const struct test_key *const found =
        bsearch(&query, set->sorted, set->count, sizeof query, compare_keys);
    return found ? found->index : -1;
}

void key_set_free(struct key_set *set)
{
    for (size_t i = 0; i < set->count; i++)
        free(set->keys[i].bytes);
    free(set->keys);
    free(set->sorted);
}
