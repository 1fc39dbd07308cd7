/* Input that is accepted, and exactly what it is read as. Refusals are in tests/input/. */
#include "reading.h"
#include "suites.h"

#define BYTES(literal)                                                                             \
    {                                                                                              \
        literal, sizeof(literal) - 1                                                               \
    }

struct example {
    enum format format;
    const char *key_type;
    const char *value_type;
    struct span text;
    struct span entries; /* each as "key|" or "key=value|" */
};

static const struct example examples[] = {
    {FORMAT_LIST, "string", NULL, BYTES(" a \n\n#\n# note\n#include\nb c\t\n\\n"),
     BYTES("a|#include|b c|\\n|")},
    {FORMAT_LIST, "string", NULL,
     BYTES("\"\"\n\"a\\0b\"\n\" x\"\n\"\\x41\\101\\u00e9\\t\\\"\"\n\"# a\"\n"),
     BYTES("|a\0b| x|AA\xc3\xa9\t\"|# a|")},
    {FORMAT_LIST, "string", NULL, BYTES("%\n%%\n%=\n-\n---\nkeys:\nstruct\n[\n"),
     BYTES("%|%%|%=|-|---|keys:|struct|[|")},
    {FORMAT_LIST, "string", NULL,
     BYTES("\xef\xbb\xbf"
           "a\r\xef\xbb\xbf"
           "b\r\nc\n\x1a"),
     BYTES("a|b|c|")},
    {FORMAT_LIST, "string", "int", BYTES("a b \t\t1 + 2\n\"\\t\"\t{1, \",\"}\n"),
     BYTES("a b=1 + 2|\t={1, \",\"}|")},
    {FORMAT_LIST, "string", "string", BYTES("a\tsay \"hi\\\"\nb\t\"\"\nc\t\" \\n\"\n"),
     BYTES("a=say \"hi\\\"|b=|c= \n|")},
    {FORMAT_LIST, "int32", NULL,
     BYTES("1, +2 0x1_F\t0b101 , -0,\n-2147483648 2_147_483_647 # ends\n"),
     BYTES("1|2|31|5|0|-2147483648|2147483647|")},
    {FORMAT_LIST, "uint64", "int", BYTES("0xffffffffffffffff\t1\n"),
     BYTES("18446744073709551615=1|")},
    {FORMAT_LIST, "int64", NULL, BYTES("-9223372036854775808\t1\t2"),
     BYTES("-9223372036854775808|1|2|")},
    {FORMAT_RAW, "string", NULL, BYTES("\xef\xbb\xbf a\r\n\n# b\t\0\n\"c\"\xff"),
     BYTES("\xef\xbb\xbf a\r||# b\t\0|\"c\"\xff|")},
    {FORMAT_YAML, "string", NULL, BYTES("[null, true, no, ~, 007, '', \"a\\0b\", '#x', 1.9]"),
     BYTES("null|true|no|~|007||a\0b|#x|1.9|")},
    {FORMAT_YAML, "string", NULL, BYTES("---\nkeys:\n  a:\n\t\n  b:\n...\n"), BYTES("a|b|")},
    {FORMAT_YAML, "string", NULL,
     BYTES("- a\xff\n- b\xc2\x85"
           "c\n- d\xe2\x80\xa8\x01\n- \xf4\x8f\xbd\x81"),
     BYTES("a\xff|b\xc2\x85"
           "c|d\xe2\x80\xa8\x01|\xf4\x8f\xbd\x81|")},
    {FORMAT_YAML, "string", NULL,
     BYTES("keys: {0x10: A, -1: B}\nvalue-type: int\nkey-type: int32\n"), BYTES("16=A|-1=B|")},
    {FORMAT_YAML, "string", "t",
     BYTES("- {value: '&f', key: a}\n- key: \xc3\xa9\n  value: {\"\xc3\xa9\", {1, &g}}\n- {key: c, "
           "value: {.x = 'y'}}\n"),
     BYTES("a=&f|\xc3\xa9={\"\xc3\xa9\", {1, &g}}|c={.x = 'y'}|")},
    {FORMAT_YAML, "string", "string", BYTES("keys:\n  a: |\n    one\n    \t\n    two\n  b: ''\n"),
     BYTES("a=one\n\t\ntwo\n|b=|")},
    {FORMAT_YAML, "string", NULL,
     BYTES("duplicates: first\nignore-case: True\nkeys: [a, B, A, c, b]\n"), BYTES("a|B|c|")},
    {FORMAT_YAML, "string", NULL, BYTES("  keys:\n  - 0x1\n  # c\n  key-type: int32\n"),
     BYTES("1|")},
    {FORMAT_YAML, "string", NULL, BYTES("{keys: [0x1,\n 2], include: [], key-type: ' int32 '}"),
     BYTES("1|2|")},
    {FORMAT_YAML, "string", NULL, BYTES("? keys\n: a: |\n    b\nvalue-type: string\n"),
     BYTES("a=b\n|")},
    {FORMAT_GPERF, "string", NULL, BYTES("a b\n c ,1, 2\n#d\n\"e,\\0\",3\n%%\ncode"),
     BYTES("a b=| c =1, 2|e,\0=3|")},
    {FORMAT_GPERF, "string", NULL,
     BYTES("\xef\xbb\xbf%delimiters=;\r\n%null_strings\r\n%%\r\na,b;c\r\n"), BYTES("a,b=c|")},
};

START_TEST(input_is_read_as_written)
{
    const struct example *const example = &examples[_i];
    struct request request = {.settings.format = example->format};
    settings_set(&request.settings, "key-type", example->key_type);
    if (example->value_type)
        settings_set(&request.settings, "value-type", example->value_type);
    ck_assert(reading_read(&request, example->text));
    reading_check(&request, example->entries);
    request_free(&request);
}
END_TEST

Suite *readers_suite(void)
{
    Suite *const suite = suite_create("readers");
    TCase *const tests = tcase_create("all");
    tcase_add_loop_test(tests, input_is_read_as_written, 0, (int)COUNT_OF(examples));
    suite_add_tcase(suite, tests);
    return suite;
}
