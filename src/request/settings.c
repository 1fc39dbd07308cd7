#include "request/settings.h"

#include <stdlib.h>
#include <strings.h>

#include "request/c_syntax.h"
#include "request/integer.h"
#include "support/memory.h"

const char *const setting_names[] = {
    [SETTING_NAME] = "name",
    [SETTING_KEY_TYPE] = "key-type",
    [SETTING_IGNORE_CASE] = "ignore-case",
    [SETTING_VALUE_TYPE] = "value-type",
    [SETTING_INCLUDE] = "include",
    [SETTING_ENUM] = "enum",
    [SETTING_CONTAINS_ONLY] = "contains-only",
    [SETTING_BATCH] = "batch",
    [SETTING_STATIC] = "static",
    [SETTING_LAYOUT] = "layout",
    [SETTING_SEED] = "seed",
    [SETTING_DUPLICATES] = "duplicates",
    [SETTING_COUNT] = NULL,
};
const char *const key_type_names[] = {"string", "int32", "uint32", "int64", "uint64", NULL};
const char *const layout_names[] = {"compact", "classic", "flat", NULL};
const char *const format_names[] = {"list", "raw", "yaml", "gperf", NULL};

enum format format_of_path(const char *path)
{
    const char *const dot = path ? strrchr(path, '.') : NULL;
    if (dot && (strcasecmp(dot, ".yaml") == 0 || strcasecmp(dot, ".yml") == 0))
        return FORMAT_YAML;
    if (dot && (strcasecmp(dot, ".gperf") == 0 || strcasecmp(dot, ".perf") == 0))
        return FORMAT_GPERF;
    return FORMAT_LIST;
}

bool setting_is_flag(enum setting setting)
{
    return setting == SETTING_IGNORE_CASE || setting == SETTING_ENUM ||
           setting == SETTING_CONTAINS_ONLY || setting == SETTING_BATCH ||
           setting == SETTING_STATIC;
}

static void replace(char **field, struct span text)
{
    free(*field);
    *field = memory_copy(text.data, text.len);
}

static bool add_include(struct settings *settings, struct span header)
{
    const bool angled = span_starts(header, "<") && span_ends(header, ">");
    if (angled || (header.len > 1 && span_starts(header, "\"") && span_ends(header, "\"")))
        header = span_take(span_drop(header, 1), header.len - 2);
    if (!c_is_header_name(header))
        return false;
    buffer_add_text(&settings->includes, angled ? "<" : "\"");
    buffer_add_span(&settings->includes, header);
    buffer_add_text(&settings->includes, angled ? ">\n" : "\"\n");
    return true;
}

static void set_flag(struct settings *settings, enum setting setting, bool on)
{
    if (setting == SETTING_IGNORE_CASE)
        settings->ignore_case = on;
    else if (setting == SETTING_ENUM)
        settings->with_enum = on;
    else if (setting == SETTING_CONTAINS_ONLY)
        settings->contains_only = on;
    else if (setting == SETTING_BATCH)
        settings->with_batch = on;
    else
        settings->is_static = on;
}

static const char *set_text(struct settings *settings, enum setting setting, struct span text)
{
    int choice = 0;
    switch (setting) {
    case SETTING_NAME:
        if (!c_is_identifier(text))
            return "a C identifier";
        replace(&settings->name, text);
        return NULL;
    case SETTING_KEY_TYPE:
        choice = names_find(key_type_names, text);
        if (choice < 0)
            return "string, int32, uint32, int64 or uint64";
        settings->key_type = (enum fks_key_type)choice;
        return NULL;
    case SETTING_VALUE_TYPE:
        if (!c_is_type(span_trim(text)))
            return "a C type, or 'string'";
        replace(&settings->value_type, span_trim(text));
        return NULL;
    case SETTING_INCLUDE:
        return add_include(settings, text) ? NULL : "a header such as token.h or <stdio.h>";
    case SETTING_LAYOUT:
        choice = names_find(layout_names, text);
        if (choice < 0)
            return "compact, classic or flat";
        settings->layout = (enum fks_layout)choice;
        return NULL;
    case SETTING_SEED:
        if (integer_parse(text, FKS_UINT64, &settings->seed))
            return "an integer from 0 to 18446744073709551615";
        return NULL;
    default:
        settings->keep_first_duplicate = span_is(text, "first");
        return settings->keep_first_duplicate || span_is(text, "error") ? NULL : "error or first";
    }
}

const char *settings_set(struct settings *settings, enum setting setting, const char *text)
{
    if (!setting_is_flag(setting))
        return set_text(settings, setting, span_of(text));
    set_flag(settings, setting, strcmp(text, "true") == 0);
    return NULL;
}

const char *settings_conflict(const struct settings *settings)
{
    if (settings->ignore_case && settings->key_type != FKS_STRING)
        return "ignore-case needs string keys";
    if (settings->format == FORMAT_RAW && settings->value_type)
        return "a raw file has no values: each whole line is a key";
    return NULL;
}

bool settings_has_text_values(const struct settings *settings)
{
    return settings->value_type && strcmp(settings->value_type, "string") == 0;
}

void settings_free(struct settings *settings)
{
    free(settings->name);
    free(settings->value_type);
    buffer_free(&settings->includes);
}
