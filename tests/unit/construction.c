#include <stdlib.h>
#include <string.h>

#include "fks/build.h"
#include "fks/duplicates.h"
#include "suites.h"
#include "tests/support/queries.h"

enum { STRING_KINDS = 11, KINDS = STRING_KINDS + 2 * 6, SEEDS = 200 };

/* A test key set, and the same keys as the core takes them. */
struct fixture {
    struct key_set set;
    unsigned char *text;
    uint32_t *starts;
    uint64_t *numbers;
    struct fks_keys keys;
    struct fks_table table;
};

static void fixture_open(struct fixture *fixture, int kind, size_t count, uint64_t seed)
{
    const int bits = kind < STRING_KINDS ? 0 : kind % 2 ? 32 : 64;
    const bool ignore_case = bits == 0 && seed % 2 == 1;
    const struct key_set set =
        key_set_make(bits ? integer_kinds[(kind - STRING_KINDS) / 2] : string_kinds[kind], count,
                     seed, bits, ignore_case);
    uint32_t *const starts = test_allocate((set.count + 1) * sizeof *starts);
    uint64_t *const numbers = test_allocate(set.count * sizeof *numbers);
    for (size_t i = 0; i < set.count; i++)
        starts[i + 1] = starts[i] + (uint32_t)set.keys[i].len + 1;
    unsigned char *const text = test_allocate(starts[set.count]);
    for (size_t i = 0; i < set.count; i++) {
        memcpy(text + starts[i], set.keys[i].bytes, set.keys[i].len);
        numbers[i] = set.keys[i].number;
    }
    const enum fks_key_type type = bits == 0 ? FKS_STRING : bits == 32 ? FKS_UINT32 : FKS_INT64;
    *fixture = (struct fixture){set,
                                text,
                                starts,
                                numbers,
                                {type, ignore_case, (uint32_t)set.count, text, starts, numbers},
                                .table = {.slot_count = 0}};
}

static enum fks_status build_with(struct fixture *fixture, struct fks_options options)
{
    fks_table_free(&fixture->table);
    return fks_build(&fixture->table, &fixture->keys, &options);
}

static enum fks_status build(struct fixture *fixture, enum fks_layout layout, uint64_t seed)
{
    return build_with(fixture, (struct fks_options){.layout = layout, .seed = seed});
}

static void fixture_close(struct fixture *fixture)
{
    fks_table_free(&fixture->table);
    key_set_free(&fixture->set);
    free(fixture->text);
    free(fixture->starts);
    free(fixture->numbers);
}

static void check_query(const void *context, struct test_key query)
{
    const struct fixture *const fixture = context;
    const uint32_t slot =
        fks_table_search(&fixture->table, (struct fks_key){query.bytes, query.len, query.number});
    const int32_t index = slot == FKS_NO_SLOT ? -1 : (int32_t)fixture->table.slot_keys[slot];
    /* ck_assert() costs a system call even when it holds. */
    if (index != key_set_find(&fixture->set, query))
        ck_abort_msg("wrong answer %d for a query of %zu bytes", index, query.len);
}

START_TEST(every_layout_answers_exactly)
{
    static const size_t counts[] = {0, 1, 2, 3, 4, 5, 9, 17, 64, 250};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        struct fixture fixture;
        fixture_open(&fixture, _i, counts[i], i);
        for (enum fks_layout layout = FKS_COMPACT; layout <= FKS_FLAT; layout++) {
            const uint32_t n = fixture.keys.count;
            for (enum fks_tune tune = FKS_TUNE_MIXED; tune <= FKS_TUNE_SIZE; tune++) {
                const struct fks_options options = {.layout = layout, .tune = tune, .seed = i};
                ck_assert_int_eq(build_with(&fixture, options), FKS_OK);
                ck_assert(n == 0 ||
                          fixture.table.slot_count <= (layout == FKS_FLAT ? n * n + 1 : 4 * n - 1));
                ck_assert(tune == FKS_TUNE_MIXED || fixture.table.filter.kind == FKS_NO_FILTER);
                for_each_query(&fixture.set, check_query, &fixture);
            }
        }
        fixture_close(&fixture);
    }
}
END_TEST

START_TEST(classic_is_the_textbook_structure)
{
    struct fixture fixture;
    fixture_open(&fixture, _i, 300, 2);
    const struct fks_table *const table = &fixture.table;
    double level1_tries = 0;
    double level2_tries = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        ck_assert_int_eq(build(&fixture, FKS_CLASSIC, seed), FKS_OK);
        ck_assert_uint_eq(table->bucket_count, fixture.keys.count);
        ck_assert_uint_lt(table->slot_count, UINT64_C(4) * fixture.keys.count);
        for (const struct fks_bucket *bucket = table->buckets;
             bucket < table->buckets + table->bucket_count; bucket++) {
            uint32_t keys = 0;
            for (uint32_t slot = bucket->first; slot < bucket[1].first; slot++)
                keys += table->slot_keys[slot] != FKS_NO_KEY;
            if (bucket[1].first - bucket->first != keys * keys)
                ck_abort_msg("a bucket of %u keys does not have their square of slots", keys);
        }
        level1_tries += table->stats.level1_tries;
        level2_tries +=
            (double)table->stats.level2_tries / (table->bucket_count - table->stats.histogram[0]);
    }
    ck_assert_double_le(level1_tries / SEEDS, 2);
    ck_assert_double_le(level2_tries / SEEDS, 2);
    fixture_close(&fixture);
}
END_TEST

START_TEST(compact_is_quick_and_size_is_tight_under_any_seed)
{
    struct fixture fixture;
    fixture_open(&fixture, _i, 300, 2);
    double tries = 0;
    double slots = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        ck_assert_int_eq(build(&fixture, FKS_COMPACT, seed), FKS_OK);
        ck_assert_uint_lt(fixture.table.slot_count, UINT64_C(4) * fixture.keys.count);
        tries += fixture.table.stats.level1_tries;
        const struct fks_options small = {.tune = FKS_TUNE_SIZE, .seed = seed};
        ck_assert_int_eq(build_with(&fixture, small), FKS_OK);
        slots += fixture.table.slot_count;
    }
    /* Two draws are expected, and one more may go on finding that a reduction is too weak. */
    ck_assert_double_le(tries / SEEDS, 3);
    ck_assert_double_le(slots / SEEDS, 1.05 * fixture.keys.count);
    fixture_close(&fixture);
}
END_TEST

START_TEST(large_sets_build)
{
    struct fixture fixture;
    fixture_open(&fixture, _i, 30000, 8);
    ck_assert_int_eq(build(&fixture, FKS_COMPACT, 0), FKS_OK);
    /* Some kinds run out of keys, and a small set has room to spare. */
    ck_assert_double_le(fixture.table.slot_count,
                        (fixture.keys.count > FKS_SMALL_SET ? 1.3 : 4) * fixture.keys.count);
    for (size_t i = 0; i < fixture.set.count; i++)
        check_query(&fixture, fixture.set.keys[i]);
    fixture_close(&fixture);
}
END_TEST

START_TEST(flat_takes_any_set_up_to_its_limit)
{
    struct fixture fixture;
    fixture_open(&fixture, STRING_KINDS, FKS_MAX_FLAT_KEYS + 1, 1);
    ck_assert_int_eq(build(&fixture, FKS_FLAT, 0), FKS_TOO_MANY_KEYS);
    fixture.keys.count--;
    ck_assert_int_eq(build(&fixture, FKS_FLAT, 0), FKS_OK);
    fixture_close(&fixture);
}
END_TEST

START_TEST(duplicates_are_found_and_end_the_build)
{
    static const uint32_t starts[] = {0, 3, 5, 8, 11};
    static const uint32_t expected[] = {0, 1, 0, 3};
    struct fks_keys keys = {FKS_STRING, true, 4, (const unsigned char *)"a@\0b\0A@\0a`",
                            starts,     NULL};
    uint32_t *originals = NULL;
    ck_assert(fks_find_originals(&keys, &originals));
    ck_assert_mem_eq(originals, expected, sizeof expected);
    free(originals);

    struct fks_table table;
    ck_assert_int_eq(fks_build(&table, &keys, &(struct fks_options){.layout = (enum fks_layout)_i}),
                     FKS_DUPLICATE_KEY);
    keys.ignore_case = false;
    ck_assert(fks_find_originals(&keys, &originals));
    ck_assert_ptr_null(originals);
}
END_TEST

/* The hash table of so few keys is so small that its probes often wrap around. */
START_TEST(originals_agree_with_a_loop)
{
    enum { MAX_COUNT = 12 };
    uint64_t state = 1;
    for (uint32_t trial = 0; trial < 2000; trial++) {
        uint64_t numbers[MAX_COUNT];
        const uint64_t base = test_random(&state);
        const struct fks_keys keys = {FKS_UINT64, .count = 1 + trial % MAX_COUNT,
                                      .numbers = numbers};
        for (uint32_t i = 0; i < keys.count; i++)
            numbers[i] = base + test_random(&state) % MAX_COUNT;
        uint32_t *originals = NULL;
        bool agrees = fks_find_originals(&keys, &originals);
        for (uint32_t i = 0; i < keys.count; i++) {
            uint32_t first = 0;
            while (numbers[first] != numbers[i])
                first++;
            agrees &= (originals ? originals[i] : i) == first;
        }
        ck_assert_msg(agrees, "trial %u", (unsigned)trial);
        free(originals);
    }
}
END_TEST

Suite *construction_suite(void)
{
    Suite *const suite = suite_create("construction");
    TCase *const tests = tcase_create("all");
    tcase_add_loop_test(tests, every_layout_answers_exactly, 0, KINDS);
    tcase_add_loop_test(tests, classic_is_the_textbook_structure, 0, KINDS);
    tcase_add_loop_test(tests, compact_is_quick_and_size_is_tight_under_any_seed, 0, KINDS);
    tcase_add_loop_test(tests, large_sets_build, 0, KINDS);
    tcase_add_test(tests, flat_takes_any_set_up_to_its_limit);
    tcase_add_loop_test(tests, duplicates_are_found_and_end_the_build, FKS_COMPACT, FKS_FLAT + 1);
    tcase_add_test(tests, originals_agree_with_a_loop);
    suite_add_tcase(suite, tests);
    return suite;
}
