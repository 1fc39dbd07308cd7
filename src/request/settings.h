/* The values of the options. Each field belongs to a row of the table in options.c. */
#ifndef REQUEST_SETTINGS_H
#define REQUEST_SETTINGS_H

#include "fks/table.h"
#include "request/columns.h"
#include "request/integer.h"
#include "request/options.h"
#include "syntax/initializer.h"

enum format {
    FORMAT_LIST,
    FORMAT_RAW,
    FORMAT_YAML,
    FORMAT_GPERF,
    FORMAT_CSV,
    FORMAT_JSON,
    FORMAT_MACRO
};

/* The banner is limited because it comes before the stamp, and --check searches only the start of a
   file. */
enum { MAX_BANNER_LEN = 16384 };

#define FORMAT_BIT(format) (1U << (format))

/* A struct that is all zeros has the default for every option. */
struct settings {
    char *name;
    enum fks_key_type key_type;
    bool ignore_case;
    char *value_type;       /* NULL for a set */
    struct buffer includes; /* one header on each line, with its quotes or angle brackets */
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
    bool padded;
    bool longest_prefix;
    struct buffer banner; /* the lines of the banner */

    enum format format;
    char *encoding;
    char *columns;
    char *separator;
    bool no_quotes;
    char *records;
    struct buffer macros;   /* one name on each line */
    struct buffer comments; /* one comment marker on each line */
    uint64_t skip_lines;
    /* Each of these buffers has one line for each time that its option was given. */
    struct buffer list_macros;
    struct buffer enums;
    struct buffer define_prefixes;
    struct buffer arrays;
    struct buffer strip_prefixes;
    struct buffer excluded;
    struct buffer excluded_patterns;
    char *searched_array; /* ARRAY or ARRAY.MEMBER */
    bool conditional;
    bool skip_empty;
    char *base;

    uint64_t on_command_line; /* a set of option_bit() */
    /* The set of options for which a later use replaced an earlier one. */
    uint64_t overridden;
};

/* Each list ends with NULL. */
extern const char *const layout_names[];
extern const char *const tune_names[];
extern const char *const format_names[];

#define SETTING_NAME "name"

/* Sets the option of this name to `text`. The option must have a field here. For a flag, `text` is
   one of YAML's words for true and false. Returns NULL on success. Otherwise returns a description
   of a valid argument, which is valid until the next call. */
const char *settings_set(struct settings *settings, const char *name, const char *text);

bool settings_on_command_line(const struct settings *settings, const char *name);

/* Whether an option's field is the same as in `defaults`. Strings are compared by address. */
bool settings_is_default(const struct settings *settings, const struct settings *defaults,
                         const struct option_spec *option);

/* Takes the first item off the value of a list option. Most options store one item on each line,
   as in "a\nb\n". An item of --strip-prefix may itself have a newline, so that option also ends
   each item with a NUL, as in "a\0\nb\0\n". */
struct span settings_next_item(struct span *list);

/* Adds an option's value to `out`, as text. The option must not be a flag. */
void settings_show(const struct settings *settings, const struct option_spec *option,
                   struct buffer *out);

/* Turns on the options that --search-array implies. Call this after the last option is set. */
void settings_add_implied(struct settings *settings);

/* Returns the format that the options and the file's name imply, for when there is no --format. A
   NULL path means standard input. */
enum format settings_implied_format(const struct settings *settings, const char *path);

/* Counts the different ways of reading C that the options ask for. --macro and --list-macro count
   as one way, because they can be used together. */
int settings_c_source_count(const struct settings *settings);

/* Whether --records or --columns is given. A YAML file is then data, and holds no settings. */
bool settings_chooses_records(const struct settings *settings);

/* Returns the columns that --columns chooses. The default is column 1 for the key, and in a map
   column 2 for the value. With --from-array, the default is only column 1. */
struct columns settings_columns(const struct settings *settings);

/* Returns the base that --base gives, or INTEGER_ANY_BASE. */
enum integer_base settings_base(const struct settings *settings);

/* Warns of each input option that was given different values, because only the last value
   counts. */
void settings_warn_of_overrides(const struct settings *settings);

/* Whether the entries are the elements of an array. */
bool settings_reads_array(const struct settings *settings);

/* Returns the ARRAY of --search-array=ARRAY.MEMBER. */
struct span settings_searched_name(const struct settings *settings);

/* Returns the rest of that argument, such as ".name". It is empty for an array of strings. */
const char *settings_searched_member(const struct settings *settings);

/* Whether the output needs each element's subscript, for --search-array or as a value. */
bool settings_needs_subscripts(const struct settings *settings);

/* Whether each value is its element's subscript in the array of --from-array. */
bool settings_has_subscripts(const struct settings *settings);

/* Whether each value is an enumerator or a macro of the input, from --from-enum or --from-defines.
 */
bool settings_values_are_constants(const struct settings *settings);

/* Whether the values are plain text, which fksgen quotes, and not C code. */
bool settings_has_text_values(const struct settings *settings);

/* Returns the tuning that the table gets, which --progmem and --padded override. */
enum fks_tune settings_tune(const struct settings *settings);

/* Whether a header holds the whole table, and not just declarations. */
bool settings_header_is_table(const struct settings *settings);

void settings_free(struct settings *settings);

#endif
