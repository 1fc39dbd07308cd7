#include "request/settings.h"

#include <stdio.h>
#include <stdlib.h>

#include "support/diag.h"
#include "support/memory.h"
#include "support/path.h"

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

bool settings_chooses_records(const struct settings *settings)
{
    return settings->columns || settings->records;
}

int settings_c_source_count(const struct settings *settings)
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
    if (settings_c_source_count(settings) > 0)
        return FORMAT_MACRO;
    if (settings->records || path_has_extension(path, "json"))
        return FORMAT_JSON;
    if (path_has_yaml_extension(path))
        return FORMAT_YAML;
    if (path_has_extension(path, "gperf") || path_has_extension(path, "perf"))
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

bool settings_reads_array(const struct settings *settings)
{
    return settings->arrays.len > 0 || settings->searched_array;
}

struct span settings_searched_name(const struct settings *settings)
{
    return span_take_word(span_of(settings->searched_array));
}

const char *settings_searched_member(const struct settings *settings)
{
    return settings->searched_array + settings_searched_name(settings).len;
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
