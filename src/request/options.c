#include "request/options.h"

#include "request/settings.h"
#include "syntax/c_syntax.h"
#include "syntax/initializer.h"

static bool accept_identifier(struct span text, struct buffer *stored)
{
    buffer_add_span(stored, text);
    return c_is_identifier(text);
}

/* The language may not be known yet, so a type of either language passes here. conflicts_find()
   checks the type again later. */
static bool accept_type(struct span text, struct buffer *stored)
{
    text = span_trim(text);
    buffer_add_span(stored, text);
    return initializer_is_type(text, LANGUAGE_C) || initializer_is_type(text, LANGUAGE_CXX);
}

static bool accept_header(struct span header, struct buffer *stored)
{
    const bool angled = span_starts(header, "<") && span_ends(header, ">");
    if (angled || (header.len > 1 && span_starts(header, "\"") && span_ends(header, "\"")))
        header = span_take(span_drop(header, 1), header.len - 2);
    buffer_add_text(stored, angled ? "<" : "\"");
    buffer_add_span(stored, header);
    buffer_add_text(stored, angled ? ">" : "\"");
    return c_is_header_name(header);
}

static bool accept_columns(struct span text, struct buffer *stored)
{
    buffer_add_span(stored, text);
    return columns_parse(text).count > 0;
}

static bool accept_line(struct span text, struct buffer *stored)
{
    buffer_add_span(stored, text);
    return !span_contains(text, "\n");
}

/* The text may have newlines. See settings_next_item(). */
static bool accept_lines(struct span text, struct buffer *stored)
{
    buffer_add_span(stored, text);
    buffer_add_char(stored, '\0');
    return true;
}

static bool accept_base(struct span text, struct buffer *stored)
{
    buffer_add_span(stored, text);
    return span_is(text, "10") || span_is(text, "16");
}

static bool accept_comment(struct span text, struct buffer *stored)
{
    buffer_add_span(stored, text);
    return text.len > 0 && !is_space(text.data[0]) && span_find_any(text, "\"\r\n") == text.len;
}

static bool accept_separator(struct span text, struct buffer *stored)
{
    buffer_add_span(stored, text);
    return separator_parse(text) != '\0';
}

/* Accepts a name such as outer::name too. conflicts_find() later checks that a table with such a
   name is C++. */
static bool accept_name(struct span text, struct buffer *stored)
{
    buffer_add_span(stored, text);
    for (size_t at; (at = span_find_text(text, "::")) < text.len; text = span_drop(text, at + 2))
        if (!c_is_identifier(span_take(text, at)))
            return false;
    return c_is_identifier(text);
}

/* Accepts text such as keywords.name.data() or pairs[0]. The text is copied into a macro of the
   output, so it may hold nothing that could end an expression or start a comment. */
static bool accept_key_expression(struct span text, struct buffer *stored)
{
    buffer_add_span(stored, text);
    struct span name = span_take_word(text);
    for (text = span_drop(text, name.len); c_is_identifier(name) && text.len > 0;) {
        const size_t joint = span_starts(text, ".") ? 1 : span_starts(text, "->") ? 2 : 0;
        const struct span word = span_take_word(span_drop(text, joint > 0 ? joint : 1));
        if (joint > 0) {
            name = word;
            text = span_drop(text, joint + word.len);
        } else if (span_starts(text, "()") ||
                   (span_starts(text, "[") && integer_is_bare(word, INTEGER_DECIMAL) &&
                    span_starts(span_drop(text, 1 + word.len), "]"))) {
            text = span_drop(text, word.len + 2);
        } else {
            return false;
        }
    }
    return c_is_identifier(name);
}

#define FIELD(option_kind, member)                                                                 \
    .kind = (option_kind), .offset = offsetof(struct settings, member),                            \
    .size = sizeof(((struct settings *)NULL)->member)
#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

#define ANY_FORMAT (~0U)
#define NOT_GPERF (~FORMAT_BIT(FORMAT_GPERF))
#define LIST_OR_CSV (FORMAT_BIT(FORMAT_LIST) | FORMAT_BIT(FORMAT_CSV))
#define C_SOURCE FORMAT_BIT(FORMAT_MACRO)
#define JSON_OR_YAML (FORMAT_BIT(FORMAT_JSON) | FORMAT_BIT(FORMAT_YAML))
#define WITH_COLUMNS (FORMAT_BIT(FORMAT_CSV) | JSON_OR_YAML | C_SOURCE)

#define ANY_TABLE (STRING_TABLE | INTEGER_TABLE | ARRAY_SEARCH)
#define NOT_SEARCH (STRING_TABLE | INTEGER_TABLE)
#define NOT_INTEGERS (STRING_TABLE | ARRAY_SEARCH)

/* clang-format off */
const struct option_spec option_table[] = {
    {"output", "FILE", "the C file (default: standard output)",
     .letter = 'o', .kind = OPTION_TEXT,
     .role = DIRECTS_RUN, .section = HELP_OUTPUT, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"header", "FILE", "also write a header",
     .kind = OPTION_TEXT,
     .role = DIRECTS_RUN, .section = HELP_OUTPUT, .since = RELEASE_1_0,
     .formats = NOT_GPERF, .tables = ANY_TABLE},
    {"name", "NAME", "prefix of every generated name (default: from FILE)",
     .letter = 'n', FIELD(OPTION_TEXT, name),
     .accept = accept_name, .expected = "a C identifier",
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_0,
     .formats = NOT_GPERF, .tables = ANY_TABLE},
    {"format", NULL, "how to read FILE (default: by its extension)",
     .letter = 'f', FIELD(OPTION_CHOICE, format), .choices = format_names,
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"key-type", NULL, "what the keys are (default: string)",
     .letter = 't', FIELD(OPTION_CHOICE, key_type), .choices = key_type_names,
     .role = SHAPES_TABLE, .section = HELP_INPUT, .since = RELEASE_1_0,
     .formats = NOT_GPERF, .tables = NOT_SEARCH},
    {"ignore-case", NULL, "treat ASCII upper and lower case alike",
     .letter = 'i', FIELD(OPTION_FLAG, ignore_case),
     .role = SHAPES_TABLE, .section = HELP_INPUT, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = NOT_INTEGERS},
    {"value-type", "TYPE", "make a map: each key has a C initializer of TYPE,\n"
                           "or plain text if TYPE is 'string'",
     FIELD(OPTION_TEXT, value_type), .accept = accept_type, .expected = "a C type, or 'string'",
     .role = SHAPES_TABLE, .section = HELP_INPUT, .since = RELEASE_1_0,
     .formats = NOT_GPERF, .tables = NOT_SEARCH},
    {"include", "HEADER", "include HEADER, for the values; may be repeated",
     FIELD(OPTION_LIST, includes),
     .accept = accept_header, .expected = "a header such as token.h or <stdio.h>",
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_0,
     .formats = NOT_GPERF, .tables = ANY_TABLE},
    {"enum", NULL, "add an enumerator for each key, equal to its index",
     FIELD(OPTION_FLAG, with_enum),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_0,
     .formats = NOT_GPERF, .tables = NOT_SEARCH},
    {"contains-only", NULL, "generate only NAME_contains, for the smallest table",
     FIELD(OPTION_FLAG, contains_only),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_0,
     .formats = NOT_GPERF, .tables = NOT_SEARCH},
    {"batch", NULL, "add NAME_contains_many, faster on very large tables",
     FIELD(OPTION_FLAG, with_batch),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_0,
     .formats = NOT_GPERF, .tables = NOT_SEARCH},
    {"static", NULL, "make everything static, for #include",
     FIELD(OPTION_FLAG, is_static),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_0,
     .formats = NOT_GPERF, .tables = ANY_TABLE},
    {"tune", NULL, "what to optimize for (default: mixed)",
     FIELD(OPTION_CHOICE, tune), .choices = tune_names, .in_gperf_program = true,
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_1,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"default", "VALUE", "add NAME_get, which returns VALUE for an unknown key",
     FIELD(OPTION_TEXT, default_value),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_1,
     .formats = NOT_GPERF, .tables = NOT_SEARCH},
    {"language", NULL, "c++ writes one C++17 header; NAME is its namespace",
     FIELD(OPTION_CHOICE, language), .choices = NAMES("c", "c++"),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_1,
     .formats = NOT_GPERF, .tables = NOT_SEARCH},
    {"progmem", NULL, "on AVR, keep the table in flash; implies --tune=size",
     FIELD(OPTION_FLAG, progmem),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_1,
     .formats = NOT_GPERF, .tables = NOT_SEARCH},
    {"no-std-includes", NULL, "include no standard header; you supply the types",
     FIELD(OPTION_FLAG, no_std_includes),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_1,
     .formats = NOT_GPERF, .tables = ANY_TABLE},
    {"reverse", NULL, "add NAME_key_of, which goes from a value to its key",
     FIELD(OPTION_FLAG, with_reverse),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_3,
     .formats = NOT_GPERF, .tables = NOT_SEARCH},
    {"c-strings", NULL, "add NAME_contains_str and so on, which need no length",
     FIELD(OPTION_FLAG, with_c_strings),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_3,
     .formats = NOT_GPERF, .tables = STRING_TABLE},
    {"padded", NULL, "add NAME_contains_padded and so on, which are faster\n"
                     "but read up to 64 bytes past the query",
     FIELD(OPTION_FLAG, padded),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_5,
     .formats = NOT_GPERF, .tables = STRING_TABLE},
    {"longest-prefix", NULL, "add NAME_contains_prefix and so on, which find the\n"
                             "longest key that starts a text",
     FIELD(OPTION_FLAG, longest_prefix),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_5,
     .formats = NOT_GPERF, .tables = NOT_INTEGERS},
    {"banner", "TEXT", "put TEXT in a comment at the top of the\n"
                       "output; may be repeated",
     FIELD(OPTION_LIST, banner), .in_gperf_program = true,
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_3,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"layout", NULL, "the table's structure (default: compact)",
     FIELD(OPTION_CHOICE, layout), .choices = layout_names,
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"seed", "N", "seed for choosing the hash functions (default: 0)",
     FIELD(OPTION_NUMBER, seed),
     .role = SHAPES_TABLE, .section = HELP_OUTPUT, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"duplicates", NULL, "refuse a repeated key (default), or keep the first",
     FIELD(OPTION_CHOICE, keep_first_duplicate), .choices = NAMES("error", "first"),
     .role = SHAPES_TABLE, .section = HELP_INPUT, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"encoding", "NAME", "convert the input from NAME to UTF-8",
     FIELD(OPTION_TEXT, encoding),
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"columns", "KEY[,A]...", "which columns, record members or macro arguments:\n"
                              "each a name, or a number from 1; KEY,A,B gives the\n"
                              "value {A, B}; B:text makes B a C string, and B:hex\n"
                              "or B:dec gives the base of B's numbers; in CSV, the\n"
                              "KEY 2- is every cell from column 2 on",
     FIELD(OPTION_TEXT, columns), .accept = accept_columns,
     .expected = "KEY, KEY,VALUE or KEY,A,B,... with up to 32 columns, each a name or a number "
                 "from 1 to 65535",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_1,
     .formats = WITH_COLUMNS, .tables = ANY_TABLE},
    {"separator", "CHAR", "CSV: a character, 'tab' or 'space' (default: detect)",
     FIELD(OPTION_TEXT, separator), .accept = accept_separator,
     .expected = "a punctuation character, 'tab' or 'space'",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_1,
     .formats = FORMAT_BIT(FORMAT_CSV), .tables = ANY_TABLE},
    {"no-quotes", NULL, "CSV: a double quote is an ordinary character",
     FIELD(OPTION_FLAG, no_quotes),
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_5,
     .formats = FORMAT_BIT(FORMAT_CSV), .tables = ANY_TABLE},
    {"records", "MEMBER", "JSON, YAML: the member that holds the keys or records",
     FIELD(OPTION_TEXT, records),
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_1,
     .formats = JSON_OR_YAML, .tables = ANY_TABLE},
    {"macro", "NAME", "read the calls of this C macro; may be repeated",
     FIELD(OPTION_LIST, macros), .accept = accept_identifier, .expected = "a C identifier",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_1,
     .formats = C_SOURCE, .tables = ANY_TABLE},
    {"comment", "TEXT", "list, CSV: TEXT starts a comment; may be repeated",
     FIELD(OPTION_LIST, comments), .accept = accept_comment,
     .expected = "a marker such as // or ';', without a double quote",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_1,
     .formats = LIST_OR_CSV, .tables = ANY_TABLE},
    {"skip-lines", "N", "list, CSV: leave out the first N lines",
     FIELD(OPTION_NUMBER, skip_lines),
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_1,
     .formats = LIST_OR_CSV, .tables = ANY_TABLE},
    {"list-macro", "NAME", "read the calls in the body of this #define",
     FIELD(OPTION_LIST, list_macros), .accept = accept_identifier, .expected = "a C identifier",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_2,
     .formats = C_SOURCE, .tables = ANY_TABLE},
    {"from-enum", "NAME", "read the enum with this tag, typedef or enumerator",
     FIELD(OPTION_LIST, enums), .accept = accept_name,
     .expected = "a C identifier, or outer::name",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_2,
     .formats = C_SOURCE, .tables = ANY_TABLE},
    {"from-defines", "PREFIX", "read the #defined constants that start with PREFIX",
     FIELD(OPTION_LIST, define_prefixes), .accept = accept_identifier,
     .expected = "the start of a C identifier",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_2,
     .formats = C_SOURCE, .tables = ANY_TABLE},
    {"from-array", "NAME", "read the elements of this array; in a map, the value\n"
                           "is the element's subscript",
     FIELD(OPTION_LIST, arrays), .accept = accept_identifier, .expected = "a C identifier",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_3,
     .formats = C_SOURCE, .tables = ANY_TABLE},
    {"search-array", "ARRAY[.MEMBER]", "write the macros NAME_SEARCH and NAME_SEARCH_LEN,\n"
                                       "which find the row of this array that has a key",
     FIELD(OPTION_TEXT, searched_array), .accept = accept_key_expression,
     .expected = "an array's name, which may be followed by a member, as in keywords.name",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_4,
     .formats = C_SOURCE, .tables = ARRAY_SEARCH},
    {"conditional", NULL, "copy the input's #if conditions into the output",
     FIELD(OPTION_FLAG, conditional),
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_2,
     .formats = C_SOURCE, .tables = ANY_TABLE},
    {"strip-prefix", "TEXT", "remove TEXT from the start of each key that has it",
     FIELD(OPTION_LIST, strip_prefixes), .accept = accept_lines,
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_2,
     .formats = ANY_FORMAT, .tables = NOT_SEARCH},
    {"exclude", "KEY", "leave this key out; may be repeated",
     FIELD(OPTION_LIST, excluded), .accept = accept_line, .expected = "a key without a newline",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_2,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"exclude-matching", "PATTERN", "leave out the keys that match, with * and ?",
     FIELD(OPTION_LIST, excluded_patterns), .accept = accept_line,
     .expected = "a pattern without a newline",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_3,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"skip-empty", NULL, "leave out each row that lacks its key or its value",
     FIELD(OPTION_FLAG, skip_empty),
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_2,
     .formats = NOT_GPERF, .tables = ANY_TABLE},
    {"base", "10|16", "the base of integer keys, and of numeric values",
     FIELD(OPTION_TEXT, base), .accept = accept_base, .expected = "10 or 16",
     .role = READS_INPUT, .section = HELP_INPUT, .since = RELEASE_1_2,
     .formats = NOT_GPERF, .tables = NOT_SEARCH},
    {"local-only", NULL, "do not warn that an #include may hold more entries",
     .role = DIRECTS_RUN, .section = HELP_INPUT, .since = RELEASE_1_4,
     .formats = C_SOURCE, .tables = ANY_TABLE},
    {"print-entries", NULL, "write no table, but print what was read, as a list",
     .role = DIRECTS_RUN, .section = HELP_OTHER, .since = RELEASE_1_2,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"warnings", NULL, "show warnings (default), hide them, or fail on one",
     .kind = OPTION_CHOICE, .choices = NAMES("show", "hide", "error"),
     .role = DIRECTS_RUN, .section = HELP_OTHER, .since = RELEASE_1_2,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"check", NULL, "write nothing; say whether the output is up to date",
     .role = DIRECTS_RUN, .section = HELP_OTHER, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"stats", NULL, "describe the table on standard error",
     .role = DIRECTS_RUN, .section = HELP_OTHER, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"help", NULL, "show this help and exit",
     .letter = 'h',
     .role = DIRECTS_RUN, .section = HELP_OTHER, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
    {"version", NULL, "show the version and exit",
     .role = DIRECTS_RUN, .section = HELP_OTHER, .since = RELEASE_1_0,
     .formats = ANY_FORMAT, .tables = ANY_TABLE},
};
/* clang-format on */

const size_t option_count = COUNT_OF(option_table);
_Static_assert(COUNT_OF(option_table) <= MAX_OPTIONS, "option_bit() needs a wider type");

const struct option_spec *option_named(struct span name)
{
    for (size_t i = 0; i < option_count; i++)
        if (span_is(name, option_table[i].name))
            return &option_table[i];
    return NULL;
}
