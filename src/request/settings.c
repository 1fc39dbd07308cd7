#include "request/settings.h"

#include <stdio.h>
#include <stdlib.h>

#include "support/diag.h"
#include "support/memory.h"
#include "syntax/cxx_names.h"
#include "syntax/initializer.h"

const char *const tune_names[] = {"mixed", "hits", "size", NULL};
const char *const layout_names[] = {"compact", "classic", "flat", NULL};
const char *const format_names[] = {"list", "raw", "yaml", "gperf", "csv", "json", "macro", NULL};

static void *field_of(struct settings *settings, const struct option_spec *option)
{
    return (char *)settings + option->offset;
}

static const void *const_field_of(const struct settings *settings, const struct option_spec *option)
{
    return (const char *)settings + option->offset;
}

/* The field of a choice is a bool or an enum. A compiler may make it one byte wide, or as wide as
   an int. */
static void store_choice(void *field, size_t size, unsigned choice)
{
    const unsigned char narrow = (unsigned char)choice;
    memcpy(field, size == sizeof narrow ? (const void *)&narrow : &choice, size);
}

static unsigned load_choice(const void *field, size_t size)
{
    unsigned char narrow = 0;
    unsigned wide = 0;
    memcpy(size == sizeof narrow ? (void *)&narrow : &wide, field, size);
    return narrow | wide;
}

static const char *set_flag(bool *field, struct span text)
{
    static const char *const words[] = {"false", "true", "no", "yes", "off", "on"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (span_is_in_any_case(text, words[i])) {
            *field = i % 2;
            return NULL;
        }
    }
    return "true or false";
}

static const char *set_choice(void *field, const struct option_spec *option, struct span text)
{
    static char expected[256];
    const int choice = names_find(option->choices, text);
    if (choice >= 0) {
        store_choice(field, option->size, (unsigned)choice);
        return NULL;
    }
    expected[0] = '\0';
    for (const char *const *name = option->choices; *name; name++) {
        const size_t used = strlen(expected);
        const char *const joint = name[1] ? ", " : " or ";
        snprintf(expected + used, sizeof expected - used, "%s%s", used > 0 ? joint : "", *name);
    }
    return expected;
}

static const char *set_text(void *field, const struct option_spec *option, struct span text)
{
    struct buffer stored = {0};
    const bool accepted = !option->accept || option->accept(text, &stored);
    if (option->accept)
        text = buffer_span(&stored);
    if (accepted && option->kind == OPTION_LIST) {
        buffer_add_span(field, text);
        buffer_add_char(field, '\n');
    } else if (accepted) {
        char **const string = field;
        free(*string);
        *string = memory_copy(text.data, text.len);
    }
    buffer_free(&stored);
    return accepted ? NULL : option->expected;
}

const char *settings_set(struct settings *settings, const char *name, const char *text)
{
    const struct option_spec *const option = option_named(span_of(name));
    void *const field = field_of(settings, option);
    switch (option->kind) {
    case OPTION_FLAG:
        return set_flag(field, span_of(text));
    case OPTION_CHOICE:
        return set_choice(field, option, span_of(text));
    case OPTION_NUMBER:
        if (integer_parse(span_of(text), FKS_UINT64, field))
            return "an integer from 0 to 18446744073709551615";
        return NULL;
    default:
        return set_text(field, option, span_of(text));
    }
}

bool settings_on_command_line(const struct settings *settings, const char *name)
{
    return (settings->on_command_line & option_bit(option_named(span_of(name)))) != 0;
}

bool settings_is_default(const struct settings *settings, const struct settings *defaults,
                         const struct option_spec *option)
{
    return memcmp(const_field_of(settings, option), const_field_of(defaults, option),
                  option->size) == 0;
}

struct span settings_next_item(struct span *list)
{
    const struct span item = span_take(*list, span_find(*list, '\0'));
    if (item.len == list->len)
        return span_next_line(list);
    *list = span_drop(*list, item.len + 2);
    return item;
}

void settings_show(const struct settings *settings, const struct option_spec *option,
                   struct buffer *out)
{
    const void *const field = const_field_of(settings, option);
    if (option->kind == OPTION_CHOICE)
        buffer_add_text(out, option->choices[load_choice(field, option->size)]);
    else if (option->kind == OPTION_NUMBER)
        buffer_add_text(out, integer_format(*(const uint64_t *)field, FKS_UINT64).text);
    else if (option->kind == OPTION_TEXT)
        buffer_add_text(out, *(char *const *)field);
    else
        buffer_add_span(out, buffer_span(field));
}

bool has_extension(const char *path, const char *extension)
{
    const char *const dot = path ? strrchr(path, '.') : NULL;
    return dot && span_is_in_any_case(span_of(dot + 1), extension);
}

bool has_yaml_extension(const char *path)
{
    return has_extension(path, "yaml") || has_extension(path, "yml");
}

bool has_cxx_extension(const char *path)
{
    static const char *const extensions[] = {"cc", "cpp", "cxx", "hh", "hpp", "hxx"};
    for (size_t i = 0; i < COUNT_OF(extensions); i++)
        if (has_extension(path, extensions[i]))
            return true;
    return false;
}

bool settings_chooses_records(const struct settings *settings)
{
    return settings->columns || settings->records;
}

/* Counts the different ways of reading C that the options ask for. --macro and --list-macro count
   as one way, because they can be used together. */
static int c_source_count(const struct settings *settings)
{
    return (settings->macros.len > 0 || settings->list_macros.len > 0) + (settings->enums.len > 0) +
           (settings->define_prefixes.len > 0) + (settings->arrays.len > 0) +
           (settings->searched_array != NULL);
}

void settings_add_implied(struct settings *settings)
{
    if (settings->searched_array)
        settings->is_static = settings->conditional = true;
}

enum format settings_implied_format(const struct settings *settings, const char *path)
{
    if (c_source_count(settings) > 0)
        return FORMAT_MACRO;
    if (settings->records || has_extension(path, "json"))
        return FORMAT_JSON;
    if (has_yaml_extension(path))
        return FORMAT_YAML;
    if (has_extension(path, "gperf") || has_extension(path, "perf"))
        return FORMAT_GPERF;
    return settings->columns || settings->separator || settings->no_quotes ? FORMAT_CSV
                                                                           : FORMAT_LIST;
}

struct columns settings_columns(const struct settings *settings)
{
    if (settings->columns)
        return columns_parse(span_of(settings->columns));
    return columns_parse(span_of(settings->value_type && settings->arrays.len == 0 ? "1,2" : "1"));
}

enum integer_base settings_base(const struct settings *settings)
{
    if (!settings->base)
        return INTEGER_ANY_BASE;
    return strcmp(settings->base, "16") == 0 ? INTEGER_HEXADECIMAL : INTEGER_DECIMAL;
}

void settings_warn_of_overrides(const struct settings *settings)
{
    for (const struct option_spec *option = option_table; option < option_table + option_count;
         option++)
        if (settings->overridden & option_bit(option) && option->section == HELP_INPUT)
            diag_caution(WHOLE_FILE, "--%s is given more than once, and only the last one counts",
                         option->name);
}

/* The reason is "--`option` `problem`". It is valid until the next call. */
static struct conflict conflict_between(const char *option, const char *other, const char *problem)
{
    static char reason[256];
    snprintf(reason, sizeof reason, "--%s %s", option, problem);
    return (struct conflict){reason, {option, other}};
}

static struct conflict search_conflict(const struct settings *settings)
{
    static const char *const refused[] = {
        "key-type", "value-type", "enum",      "contains-only", "batch", "default", "language",
        "progmem",  "reverse",    "c-strings", "strip-prefix",  "base",  "padded"};
    static const struct settings defaults;
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        if (!settings_is_default(settings, &defaults, option_named(span_of(refused[i]))))
            return conflict_between(refused[i], "search-array",
                                    "does not apply to --search-array, whose output is two macros "
                                    "that search your own array; see --from-array");
    if (settings_columns(settings).count > 1)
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
    if (settings->format == FORMAT_MACRO && c_source_count(settings) != 1)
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
    if (settings->with_c_strings && settings->key_type != FKS_STRING)
        return (struct conflict){"--c-strings needs string keys", {"c-strings", "key-type"}};
    if (settings->longest_prefix && settings->key_type != FKS_STRING)
        return conflict_between("longest-prefix", "key-type", "needs string keys");
    if (settings->padded && settings->key_type != FKS_STRING)
        return conflict_between("padded", "key-type", "needs string keys");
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

struct conflict settings_conflict(const struct settings *settings)
{
    if (settings->searched_array && search_conflict(settings).reason)
        return search_conflict(settings);
    if (settings->ignore_case && settings->key_type != FKS_STRING)
        return (struct conflict){"ignore-case needs string keys", {"ignore-case", "key-type"}};
    const struct conflict conflict = input_conflict(settings);
    return conflict.reason ? conflict : output_conflict(settings);
}

bool settings_reads_array(const struct settings *settings)
{
    return settings->arrays.len > 0 || settings->searched_array;
}

struct span settings_searched_name(const struct settings *settings)
{
    return span_take_word(span_of(settings->searched_array));
}

bool settings_needs_subscripts(const struct settings *settings)
{
    return settings->searched_array || settings_has_subscripts(settings);
}

bool settings_has_subscripts(const struct settings *settings)
{
    return settings->arrays.len > 0 && settings->value_type &&
           settings_columns(settings).count == 1;
}

bool settings_values_are_constants(const struct settings *settings)
{
    return (settings->enums.len > 0 || settings->define_prefixes.len > 0) && settings->value_type &&
           !settings_has_text_values(settings);
}

bool settings_has_text_values(const struct settings *settings)
{
    return settings->value_type && strcmp(settings->value_type, "string") == 0;
}

/* Only the code that is tuned for size can read a table in flash. */
enum fks_tune settings_tune(const struct settings *settings)
{
    return settings->progmem ? FKS_TUNE_SIZE : settings->padded ? FKS_TUNE_HITS : settings->tune;
}

bool settings_header_is_table(const struct settings *settings)
{
    return settings->is_static || settings->language == LANGUAGE_CXX;
}

void settings_free(struct settings *settings)
{
    for (const struct option_spec *option = option_table; option < option_table + option_count;
         option++) {
        if (option->role != DIRECTS_RUN && option->kind == OPTION_TEXT)
            free(*(char **)field_of(settings, option));
        else if (option->kind == OPTION_LIST)
            buffer_free(field_of(settings, option));
    }
}
