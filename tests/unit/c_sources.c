/* The tokens of C, and the conditions that its reader hands to the emitter. Refusals and warnings
   are in tests/c-input/. */
#include "reading.h"
#include "suites.h"
#include "support/memory.h"
#include "syntax/c_token.h"
#include "syntax/initializer.h"

static const struct {
    enum c_dialect dialect;
    const char *text;
    const char *tokens; /* spelled, each with a '|' after it, and a '?' first if it is open */
} token_examples[] = {
    {C_PLAIN, "a+++b<<=c...d..e->f", "a|++|+|b|<<=|c|...|d|.|.|e|->|f|"},
    {C_PLAIN, "1e+5+0x1p-2-.5f-1.a", "1e+5|+|0x1p-2|-|.5f|-|1.a|"},
    {C_PLAIN, "%:%:%:%<::a<::><:::", "%:%:|%:|%|<|::|a|<:|:>|<:|::|"},
    {C_PLAIN, "u8\"a\"L'b'Lx\"c\"u", "u8\"a\"|L'b'|Lx|\"c\"|u|"},
    {C_PLAIN, "$a\\u00e9\xc3\xa9\\x", "$a\\u00e9\xc3\xa9|\\|x|"},
    {C_PLAIN, "a\\\nb+\\ \r\n+\\\n c\\ d", "ab|++|c|\\|d|"},
    {C_PLAIN, "a// b\\\nc\\\nd\ne/\\\n*/f*\\\n/g", "a|e|g|"},
    {C_PLAIN, "\"a\\\\\n\"b\" 'c\nd /* e", "\"a\\\"b\"|?'c|d|?/* e|"},
    {C_PLAIN, "1'0'R\"(\"", "1'0'R|\"(\"|"},
    {C_WITH_CXX, "1'0 1'+'u8\\\nR\"x(\\\n)\")x\"R\"(", "1'0|1|'+'|u8R\"x(\\\n)\")x\"|?R\"(|"},
    {C_WITH_CXX, "R\"0123456789abcdef()0123456789abcdef\"a",
     "R\"0123456789abcdef()0123456789abcdef\"|a|"},
    {C_WITH_CXX, "R\"0123456789abcdefg()0123456789abcdefg\"a",
     "?R\"0123456789abcdefg()0123456789abcdefg\"a|"},
};

START_TEST(text_is_cut_into_tokens)
{
    struct span text = span_of(token_examples[_i].text);
    struct buffer seen = {0};
    for (;;) {
        const struct c_token token = c_token_take_code(&text, token_examples[_i].dialect);
        if (token.kind == C_END)
            break;
        buffer_add_text(&seen, token.is_open ? "?" : "");
        seen.len += c_token_spell(token, buffer_reserve(&seen, token.source.len)).len;
        buffer_add_char(&seen, '|');
    }
    ck_assert_str_eq(buffer_text(&seen), token_examples[_i].tokens);
    buffer_free(&seen);
}
END_TEST

/* A value of any format could otherwise hide a second one, or a directive. */
START_TEST(values_are_checked_as_tokens)
{
    static const char *const good[] = {"1 // a\\\n, 2", "1 /\\\n* , */", "<%1, 2%>",
                                       "1\n%:if A\n+ 1\n#end\\\nif"};
    static const char *const bad[] = {
        "1 /* *\\\n/ , 2 /* */", "\"\\\\\n\\\", 2", "<:0:> = 1", "1 %: 2",
        "1 \\\n#if A",           "1 %>, <% 2"};
    for (size_t i = 0; i < COUNT_OF(good); i++)
        ck_assert_pstr_eq(initializer_problem(span_of(good[i]), LANGUAGE_C), NULL);
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        ck_assert_msg(initializer_problem(span_of(bad[i]), LANGUAGE_C), "%s", bad[i]);
}
END_TEST

static const struct example {
    const char *option, *argument;
    const char *text;
    const char *skeleton;     /* each directive as "keyword expression>branch|" */
    const char *alternatives; /* each key as "key branch=value ...|" */
} examples[] = {
    {"macro", "K", "#ifdef A\nK(a, 1)\n#else\nK(b, 2)\nK(a,\n3)\n#endif\nK(c, 4)",
     "ifdef A>1|else >2|endif >0|", "a 1=1 2=3|b 2=2|c 0=4|"},
    {"macro", "K", "#if A\nK(a, 1)\n#endif\n#ifndef B junk\nK(a, 2)\n#endif\nK(a, 3)",
     "if A>1|endif >0|ifndef B>2|endif >0|", "a 1=1 2=2 0=3|"},
    /* Numbers follow the directives, not the entries. */
    {"macro", "K", "#if A\n#if B\nK(a, 1)\n#endif\nK(b, 2)\n#elif C\nK(c, 3)\n#endif",
     "if A>1|if B>2|endif >0|elif C>3|endif >0|", "a 2=1|b 1=2|c 3=3|"},
    /* Empty branches stay only before one that is not. */
    {"macro", "K",
     "#if X\n#endif\n#if A\n#if Y\n#endif\n#elifdef B\n#elifndef C\n#if D\nK(a, 1)\n#endif\n#else\n"
     "#endif",
     "if A>0|elif defined B>0|elif !defined C>0|if D>1|endif >0|endif >0|", "a 1=1|"},
    {"macro", "K", "%:if A/* */+\\\n+B  <\\ \n= __has_include(<a/\\\nb.h>) // c\nK(a, 1)\n#endif",
     "if A ++B <= __has_include(<a/b.h>)>1|endif >0|", "a 1=1|"},
    {"macro", "K",
     "#ifndef G\n#define G\n#ifdef K\nK(a, 1)\n#if A\nK(b, 2)\n#endif\n#endif\n#endif",
     "if A>1|endif >0|", "a 0=1|b 1=2|"},
    {"macro", "K", "#if defined(K)&&defined A\nK(a, 1)\n#endif", "if 1 &&defined A>1|endif >0|",
     "a 1=1|"},
    {"macro", "K", "#ifdef K\nK(a, 1)\n#else\nK(b, 2)\n#endif", "if 1>0|else >1|endif >0|",
     "a 0=1|b 1=2|"},
    /* Nothing is left to decide. */
    {"macro", "K", "#if !defined G\n#define G\nK(a, 1)\n#if A\n#endif\n#else\n#endif", "", "a|"},
    {"macro", "K", "K(a, 1)\n#if A\nK(a, 2) K(gone, 3)\n#endif\nK(a, 4)", "", "a|"},
    {"list-macro", "L", "#if A\n#define L(X) X(a, 1) X(b, 2)\n#else\n#define L(Y) Y(b, 3)\n#endif",
     "if A>1|else >2|endif >0|", "a 1=1|b 1=2 2=3|"},
    {"from-enum", "e", "#if A\nenum e { X,\n#if B\nY\n#endif\n};\n#else\nenum e { Y };\n#endif",
     "if A>1|if B>2|endif >0|else >3|endif >0|", "X 1=X|Y 2=Y 3=Y|"},
    {"from-defines", "E", "#if A\n#define E1 1\n#define E1 1\n#else\n#define E1 2\n#endif",
     "if A>1|else >2|endif >0|", "E1 1=E1 2=E1|"},
    /* The header itself changes what it has tested. */
    {"from-defines", "E", "#if A\n#ifndef E1\n#define E1 5\n#endif\n#endif", "if A>1|endif >0|",
     "E1 1=E1|"},
    {"from-defines", "E", "#ifndef E1\n#define E1 5\n#define E2 6\n#endif", "ifdef E2>1|endif >0|",
     "E1 0=E1|E2 1=E2|"},
    {"from-defines", "E",
     "#if T\n#else\n#if A\n#define E1 1\n#else\n#define E1 2\n#endif\n#endif\n#undef T",
     "ifdef E1>1|endif >0|", "E1 1=E1|"},
    {"from-defines", "E", "#define E1 1\n#if A\n#undef E1\n#endif", "ifdef E1>1|endif >0|",
     "E1 1=E1|"},
};

static void describe_skeleton(const struct conditions *conditions, struct buffer *out)
{
    uint32_t last_branch = 0;
    for (uint32_t i = 0; i < conditions->count; i++) {
        const struct condition condition = conditions_at(conditions, i);
        buffer_format(out, "%s %s>%u|", condition_keywords[condition.kind],
                      condition.expression.data, (unsigned)condition.branch);
        last_branch = condition.branch > 0 ? condition.branch : last_branch;
    }
    ck_assert_uint_eq(conditions->branch_count, last_branch);
}

static void describe_alternatives(const struct request *request, struct buffer *out)
{
    const struct conditions *const conditions = &request->conditions;
    for (uint32_t key = 0; key < request->entries.count; key++) {
        buffer_add_span(out, string_list_at(&request->entries.keys, key));
        for (uint32_t i = 0;
             conditions->count > 0 && i < conditions_alternative_count(conditions, key); i++) {
            const struct alternative alternative = conditions_alternative(conditions, key, i);
            buffer_format(out, " %u=%s", (unsigned)alternative.branch, alternative.value.data);
            ck_assert(i > 0 || span_equals(alternative.value,
                                           string_list_at(&request->entries.values, key)));
        }
        buffer_add_char(out, '|');
    }
}

START_TEST(conditions_are_carried)
{
    const struct example *const example = &examples[_i];
    struct request request = {
        .settings = {.format = FORMAT_MACRO, .conditional = true, .keep_first_duplicate = true}};
    struct buffer seen = {0};
    settings_set(&request.settings, example->option, example->argument);
    settings_set(&request.settings, "value-type", "int");
    if (strstr(example->text, "gone"))
        settings_set(&request.settings, "exclude", "gone");
    diag_set_warnings(DIAG_FAIL_ON_WARNINGS);
    diag_begin_input("input", stderr);
    ck_assert(reading_read(&request, span_of(example->text)));
    diag_set_warnings(DIAG_SHOW_WARNINGS);

    describe_skeleton(&request.conditions, &seen);
    ck_assert_str_eq(buffer_text(&seen), example->skeleton);
    seen.len = 0;
    describe_alternatives(&request, &seen);
    ck_assert_str_eq(buffer_text(&seen), example->alternatives);
    buffer_free(&seen);
    request_free(&request);
}
END_TEST

START_TEST(qualified_name_chooses_an_enum)
{
    static const char text[] = "enum e { A }; namespace n { enum e { B }; struct s { enum e { C }; "
                               "}; } namespace nn { enum e { D }; }";
    static const char *const cases[][2] = {{"n::e", "B|"}, {"s::e", "C|"}, {"n::s::e", "C|"}};
    struct request request = {.settings = {.format = FORMAT_MACRO}};
    ck_assert_ptr_null(settings_set(&request.settings, "from-enum", cases[_i][0]));
    diag_begin_input("input", stderr);
    ck_assert(reading_read(&request, span_of(text)));
    reading_check(&request, span_of(cases[_i][1]));
    request_free(&request);
}
END_TEST

Suite *c_sources_suite(void)
{
    Suite *const suite = suite_create("c-sources");
    TCase *const tests = tcase_create("all");
    tcase_add_loop_test(tests, text_is_cut_into_tokens, 0, (int)COUNT_OF(token_examples));
    tcase_add_test(tests, values_are_checked_as_tokens);
    tcase_add_loop_test(tests, conditions_are_carried, 0, (int)COUNT_OF(examples));
    tcase_add_loop_test(tests, qualified_name_chooses_an_enum, 0, 3);
    suite_add_tcase(suite, tests);
    return suite;
}
