#include "request/gperf_options.h"

#include <stdlib.h>

#include "support/memory.h"

const struct gperf_option_info gperf_option_table[GPERF_OPTION_COUNT] = {
    [GPERF_DELIMITERS] = {"delimiters", 'e', GPERF_ASSIGNMENT, ","},
    [GPERF_STRUCT_TYPE] = {"struct-type", 't', GPERF_FLAG, NULL},
    [GPERF_IGNORE_CASE] = {"ignore-case", 0, GPERF_FLAG, NULL},
    [GPERF_LANGUAGE] = {"language", 'L', GPERF_ASSIGNMENT, "ANSI-C"},
    [GPERF_SLOT_NAME] = {"slot-name", 'K', GPERF_DEFINITION, "name"},
    [GPERF_INITIALIZER_SUFFIX] = {"initializer-suffix", 'F', GPERF_DEFINITION, ""},
    [GPERF_HASH_NAME] = {"hash-function-name", 'H', GPERF_DEFINITION, "hash"},
    [GPERF_LOOKUP_NAME] = {"lookup-function-name", 'N', GPERF_DEFINITION, "in_word_set"},
    [GPERF_CLASS_NAME] = {"class-name", 'Z', GPERF_DEFINITION, "Perfect_Hash"},
    [GPERF_SEVEN_BIT] = {"seven-bit", '7', GPERF_FLAG, NULL},
    [GPERF_COMPARE_LENGTHS] = {"compare-lengths", 'l', GPERF_FLAG, NULL},
    [GPERF_COMPARE_STRNCMP] = {"compare-strncmp", 'c', GPERF_FLAG, NULL},
    [GPERF_READONLY] = {"readonly-tables", 'C', GPERF_FLAG, NULL},
    [GPERF_ENUM] = {"enum", 'E', GPERF_FLAG, NULL},
    [GPERF_INCLUDES] = {"includes", 'I', GPERF_FLAG, NULL},
    [GPERF_GLOBAL_TABLE] = {"global-table", 'G', GPERF_FLAG, NULL},
    [GPERF_PIC] = {"pic", 'P', GPERF_FLAG, NULL},
    [GPERF_POOL_NAME] = {"string-pool-name", 'Q', GPERF_DEFINITION, "stringpool"},
    [GPERF_NULL_STRINGS] = {"null-strings", 0, GPERF_FLAG, NULL},
    [GPERF_CONSTANTS_PREFIX] = {"constants-prefix", 0, GPERF_DEFINITION, ""},
    [GPERF_WORDS_NAME] = {"word-array-name", 'W', GPERF_DEFINITION, "wordlist"},
    [GPERF_LENGTHS_NAME] = {"length-table-name", 0, GPERF_DEFINITION, "lengthtable"},
    [GPERF_SWITCH] = {"switch", 'S', GPERF_ASSIGNMENT, NULL},
    [GPERF_OMIT_STRUCT] = {"omit-struct-type", 'T', GPERF_FLAG, NULL},
    [GPERF_DUPLICATES] = {"duplicates", 'D', GPERF_FLAG, NULL},
};

static bool names_match(struct span typed, const char *name)
{
    if (typed.len != strlen(name))
        return false;
    for (size_t i = 0; i < typed.len; i++)
        if (typed.data[i] != name[i] && (typed.data[i] != '_' || name[i] != '-'))
            return false;
    return true;
}

enum gperf_option gperf_find_directive(struct span name, bool is_definition)
{
    if (!is_definition && span_is(name, "7bit"))
        return GPERF_SEVEN_BIT;
    enum gperf_option option = 0;
    while (option < GPERF_OPTION_COUNT &&
           ((gperf_option_table[option].form == GPERF_DEFINITION) != is_definition ||
            !names_match(name, gperf_option_table[option].name)))
        option++;
    return option;
}

static const char *check_language(struct span value)
{
    if (span_is(value, "KR-C"))
        return "the lookup needs prototypes and const, which K&R C lacks; use ANSI-C";
    if (span_is(value, "C") || span_is(value, "ANSI-C") || span_is(value, "C++"))
        return NULL;
    return "expected ANSI-C, C or C++";
}

/* Compilers accept $ in a name, so this does too. */
static bool is_name(struct span text)
{
    for (size_t i = 0; i < text.len; i++)
        if (!is_identifier_char(text.data[i]) && text.data[i] != '$')
            return false;
    return text.len > 0 && !is_digit(text.data[0]);
}

/* Returns the length of the "::" or "." that `text` starts with, if this option allows one, and
   otherwise 0. In C++, a function or class may be in another scope, and gperf's slot may be in an
   inner struct. */
static size_t joint_len(enum gperf_option option, struct span text)
{
    const bool may_have_scope = option == GPERF_LOOKUP_NAME || option == GPERF_HASH_NAME ||
                                option == GPERF_CLASS_NAME || option == GPERF_SLOT_NAME;
    if (may_have_scope && span_starts(text, "::"))
        return 2;
    return option == GPERF_SLOT_NAME && span_starts(text, ".") ? 1 : 0;
}

static const char *check_name(enum gperf_option option, struct span value)
{
    if (option == GPERF_CONSTANTS_PREFIX && value.len == 0)
        return NULL;
    for (;;) {
        const size_t len = span_find_any(value, ":.");
        const size_t joint = joint_len(option, span_drop(value, len));
        if (joint == 0 || !is_name(span_take(value, len)))
            return is_name(value) ? NULL : "expected an identifier";
        value = span_drop(value, len + joint);
    }
}

static const char *check_count(struct span value)
{
    while (span_starts(value, "0"))
        value = span_drop(value, 1);
    return value.len > 0 && is_digit(value.data[0]) ? NULL : "expected a positive number";
}

const char *gperf_set(struct gperf_options *options, enum gperf_option option, struct span value)
{
    const char *problem = NULL;
    if (option == GPERF_LANGUAGE)
        problem = check_language(value);
    else if (option == GPERF_SWITCH)
        problem = check_count(value);
    else if (gperf_option_table[option].form == GPERF_DEFINITION &&
             option != GPERF_INITIALIZER_SUFFIX)
        problem = check_name(option, value);

    if (!problem) {
        free(options->values[option]);
        options->values[option] = memory_copy(value.data, value.len);
    }
    return problem;
}

bool gperf_has(const struct gperf_options *options, enum gperf_option option)
{
    return options->values[option] != NULL;
}

const char *gperf_get(const struct gperf_options *options, enum gperf_option option)
{
    return options->values[option] ? options->values[option] : gperf_option_table[option].fallback;
}

void gperf_options_free(struct gperf_options *options)
{
    for (size_t i = 0; i < GPERF_OPTION_COUNT; i++)
        free(options->values[i]);
    *options = (struct gperf_options){0};
}
