/* What the options that choose a format make of a file: these exact entries, and no message.
   Refusals and warnings are in tests/input/. */
#include <stdlib.h>

#include "cli/print_entries.h"
#include "fks/random.h"
#include "reading.h"
#include "request/conflicts.h"
#include "suites.h"
#include "support/memory.h"

struct example {
    const char *path;
    const char *options; /* each as "name=value|" */
    const char *text;
    const char *entries; /* each as "key|" or "key=value|" */
};

#define TEXT_MAP "value-type=string|"
#define CXX_MAP "language=c++|value-type=T|"

static const struct example examples[] = {
    /* Lists */
    {"a.txt", "comment=//|comment=;|", "// a\nb // c\nhttp://d\n\"e // f\" ; g\nh;i\n  ; j\n# k",
     "b|http://d|e // f|h;i|"},
    {"a.txt", "comment=#|value-type=T|", "a\t{1, \" #\"} # b\n6\" nail\t'\"'\t# \"c\"\n#d",
     "a={1, \" #\"}|6\" nail='\"'|"},
    {"a.txt", "comment=--|key-type=int32|", "1, -2 -- three\n", "1|-2|"},
    {"a.tsv", "skip-lines=2|" TEXT_MAP, "T\xeftle\nExtension\tType\npng\timage/png",
     "png=image/png|"},
    {"a.txt", "value-type=int|", "a\t0\nb\t007\nc\t(010)\nd\t0x10\ne\t010.5",
     "a=0|b=007|c=(010)|d=0x10|e=010.5|"},
    {"a.txt", "value-type=const char *|", "a\t\"b\"", "a=\"b\"|"},
    {"a.txt", "value-type=int|", "a\t\"b\"[0]\nb\t1\t\t/* c */\t", "a=\"b\"[0]|b=1\t\t/* c */|"},
    {"a.txt", "value-type=F|", "add\t[](int a, int b) { return a + b; }",
     "add=[](int a, int b) { return a + b; }|"},

    /* A .csv file that is a list */
    {"a.csv", "comment=#|", "# a, b\n# c, d\nname\n\"e,f\"\n\"g;h\"\n", "name|e,f|g;h|"},
    {"a.csv", "value-type=T|", "a\t{1, 2}\nb\t{3, 4}\n", "a={1, 2}|b={3, 4}|"},
    {"a.csv", "", "a\nSmith, John\n", "a|Smith, John|"},
    {"a.csv", "key-type=int32|", "1, 2, 3\n", "1|2|3|"},
    {"a.csv", "format=list|", "a,b\nc,d\n", "a,b|c,d|"},

    /* CSV */
    {"a.csv", "columns=code,name|" TEXT_MAP, "code,name\r\n200,OK\r\n404,Not Found",
     "200=OK|404=Not Found|"},
    {"a.tsv", "columns=1,2|" TEXT_MAP,
     "inch\t\"6\"\" nail\"\npath\t\"C:\\temp\\new, old\"\nn\t7\" x",
     "inch=6\" nail|path=C:\\temp\\new, old|n=7\" x|"},
    {"a.csv", "columns=2,1|" TEXT_MAP, "\"a\r\n\r\nb\", \" c \" \n\"\",\"\"\"\"\n",
     " c =a\n\nb|\"=|"},
    {"a.csv", "columns= media TYPE,ext|" TEXT_MAP,
     "Types, 2024\nsaved;today\n;;\nExt;Note;\"Media\nType\"\n\n;;\na;1,5;b\n\"\";\"\";\"\"\n",
     "b=a|"},
    {"a.csv", "columns=id|", "id\nid,n\na,1\nb\nc,2,\n", "a|b|c|"},
    {"a.csv", "columns=id|", "ID,id\na,b\n", "b|"},
    {"a.csv", "columns=\"2024\",\"a,b\"|" TEXT_MAP, "\"a,b\",2024\nc,d\n", "d=c|"},
    {"a.csv", "columns=name,3|" TEXT_MAP, ",name,\n0,a,b\n", "a=b|"},
    {"a.csv", "columns=1|", "a;\"b,c\"\nd;\"e,f\"\n", "a|d|"},
    {"a.csv", "columns=1|", "a;1,5\nb;2\n", "a|b|"},
    {"a.csv", "columns=1|", "a,1\nb\nc\n", "a|b|c|"},
    {"a.csv", "columns=1|", "a\\n\n\"b\"\"\"\n#c\n", "a\\n|b\"|#c|"},
    {"a.txt", "columns=1|", "a,\n\"b\",\nc\n", "a|b|c|"},
    {"a.tsv", "columns=1|", "a,b\tc\nd,e\tf\n", "a,b|d,e|"},
    {"a.csv", "columns=2|", "sep=|\na,b|c\n", "c|"},
    {"a.csv", "columns=2|separator=;|", "a,b;c\n", "c|"},
    {"a.txt", "columns=1,2|separator=space|value-type=T|", "  if \t IF\n\"a b\" X \n",
     "if=IF|a b=X|"},
    {"a.csv", "columns=1,2|comment=#|" TEXT_MAP, "#a;b;\"\nc,d # e,\"\n\"f #\",g#h\ni,\"j\" #\n",
     "c=d|f #=g#h|i=j|"},
    {"a.csv", "columns=1|skip-lines=1|key-type=int32|", "code,name\n1,a\n\"0x10\",b\n", "1|16|"},
    {"a.txt", "format=csv|", "\"a\"\"\"\nb\n", "a\"|b|"},

    /* JSON */
    {"a.JSON", "", "[\r\n\t\"red\",\r\t\"\"\n, -0.5e+3,true]", "red||-0.5e+3|true|"},
    {"a.json", "", "[\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00E9\\ud83d\\ude00\\uDBFF\\uDFFF\x7f\"]",
     "\"\\/\b\f\n\r\t\xc3\xa9\xf0\x9f\x98\x80\xf4\x8f\xbf\xbf\x7f|"},
    {"a.json", "key-type=int64|", "[-9223372036854775808, \"0x10\", 9007199254740993]",
     "-9223372036854775808|16|9007199254740993|"},
    {"a.json", "", "{\"a\": null, \"b\": [1, {\"c\": [\"\\ud800\"]}], \"d\": 1E400}", "a|b|d|"},
    {"a.json", "value-type=T|", "{\"a\": 1.5, \"b\": \"{B, 2}\", \"c\": false}",
     "a=1.5|b={B, 2}|c=false|"},
    {"a.json", "columns=1|", "[[\"amp\", 38], [\"lt\", [60]]]", "amp|lt|"},
    {"a.json", "columns=2,1|" TEXT_MAP, "[[\"amp\", 38]]", "38=amp|"},
    {"a.json", "columns=ID,n|" TEXT_MAP,
     "[{\"id\": \"a\", \"x\": {\"id\": 0}, \"n\": 1}, {\"n\": \"\", \"Id\": 0, \"\\u0069d\": "
     "\"b\"}]",
     "a=1|b=|"},
    {"a.json", "columns=2|", "[{\"a\": 1, \"b\": 2}, {\"b\": 3, \"a\": 4}]", "2|3|"},
    {"a.json", "columns=1,text|" TEXT_MAP, "{\"&lt\": {\"code\": [60], \"text\": \"<\"}}",
     "&lt=<|"},
    {"a.json", "columns=id|", "{\"x\": {\"id\": \"a\"}, \"y\": {\"id\": \"b\"}}", "a|b|"},
    {"a.json", "columns=3,1|" TEXT_MAP, "{\"a\": [\"b\", \"c\"]}", "c=a|"},
    {"a.json", "columns=1|", "{\"a\": [\"b\", \"c\"]}", "a|"},
    {"a.txt", "records=list|columns=id|",
     "{\"v\": {\"list\": [0]}, \"list\": [{\"id\": \"a\"}], \"z\": []}", "a|"},
    {"a.json", "records=m|value-type=T|", "{\"m\": {\"a\": 1}}", "a=1|"},
    {NULL, "columns=id|", "[\n{\"id\": \"a\"}]", "a|"},

    /* Macros */
    {"a.def", "macro=K|value-type=T|", "K(if, IF) K (\"+=\",\n  {1, /* ) */ f(2,\t3)} // ,\n)\n",
     "if=IF|+=={1, f(2, 3)}|"},
    {"a.h", "macro=K|macro=L|columns=2|", "K(A, \"a\" u8\"\\x62\")\nL(B, R\"x()\")x\")\nK(C, _c1);",
     "ab|)\"|_c1|"},
    {"a.h", "macro=K|",
     "/* K(a) */ // K(b) \\\n K(c)\n\"K(d)\" '\"' 1'0 K(e) OK(f) K_(g) K; W(K(h))\n"
     "#define L K(i) \\\n K(j) /*\n K(k) */\n#error don't K(l)\nK\\\n(\"m\\\nn\")",
     "e|h|mn|"},
    {"a.h", "macro=K|",
     "// c\n#ifndef G\n#define G\n#ifndef K\n#define K(a)\n#endif\nK(a)\n#endif\nK(b)", "a|b|"},
    {"a.h", "macro=K|", "# if !defined(G)\n# define G 1\nK(a)\n# endif", "a|"},
    {"a.h", "macro=K|columns=text,id|" TEXT_MAP, "#define K(id, text) id,\nK(A, \"a\")", "a=A|"},
    {"a.h", "macro=K|key-type=int32|" TEXT_MAP, "K(-1, \"\") K(0x1Fu, b) K(2UL, \"c\")",
     "-1=|31=b|2=c|"},

    /* C++ */
    {"a.txt", CXX_MAP, "a\tstd::pair<int, int>{1, 2}\nb\t&f<int, std::map<A, B> const, long>",
     "a=std::pair<int, int>{1, 2}|b=&f<int, std::map<A, B> const, long>|"},
    {"a.txt", CXX_MAP,
     "a\t1'000\nb\tu8'}'\nc\tR\"x(\"}, #)\" /*)x\"\nd\tx < y ? f<1 << 2, g<3>>() : p->q",
     "a=1'000|b=u8'}'|c=R\"x(\"}, #)\" /*)x\"|d=x < y ? f<1 << 2, g<3>>() : p->q|"},
    {"a.txt", CXX_MAP, "a\t[]<class A, class B>(A a) -> std::pair<A, B> { f(); return {a, 1}; }",
     "a=[]<class A, class B>(A a) -> std::pair<A, B> { f(); return {a, 1}; }|"},
    {"a.txt", "language=c++|value-type=::std::array<decltype(T{}), 2 + 1'0>|", "a\t[n = 1] {}",
     "a=[n = 1] {}|"},
};

static void set_options(struct request *request, struct span options)
{
    struct settings *const settings = &request->settings;
    while (options.len > 0) {
        char *const name = memory_copy(options.data, span_find(options, '|'));
        options = span_drop(options, strlen(name) + 1);
        char *const equals = strchr(name, '=');
        *equals = '\0';
        ck_assert_ptr_null(settings_set(settings, name, equals + 1));
        settings->on_command_line |= option_bit(option_named(span_of(name)));
        free(name);
    }
    if (!settings_on_command_line(settings, "format"))
        settings->format = settings_implied_format(settings, request->path);
    ck_assert_pstr_eq(conflicts_find(settings).reason, NULL);
}

static void check_reading(const char *path, const char *options, struct span text,
                          struct span entries, bool is_random)
{
    struct request request = {.path = path};
    FILE *const messages = tmpfile();
    char message[256] = "";
    set_options(&request, span_of(options));
    diag_begin_input("input", messages);
    const bool is_read = reading_read(&request, text);
    rewind(messages);
    /* Some of the random cells that have line breaks do look like rows. */
    while (fgets(message, sizeof message, messages))
        ck_assert_msg(is_random &&
                          (strstr(message, "look like rows") || strstr(message, "--no-quotes")),
                      "%s", message);
    ck_assert(is_read);
    reading_check(&request, entries);
    diag_begin_input("input", stderr);
    fclose(messages);
    request_free(&request);
}

START_TEST(file_is_read_as_meant)
{
    const struct example *const example = &examples[_i];
    check_reading(example->path, example->options, span_of(example->text),
                  span_of(example->entries), false);
}
END_TEST

/* How a format writes a table, and the characters of its strings that are not plain. */
static const struct dialect {
    const char *options;
    const char *head, *before_key, *before_value, *after_value, *between, *tail;
    const char *escapes[4]; /* of a quote, a backslash, a newline and a tab */
} dialects[] = {
    {"columns=k,v|", "k,v\n", "", ",", "\r\n", "", "", {"\"\"", "\\", "\n", "\t"}},
    {"columns=1,2|", "", "", ";", "\n", "", "", {"\"\"", "\\", "\r\n", "\t"}},
    {"columns=1,2|", "", "", "\t", "\n", "", "", {"\"\"", "\\", "\n", "\t"}},
    {"format=json|", "{", "", ":", "", ",", "}", {"\\\"", "\\\\", "\\n", "\\t"}},
    {"columns=k,v|",
     "[",
     "{\"k\":",
     ",\"v\":",
     "}",
     ",\n",
     "]",
     {"\\u0022", "\\\\", "\\u000a", "\\t"}},
    {"macro=X|", "", "X(", ",", ")", "\n", "", {"\\\"", "\\\\", "\\012", "\t"}},
};

/* Adds a string that starts with `number` to both, as `dialect` writes it and as it is. */
static void add_random_string(const struct dialect *dialect, struct fks_random *random,
                              unsigned number, struct buffer *text, struct buffer *entries)
{
    static const char alphabet[] = "\"\\\n\t ,;'()[]{}#/*:aX";
    char prefix[16];
    snprintf(prefix, sizeof prefix, "%u.", number);
    buffer_add_char(text, '"');
    buffer_add_text(text, prefix);
    buffer_add_text(entries, prefix);
    for (uint64_t len = fks_random_next(random) % 12; len > 0; len--) {
        const size_t at = (size_t)(fks_random_next(random) % (sizeof alphabet - 1));
        buffer_add_char(entries, alphabet[at]);
        if (at < COUNT_OF(dialect->escapes))
            buffer_add_text(text, dialect->escapes[at]);
        else
            buffer_add_char(text, alphabet[at]);
    }
    buffer_add_char(text, '"');
}

/* Enough rows to span several of the pieces in which input is read. */
START_TEST(any_text_comes_back)
{
    const struct dialect *const dialect = &dialects[_i];
    struct fks_random random = {(uint64_t)_i};
    struct buffer text = {0};
    struct buffer entries = {0};
    buffer_add_text(&text, dialect->head);
    for (unsigned row = 0; row < 10000; row++) {
        buffer_add_text(&text, row > 0 ? dialect->between : "");
        buffer_add_text(&text, dialect->before_key);
        add_random_string(dialect, &random, row, &text, &entries);
        buffer_add_text(&text, dialect->before_value);
        buffer_add_char(&entries, '=');
        add_random_string(dialect, &random, row, &text, &entries);
        buffer_add_text(&text, dialect->after_value);
        buffer_add_char(&entries, '|');
    }
    buffer_add_text(&text, dialect->tail);
    char *const options = memory_format("%s" TEXT_MAP, dialect->options);
    check_reading(NULL, options, buffer_span(&text), buffer_span(&entries), true);
    free(options);
    buffer_free(&text);
    buffer_free(&entries);
}
END_TEST

static void add_pieces(struct buffer *text, const char *const *pieces, size_t count,
                       struct fks_random *random)
{
    for (uint64_t left = fks_random_next(random) % 4; left > 0; left--) {
        const char *const piece = pieces[fks_random_next(random) % count];
        buffer_append(text, piece, piece[0] ? strlen(piece) : 1);
    }
}

/* What a list treats specially, or takes for a sign of another format. "" stands for a NUL. */
static void add_awkward_text(struct buffer *text, struct fks_random *random)
{
    static const char *const pieces[] = {"a",           "7",        "R",
                                         "TOK_A",       "",         " ",
                                         "\t",          "\n",       "\r",
                                         "\x1a",        "\"",       "\\",
                                         "#",           "# ",       "//",
                                         " -- b",       "/*",       ",",
                                         ";",           "=",        ": ",
                                         "- ",          "%%",       "keys:",
                                         "[",           "]",        "{",
                                         "X(a)",        "#if ",     "enum ",
                                         "'",           "\xff",     "?\?/",
                                         ".",           "<a b>",    "\f",
                                         "\xc3\xa9",    "\xc2\xa0", "\xef\xbb\xbf",
                                         "\xe2\x80\x9c"};
    add_pieces(text, pieces, COUNT_OF(pieces), random);
}

static void add_awkward_code(struct buffer *text, struct fks_random *random)
{
    static const char *const pieces[] = {"1,",        "\n",      " \n\n",    "\t",
                                         "// a\n",    "/* # */", "\"\\\\\"", "\\\n",
                                         "\n#if A\n", "\n- b\n", "\n%%\n",   "X(a, 1)\n"};
    buffer_add_char(text, '{');
    add_pieces(text, pieces, COUNT_OF(pieces), random);
    buffer_add_char(text, '}');
}

static bool has_key(const struct entries *entries, struct span key)
{
    for (uint32_t i = 0; i < entries->count; i++)
        if (span_equals(string_list_at(&entries->keys, i), key))
            return true;
    return false;
}

static void add_awkward_entry(struct request *request, struct fks_random *random,
                              struct buffer *expected)
{
    const struct settings *const settings = &request->settings;
    struct buffer text = {0};
    if (settings->key_type == FKS_STRING)
        add_awkward_text(&text, random);
    else
        buffer_add_text(&text, integer_format(fks_random_next(random), settings->key_type).text);
    if (settings->key_type != FKS_STRING || !has_key(&request->entries, buffer_span(&text))) {
        entries_add_key(&request->entries, settings, buffer_span(&text), WHOLE_FILE);
        buffer_add_span(expected, buffer_span(&text));
        if (settings->value_type) {
            text.len = 0;
            (settings_has_text_values(settings) ? add_awkward_text : add_awkward_code)(&text,
                                                                                       random);
            entries_add_value(&request->entries, settings, buffer_span(&text), WHOLE_FILE);
            buffer_add_char(expected, '=');
            buffer_add_span(expected, buffer_span(&text));
        }
        buffer_add_char(expected, '|');
    }
    buffer_free(&text);
}

static const char *const printed_kinds[] = {"", TEXT_MAP, "value-type=T|", "key-type=int64|",
                                            "key-type=uint64|value-type=string|"};

/* The lists are short, since the first lines and a share of all are what raise doubts. */
START_TEST(printed_entries_are_read_back_in_silence)
{
    struct fks_random random = {(uint64_t)_i};
    for (unsigned round = 0; round < 1500; round++) {
        struct request request = {0};
        struct buffer expected = {0};
        char printed[4096];
        set_options(&request, span_of(printed_kinds[_i]));
        for (unsigned count = 1 + round % 5; count > 0; count--)
            add_awkward_entry(&request, &random, &expected);
        FILE *const stream = tmpfile();
        print_entries(&request, stream);
        rewind(stream);
        const size_t len = fread(printed, 1, sizeof printed, stream);
        fclose(stream);
        buffer_text(&expected);
        check_reading(NULL, printed_kinds[_i], (struct span){printed, len}, buffer_span(&expected),
                      false);
        buffer_free(&expected);
        request_free(&request);
    }
}
END_TEST

/* The room before the last value is never touched, so it takes no memory. */
START_TEST(values_stop_at_their_limit)
{
    struct entries entries = {0};
    FILE *const messages = tmpfile();
    diag_begin_input("input", messages);
    buffer_reserve(&entries.values.text, MAX_VALUE_BYTES);
    entries.values.text.len = MAX_VALUE_BYTES - sizeof "last";
    entries_add_unchecked_value(&entries, span_of(_i ? "last+" : "last"), 1);
    ck_assert_int_eq(diag_failed(), _i);
    diag_begin_input("input", stderr);
    fclose(messages);
    entries_free(&entries);
}
END_TEST

Suite *formats_suite(void)
{
    Suite *const suite = suite_create("formats");
    TCase *const tests = tcase_create("all");
    tcase_add_loop_test(tests, file_is_read_as_meant, 0, (int)COUNT_OF(examples));
    tcase_add_loop_test(tests, any_text_comes_back, 0, (int)COUNT_OF(dialects));
    tcase_add_loop_test(tests, printed_entries_are_read_back_in_silence, 0,
                        (int)COUNT_OF(printed_kinds));
    tcase_add_loop_test(tests, values_stop_at_their_limit, 0, 2);
    suite_add_tcase(suite, tests);
    return suite;
}
