#include <stdlib.h>

#include "fks/loads.h"
#include "suites.h"
#include "tests/support/key_sets.h"

/* By doubling and adding, which cannot overflow. */
static uint64_t slow_affine(uint64_t a, uint64_t x, uint64_t b)
{
    for (; x > 0; x /= 2, a = 2 * a % FKS_PRIME)
        b = (b + x % 2 * a) % FKS_PRIME;
    return b;
}

START_TEST(affine_is_exact)
{
    uint64_t values[40] = {
        0, 1, 2, UINT32_MAX, UINT64_C(1) << 32, UINT64_C(1) << 60, FKS_PRIME - 2, FKS_PRIME - 1};
    uint64_t state = 1;
    for (size_t i = 8; i < 40; i++) {
        values[i] = test_random(&state) << 32;
        values[i] = (values[i] | test_random(&state)) % FKS_PRIME;
    }
    for (size_t a = 0; a < 40; a++)
        for (size_t x = 0; x < 40; x++)
            for (size_t b = 0; b < 10; b++)
                ck_assert_uint_eq(phf_affine(values[a], values[x], values[b]),
                                  slow_affine(values[a], values[x], values[b]));
}
END_TEST

/* Loads only copy bits, so they are one to one if each bit lands somewhere of its own. */
static void check_loads(const struct fks_loads *loads, size_t len)
{
    unsigned char *const key = test_allocate(len);
    const struct fks_words blank = fks_loads_take(loads, (struct fks_key){key, len, 0});
    const uint64_t len_mask = loads->has_len ? UINT8_MAX : 0;
    ck_assert_uint_eq(blank.word[loads->len_word], len & len_mask);
    ck_assert_uint_eq(blank.word[!loads->len_word], 0);

    struct fks_words seen = {{0, 0}};
    seen.word[loads->len_word] = len_mask;
    for (size_t bit = 0; bit < 8 * len; bit++) {
        key[bit / 8] = (unsigned char)(1 << bit % 8);
        const struct fks_words words = fks_loads_take(loads, (struct fks_key){key, len, 0});
        key[bit / 8] = 0;
        const uint64_t head = words.word[0] ^ blank.word[0];
        const uint64_t tail = words.word[1] ^ blank.word[1];
        if ((head | tail) == 0 || (head & seen.word[0]) != 0 || (tail & seen.word[1]) != 0)
            ck_abort_msg("bit %zu of %zu bytes has no place of its own", bit, len);
        seen = (struct fks_words){{seen.word[0] | head, seen.word[1] | tail}};
    }
    ck_assert(loads->word_count == 2 || seen.word[1] == 0);
    ck_assert(loads->word_size == 8 || (seen.word[0] | seen.word[1]) <= UINT32_MAX);
    free(key);
}

START_TEST(planned_loads_keep_every_bit)
{
    const size_t longest = (size_t)_i;
    for (size_t shortest = 1; shortest <= longest; shortest++) {
        for (int needs_len = 0; needs_len <= 1; needs_len++) {
            const struct fks_loads loads = fks_loads_plan(shortest, longest, needs_len);
            ck_assert(loads.has_len == (needs_len || shortest < longest));
            for (size_t len = shortest; len <= longest; len++)
                check_loads(&loads, len);
        }
    }
}
END_TEST

Suite *arithmetic_suite(void)
{
    Suite *const suite = suite_create("arithmetic");
    TCase *const tests = tcase_create("all");
    tcase_add_test(tests, affine_is_exact);
    tcase_add_loop_test(tests, planned_loads_keep_every_bit, 1, FKS_MAX_SHORT_LEN + 1);
    suite_add_tcase(suite, tests);
    return suite;
}
