/* Each option of fksgen, declared once. The command line, --help, the completion, the settings of
   a YAML file and the echo in an output's head are all made from this table. */
#ifndef REQUEST_OPTIONS_H
#define REQUEST_OPTIONS_H

#include <stdint.h>

#include "support/buffer.h"

enum { MAX_OPTIONS = 64 };

/* What an option takes, and so what its field in struct settings is. */
enum option_kind {
    OPTION_FLAG,   /* a bool */
    OPTION_CHOICE, /* an enum or a bool, which counts along `choices` */
    OPTION_NUMBER, /* a uint64_t */
    OPTION_TEXT,   /* a string that the settings own, or NULL */
    OPTION_LIST,   /* a buffer, with a line for each time that the option is given */
};

enum option_role {
    SHAPES_TABLE, /* is echoed, and is also a YAML setting */
    READS_INPUT,  /* is echoed */
    DIRECTS_RUN,  /* has no field: the command line acts on it */
};

enum help_section { HELP_INPUT, HELP_OUTPUT, HELP_OTHER };

/* The first release that had an option. An abbreviation goes to the earliest that it matches. */
enum release { UNRELEASED, RELEASE_1_0, RELEASE_1_1, RELEASE_1_2, RELEASE_1_3 };

struct option_spec {
    const char *name;
    const char *argument; /* as --help calls it; NULL for a flag or a choice */
    const char *help;     /* lines of up to 54 characters */

    size_t offset; /* of the field */
    size_t size;
    const char *const *choices; /* ends with NULL */
    /* Adds to `stored` the form in which a text is kept. Without this, any text is kept whole. */
    bool (*accept)(struct span text, struct buffer *stored);
    const char *expected; /* what `accept` wants */

    enum option_kind kind;
    enum option_role role;
    enum help_section section;
    enum release since;
    unsigned formats;      /* the FORMAT_BIT of each format that it applies to */
    char letter;           /* 0 if it has none */
    bool in_gperf_program; /* whether fksgen-gperf takes it too */
};

/* In the order of the echo. */
extern const struct option_spec option_table[];
extern const size_t option_count;

/* NULL if there is none. */
const struct option_spec *option_named(struct span name);

/* For sets of options. */
static inline uint64_t option_bit(const struct option_spec *option)
{
    return UINT64_C(1) << (option - option_table);
}

#endif
