/* What the options have set. Each field belongs to a row of the table in options.c. */
#ifndef REQUEST_SETTINGS_H
#define REQUEST_SETTINGS_H

#include "fks/table.h"
#include "request/columns.h"
#include "request/integer.h"
#include "request/options.h"

enum format {
    FORMAT_LIST,
    FORMAT_RAW,
    FORMAT_YAML,
    FORMAT_GPERF,
    FORMAT_CSV,
    FORMAT_JSON,
    FORMAT_MACRO
};
enum language { LANGUAGE_C, LANGUAGE_CXX };

/* --check looks for the stamp only so far into a file. */
enum { MAX_BANNER_LEN = 16384 };

#define FORMAT_BIT(format) (1U << (format))

/* All zeros are the defaults. */
struct settings {
    char *name;
    enum fks_key_type key_type;
    bool ignore_case;
    char *value_type;       /* NULL for a set */
    struct buffer includes; /* one a line, with its quotes or angle brackets */
    bool with_enum;
    bool contains_only;
    bool with_batch;
    bool is_static;
    enum fks_layout layout;
    uint64_t seed;
    bool keep_first_duplicate;
    enum language language;
    enum fks_tune tune;
    char *default_value; /* NULL if there is none */
    bool progmem;
    bool no_std_includes;
    bool with_reverse;
    bool with_c_strings;
    struct buffer banner; /* its lines */

    enum format format;
    char *encoding;
    char *columns;
    char *separator;
    char *records;
    struct buffer macros;   /* one a line */
    struct buffer comments; /* their markers, one a line */
    uint64_t skip_lines;
    /* Each of these buffers has one line for each time that its option was given. */
    struct buffer list_macros;
    struct buffer enums;
    struct buffer define_prefixes;
    struct buffer arrays;
    struct buffer strip_prefixes;
    struct buffer excluded;
    struct buffer excluded_patterns;
    bool conditional;
    bool skip_empty;
    char *base;

    uint64_t on_command_line; /* of option_bit() */
    uint64_t overridden; /* the same, for options of which a later use replaced an earlier one */
};

/* Each list ends with NULL. */
extern const char *const layout_names[];
extern const char *const tune_names[];
extern const char *const format_names[];

#define SETTING_NAME "name"

/* Gives `text` to the option of this name, which has a field. A flag takes YAML's words for true
   and false. Returns NULL, or what the option expects instead, valid until the next call. */
const char *settings_set(struct settings *settings, const char *name, const char *text);

bool settings_on_command_line(const struct settings *settings, const char *name);

/* Whether an option's field is as in `defaults`. Texts are compared by address. */
bool settings_is_default(const struct settings *settings, const struct settings *defaults,
                         const struct option_spec *option);

/* Adds the value of an option that takes one to `out`, as its field holds it. */
void settings_show(const struct settings *settings, const struct option_spec *option,
                   struct buffer *out);

/* The format that is read unless --format names one. A NULL path is standard input. */
enum format settings_implied_format(const struct settings *settings, const char *path);

/* Whether `path`, which may be NULL, ends in a dot and `extension`, in any letter case. */
bool has_extension(const char *path, const char *extension);

/* What --columns chooses. Without it, the first column, and in a map the second too, unless the
   values are an array's subscripts. */
struct columns settings_columns(const struct settings *settings);

/* What --base says, or INTEGER_ANY_BASE. */
enum integer_base settings_base(const struct settings *settings);

/* Warns of each option that decides the entries, and of which only the last use counts. */
void settings_warn_of_overrides(const struct settings *settings);

/* Two options that cannot go together as they are. The first is more to blame. */
struct conflict {
    const char *reason; /* NULL if there is none */
    const char *options[2];
};
struct conflict settings_conflict(const struct settings *settings);

/* Whether each value is its element's subscript in the array of --from-array. */
bool settings_has_subscripts(const struct settings *settings);

/* Whether values are text for us to quote, not C. */
bool settings_has_text_values(const struct settings *settings);

/* The tuning that the table gets. */
enum fks_tune settings_tune(const struct settings *settings);

/* Whether a header holds the whole table, and not just declarations. */
bool settings_header_is_table(const struct settings *settings);

void settings_free(struct settings *settings);

#endif
