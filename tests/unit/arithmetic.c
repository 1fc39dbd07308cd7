#include <stdlib.h>

#include "fks/arithmetic.h"
#include "fks/words.h"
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

START_TEST(case_bits_are_those_of_letters)
{
    for (unsigned byte = 0; byte <= UINT8_MAX; byte++) {
        const bool is_letter = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
        for (unsigned shift = 0; shift < 64; shift += 8) {
            const uint64_t others = ~(UINT64_C(0xff) << shift);
            const uint64_t wanted = (uint64_t)(is_letter ? 0x20 : 0) << shift;
            if (phf_case_bits((uint64_t)byte << shift) != wanted ||
                phf_case_bits((uint64_t)byte << shift | others) != wanted)
                ck_abort_msg("wrong case bit for %u at bit %u", byte, shift);
        }
    }
}
END_TEST

/* The key has a block of its own, so that ASan sees any load that leaves it. */
static void check_words(struct fks_padding padding, unsigned shortest, unsigned longest, size_t len)
{
    static struct fks_values values;
    struct fks_formula formula = {0};
    const struct fks_words words = fks_words_describe(&formula, padding, shortest, longest);
    unsigned char *const key = test_allocate(len);
    char row[16] = {0};
    for (size_t i = 0; i < len; i++)
        row[i] = (char)(key[i] = (unsigned char)(0xff - 0x11 * i));
    if (padding.is_tagged)
        row[padding.size - 1] = (char)(padding.size - 1 - len);

    fks_evaluate(&formula, &(struct fks_key){key, len, 0}, 1, &values);
    if (values.of[words.head][0] != endian_load(row, 8) ||
        values.of[words.tail][0] != endian_load(row + 8, 8))
        ck_abort_msg("wrong words for %zu bytes, among %u to %u", len, shortest, longest);
    free(key);
}

START_TEST(words_are_the_padded_text)
{
    const unsigned longest = (unsigned)_i;
    for (unsigned shortest = 1; shortest <= longest; shortest++)
        for (unsigned size = 4; size <= 16; size *= 2)
            for (unsigned tagged = 0; tagged <= 1 && longest + tagged <= size; tagged++)
                for (size_t len = shortest; len <= longest; len++)
                    check_words((struct fks_padding){size, tagged}, shortest, longest, len);
}
END_TEST

Suite *arithmetic_suite(void)
{
    Suite *const suite = suite_create("arithmetic");
    TCase *const tests = tcase_create("all");
    tcase_add_test(tests, affine_is_exact);
    tcase_add_test(tests, case_bits_are_those_of_letters);
    tcase_add_loop_test(tests, words_are_the_padded_text, 1, FKS_MAX_SHORT_LEN + 1);
    suite_add_tcase(suite, tests);
    return suite;
}
