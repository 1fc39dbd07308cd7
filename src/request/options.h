/* The table that declares each of fksgen's options. The command-line parser, --help, the bash
   completion and the settings of a YAML file all come from this table. So does the "echo", which is
   the list of options in a comment at the top of each output file. */
#ifndef REQUEST_OPTIONS_H
#define REQUEST_OPTIONS_H

#include <stdint.h>

#include "support/buffer.h"

enum { MAX_OPTIONS = 64 };

/* The kind of argument that an option takes, which decides the type of its field in struct
   settings. */
enum option_kind {
    OPTION_FLAG,   /* a bool */
    OPTION_CHOICE, /* an enum or a bool, which holds an index into `choices` */
    OPTION_NUMBER, /* a uint64_t */
    OPTION_TEXT,   /* a string that the settings own, or NULL */
    OPTION_LIST,   /* a buffer, with a line for each time that the option is given */
};

enum option_role {
    SHAPES_TABLE, /* appears in the echo, and is also a YAML setting */
    READS_INPUT,  /* appears in the echo */
    DIRECTS_RUN,  /* has no field in struct settings; cli/fksgen.c handles it */
};

/* The kinds of output, as bits. */
enum table_kind { STRING_TABLE = 1, INTEGER_TABLE = 2, ARRAY_SEARCH = 4 };

enum help_section { HELP_INPUT, HELP_OUTPUT, HELP_OTHER };

/* The first release that had an option. If an abbreviation matches several options, it means the
   one from the earliest release. */
enum release {
    UNRELEASED,
    RELEASE_1_0,
    RELEASE_1_1,
    RELEASE_1_2,
    RELEASE_1_3,
    RELEASE_1_4,
    RELEASE_1_5
};

struct option_spec {
    const char *name;
    const char *argument; /* its name in --help; NULL for a flag or a choice */
    const char *help;     /* lines of up to 54 characters */

    size_t offset; /* the offset of the option's field in struct settings */
    size_t size;
    const char *const *choices; /* ends with NULL */
    /* Returns whether an argument is valid, and adds the text that is to be kept to `stored`. If
       this is NULL, any argument is kept as it is. */
    bool (*accept)(struct span text, struct buffer *stored);
    const char *expected; /* describes a valid argument, for the error message */

    enum option_kind kind;
    enum option_role role;
    enum help_section section;
    enum release since;
    unsigned formats;      /* the FORMAT_BIT of each format that it applies to */
    unsigned tables;       /* each enum table_kind that it applies to */
    char letter;           /* 0 if there is no short option */
    bool in_gperf_program; /* whether fksgen-gperf takes it too */
};

/* The echo lists options in the order of this table. */
extern const struct option_spec option_table[];
extern const size_t option_count;

/* Returns the option with this long name, or NULL. */
const struct option_spec *option_named(struct span name);

/* Returns the option's bit in a set of options. */
static inline uint64_t option_bit(const struct option_spec *option)
{
    return UINT64_C(1) << (option - option_table);
}

#endif
