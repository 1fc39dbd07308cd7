#include "fks/arithmetic.h"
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

START_TEST(packing_keeps_every_bit)
{
    const size_t len = (size_t)_i;
    unsigned char key[15] = {0};
    ck_assert_uint_eq(phf_pack(key, len).head, 0);
    ck_assert_uint_eq(phf_pack(key, len).tail, len);

    /* Packing only copies bits, so it is one to one if each lands somewhere of its own. */
    struct phf_slot seen = {0, 0xff};
    for (size_t bit = 0; bit < 8 * len; bit++) {
        key[bit / 8] = (unsigned char)(1 << bit % 8);
        const struct phf_slot packed = phf_pack(key, len);
        key[bit / 8] = 0;
        ck_assert(packed.head != 0 || packed.tail != len);
        ck_assert_uint_eq(packed.head & seen.head, 0);
        ck_assert_uint_eq(packed.tail & seen.tail, len);
        seen = (struct phf_slot){seen.head | packed.head, seen.tail | packed.tail};
    }
}
END_TEST

Suite *arithmetic_suite(void)
{
    Suite *const suite = suite_create("arithmetic");
    TCase *const tests = tcase_create("all");
    tcase_add_test(tests, affine_is_exact);
    tcase_add_loop_test(tests, packing_keeps_every_bit, 1, 16);
    suite_add_tcase(suite, tests);
    return suite;
}
