/* gperf's options. Both the command line and the %declarations of a gperf file can set them. */
#ifndef REQUEST_GPERF_OPTIONS_H
#define REQUEST_GPERF_OPTIONS_H

#include "support/span.h"

enum gperf_option {
    GPERF_DELIMITERS,
    GPERF_STRUCT_TYPE,
    GPERF_IGNORE_CASE,
    GPERF_LANGUAGE,
    GPERF_SLOT_NAME,
    GPERF_INITIALIZER_SUFFIX,
    GPERF_HASH_NAME,
    GPERF_LOOKUP_NAME,
    GPERF_CLASS_NAME,
    GPERF_SEVEN_BIT,
    GPERF_COMPARE_LENGTHS,
    GPERF_COMPARE_STRNCMP,
    GPERF_READONLY,
    GPERF_ENUM,
    GPERF_INCLUDES,
    GPERF_GLOBAL_TABLE,
    GPERF_PIC,
    GPERF_POOL_NAME,
    GPERF_NULL_STRINGS,
    GPERF_CONSTANTS_PREFIX,
    GPERF_WORDS_NAME,
    GPERF_LENGTHS_NAME,
    GPERF_SWITCH,
    GPERF_OMIT_STRUCT,
    GPERF_DUPLICATES,
    GPERF_OPTION_COUNT
};

/* How an option is declared in a file: %flag, %assignment=TEXT or %define name TEXT. */
enum gperf_form { GPERF_FLAG, GPERF_ASSIGNMENT, GPERF_DEFINITION };

struct gperf_option_info {
    const char *name;
    char letter; /* 0 if there is no short option */
    enum gperf_form form;
    const char *fallback;
};

extern const struct gperf_option_info gperf_option_table[GPERF_OPTION_COUNT];

/* A struct that is all zeros has the default for every option. */
struct gperf_options {
    char *values[GPERF_OPTION_COUNT]; /* NULL if not given; "" for a flag that is given */
};

/* Returns the option that a declaration names, or GPERF_OPTION_COUNT if there is none. In `name`, _
   may stand for -. */
enum gperf_option gperf_find_directive(struct span name, bool is_definition);

/* Sets an option. Returns NULL, or a message that says what is wrong with `value`. */
const char *gperf_set(struct gperf_options *options, enum gperf_option option, struct span value);

bool gperf_has(const struct gperf_options *options, enum gperf_option option);

/* The option's value, or its default. */
const char *gperf_get(const struct gperf_options *options, enum gperf_option option);

void gperf_options_free(struct gperf_options *options);

#endif
