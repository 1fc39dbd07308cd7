#include "emit/spelling/identifiers.h"
#include "request/entries.h"
#include "suites.h"

/* In this order, since a name depends on those before it. */
static const char *const cases[][2] = {
    {"content-type", "CONTENT_TYPE"},
    {"content_type", "CONTENT_TYPE_2"},
    {"Content.Type", "CONTENT_TYPE_3"},
    {"content_type_2", "CONTENT_TYPE_2_2"},
    {"+=", "PLUS_EQUALS"},
    {"-", "MINUS"},
    {"c++", "C_PLUS_PLUS"},
    {"a-", "A_MINUS"},
    {"-a", "MINUS_A"},
    {"a-+", "A_MINUS_PLUS"},
    {"+-a", "PLUS_MINUS_A"},
    {"gr\xc3\xb6\xc3\x9f"
     "e",
     "GR_U00F6_U00DF_E"},
    {"\xff\n", "XFF_X0A"},
    {"", "EMPTY"},
    {"__", "UNDERSCORE"},
    {"_Bool", "BOOL"},
    {"a__b", "A_B"},
    {"9", "9"},
    {"count", "COUNT_2"},
    {"max-len", "MAX_LEN_2"},
    {"max", "MAX_2"},
    {"max-2", "MAX_2_2"},
    {"maximum", "MAXIMUM"},
    {"a-name-of-exactly-forty-characters-12345", "A_NAME_OF_EXACTLY_FORTY_CHARACTERS_12345"},
    {"a-name-of-more-than-forty-characters-1234", "A_NAME_OF_MORE_THAN_FORTY_CHARACT_759D2E"},
};

START_TEST(keys_get_distinct_legible_names)
{
    const struct settings settings = {0};
    struct entries entries = {0};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        entries_add_key(&entries, &settings, span_of(cases[i][0]), WHOLE_FILE);
    const struct fks_keys keys = entries_keys(&entries, &settings);
    char **const names = identifiers_for_keys(&keys, "SIZE_", 40, NULL, IDENTIFIER_CONSTANTS - 1);
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        ck_assert_str_eq(names[i], cases[i][1]);
    identifiers_free(names);
    entries_free(&entries);
}
END_TEST

START_TEST(only_the_macros_of_stdint_are_avoided)
{
    static const struct {
        const char *prefix;
        const char *key;
        const char *name;
    } tries[] = {
        {"INT8_", "min", "MIN_2"},        {"UINT_", "fast64-max", "FAST64_MAX_2"},
        {"UINTPTR_", "width", "WIDTH_2"}, {"SIG_", "atomic-max", "ATOMIC_MAX_2"},
        {"INT_", "max", "MAX"},           {"INT24_", "max", "MAX"},
        {"USIZE_", "max", "MAX"},         {"INT8_", "a-max", "A_MAX"},
    };
    const struct settings settings = {0};
    for (size_t i = 0; i < COUNT_OF(tries); i++) {
        struct entries entries = {0};
        entries_add_key(&entries, &settings, span_of(tries[i].key), WHOLE_FILE);
        const struct fks_keys keys = entries_keys(&entries, &settings);
        char **const names =
            identifiers_for_keys(&keys, tries[i].prefix, 40, NULL, IDENTIFIER_CONSTANTS - 1);
        ck_assert_str_eq(names[0], tries[i].name);
        identifiers_free(names);
        entries_free(&entries);
    }
}
END_TEST

Suite *identifiers_suite(void)
{
    Suite *const suite = suite_create("identifiers");
    TCase *const tests = tcase_create("all");
    tcase_add_test(tests, keys_get_distinct_legible_names);
    tcase_add_test(tests, only_the_macros_of_stdint_are_avoided);
    suite_add_tcase(suite, tests);
    return suite;
}
