#include "request/conflicts.h"

#include <assert.h>
#include <stdio.h>

#include "syntax/cxx_names.h"
#include "syntax/initializer.h"

/* The reason is "--`option` `problem`". It is valid until the next call. */
static struct conflict conflict_between(const char *option, const char *other, const char *problem)
{
    static char reason[256];
    snprintf(reason, sizeof reason, "--%s %s", option, problem);
    return (struct conflict){reason, {option, other}};
}

/* Finds an option that is given, but does not apply to the kind of table that is asked for. */
static struct conflict kind_conflict(const struct settings *settings)
{
    static const struct settings defaults;
    const enum table_kind kind = settings->searched_array           ? ARRAY_SEARCH
                                 : settings->key_type == FKS_STRING ? STRING_TABLE
                                                                    : INTEGER_TABLE;
    for (size_t i = 0; i < option_count; i++) {
        const struct option_spec *const option = &option_table[i];
        assert(option->tables & STRING_TABLE || option->tables == ARRAY_SEARCH);
        if (option->tables & kind || settings_is_default(settings, &defaults, option))
            continue;
        if (kind == INTEGER_TABLE)
            return conflict_between(option->name, "key-type", "needs string keys");
        return conflict_between(option->name, "search-array",
                                "does not apply to --search-array, whose output is macros "
                                "that search your own array; see --from-array");
    }
    if (kind == ARRAY_SEARCH && settings_columns(settings).count > 1)
        return conflict_between("columns", "search-array",
                                "takes only the key's field, because --search-array has no values");
    return (struct conflict){0};
}

static struct conflict columns_conflict(const struct settings *settings)
{
    const struct columns columns = settings_columns(settings);
    if (settings->enums.len > 0 || settings->define_prefixes.len > 0)
        return (struct conflict){
            "--columns does not apply to a constant: its name is both key and value",
            {"columns", settings->enums.len > 0 ? "from-enum" : "from-defines"}};
    if (columns.count > 1 && !settings->value_type)
        return (struct conflict){
            "the second column of --columns holds values, so it needs --value-type",
            {"columns", "value-type"}};
    if (columns.count == 1 && settings->value_type && !settings_has_subscripts(settings))
        return (struct conflict){settings->format == FORMAT_JSON || settings->format == FORMAT_YAML
                                     ? "a map needs --columns=KEY,VALUE; in an object, column "
                                       "1 is each member's name"
                                     : "a map needs --columns=KEY,VALUE; for the keys alone, leave "
                                       "out --value-type",
                                 {"columns", "value-type"}};
    if (columns.count > 2 && settings_has_text_values(settings))
        return (struct conflict){"--columns=KEY,A,B gives the value {A, B}, so --value-type must "
                                 "be a struct or an array, not 'string'",
                                 {"columns", "value-type"}};
    for (size_t i = 0; i < columns.count && settings->format == FORMAT_MACRO; i++)
        if (columns.chosen[i].is_text)
            return (struct conflict){":text in --columns is for CSV and JSON; a macro's argument "
                                     "is C already",
                                     {"columns", "format"}};
    return (struct conflict){0};
}

static struct conflict input_conflict(const struct settings *settings)
{
    if (settings->format == FORMAT_RAW && settings->value_type)
        return (struct conflict){"a raw file has no values: each whole line is a key",
                                 {"value-type", "format"}};
    if (settings->format == FORMAT_MACRO && settings_c_source_count(settings) != 1)
        return (struct conflict){"C input needs --macro, --list-macro, --search-array, "
                                 "--from-array, --from-enum or --from-defines; only the first two "
                                 "can be used together",
                                 {"format", "macro"}};
    if (settings->value_type &&
        !initializer_is_type(span_of(settings->value_type), settings->language))
        return (struct conflict){settings->language == LANGUAGE_CXX
                                     ? "invalid --value-type: expected a C++ type, or 'string'"
                                     : "invalid --value-type: expected a C type, or 'string'",
                                 {"value-type", "language"}};
    if (settings_has_subscripts(settings) && settings_has_text_values(settings))
        return (struct conflict){"a subscript is a number, not a 'string'; to take each value from "
                                 "a field of its row, give --columns=KEY,VALUE",
                                 {"value-type", "from-array"}};
    if (settings_has_subscripts(settings) && span_count(buffer_span(&settings->arrays), '\n') > 1)
        return (struct conflict){"subscripts need a single --from-array; to take each value from a "
                                 "field of its row, give --columns=KEY,VALUE",
                                 {"from-array", "value-type"}};
    return settings->columns ? columns_conflict(settings) : (struct conflict){0};
}

static bool is_array_type(struct span type)
{
    return span_starts(span_drop(type, initializer_name_place(type)), "[");
}

/* Whether == would refuse values of this type, or compare their addresses in place of their text.
 */
static bool lacks_equality(const struct settings *settings)
{
    const struct span type = span_of(settings->value_type);
    if (settings->language == LANGUAGE_C && initializer_is_struct(type))
        return true;
    return is_array_type(type) || settings_has_text_values(settings) ||
           initializer_is_c_string(type);
}

/* `option` adds a function to a map. */
static struct conflict map_function_conflict(const struct settings *settings, const char *option)
{
    if (!settings->value_type)
        return conflict_between(option, "value-type", "is for a map, and needs --value-type");
    if (settings->contains_only)
        return conflict_between(option, "contains-only",
                                "adds a function that --contains-only leaves out");
    return (struct conflict){0};
}

static struct conflict reverse_conflict(const struct settings *settings)
{
    const struct conflict conflict = map_function_conflict(settings, "reverse");
    if (conflict.reason || !lacks_equality(settings))
        return conflict;
    return (struct conflict){"--reverse compares values with ==, which does not compare text, "
                             "structs, unions or arrays; for text, make a second table with the "
                             "keys and values exchanged",
                             {"reverse", "value-type"}};
}

static struct conflict default_conflict(const struct settings *settings)
{
    static char reason[256];
    const struct conflict conflict = map_function_conflict(settings, "default");
    if (conflict.reason || settings_has_text_values(settings))
        return conflict;
    if (is_array_type(span_of(settings->value_type)))
        return (struct conflict){"--default needs a type that a function can return, not an array",
                                 {"default", "value-type"}};
    const char *const problem =
        initializer_problem(span_trim(span_of(settings->default_value)), settings->language);
    snprintf(reason, sizeof reason, "the value of --default %s", problem ? problem : "");
    return (struct conflict){problem ? reason : NULL, {"default", "language"}};
}

static struct conflict output_conflict(const struct settings *settings)
{
    const bool is_cxx = settings->language == LANGUAGE_CXX;
    if (settings->name && strchr(settings->name, ':') && !is_cxx)
        return (struct conflict){"a --name with :: is a namespace, and needs --language=c++",
                                 {"name", "language"}};
    if (settings->name && is_cxx && cxx_namespace_is_reserved(span_of(settings->name)))
        return (struct conflict){"--name cannot be a C++ namespace: it has a keyword, a common "
                                 "macro, std or main",
                                 {"name", "language"}};
    if (settings->progmem && is_cxx)
        return (struct conflict){"--progmem needs --language=c, whose output also compiles as C++",
                                 {"progmem", "language"}};
    if (settings->padded && (settings->progmem || settings->tune == FKS_TUNE_SIZE))
        return conflict_between("padded", settings->progmem ? "progmem" : "tune",
                                "does not apply to a table that is tuned for size");
    /* The newline after the last line is ours. */
    if (settings->banner.len > MAX_BANNER_LEN + 1)
        return (struct conflict){"the banner is too long: the limit is 16,384 bytes",
                                 {"banner", "banner"}};
    if (settings->with_reverse && reverse_conflict(settings).reason)
        return reverse_conflict(settings);
    return settings->default_value ? default_conflict(settings) : (struct conflict){0};
}

struct conflict conflicts_find(const struct settings *settings)
{
    struct conflict conflict = kind_conflict(settings);
    conflict = conflict.reason ? conflict : input_conflict(settings);
    return conflict.reason ? conflict : output_conflict(settings);
}
