#include "emit/option_echo.h"

#include "emit/literal.h"
#include "request/integer.h"

enum { WRAP_AFTER = 72 };

static void add_flag(struct buffer *options, const char *name, bool is_set)
{
    if (!is_set)
        return;
    const char *const last_newline = strrchr(buffer_text(options), '\n');
    if (strlen(last_newline ? last_newline : options->data) > WRAP_AFTER)
        buffer_add_text(options, "\n           ");
    buffer_add_text(options, " --");
    buffer_add_text(options, name);
}

static void add_value(struct buffer *options, const char *name, struct span value)
{
    const char *const quote = span_find_any(value, " \t*()[]<>&;|\"") < value.len ? "'" : "";
    add_flag(options, name, true);
    buffer_add_text(options, "=");
    buffer_add_text(options, quote);
    literal_add_remark(options, value);
    buffer_add_text(options, quote);
}

static void add_text(struct buffer *options, const char *name, const char *value, bool is_set)
{
    if (is_set)
        add_value(options, name, span_of(value));
}

static char *finish(struct buffer *options, const struct settings *settings)
{
    add_text(options, setting_names[SETTING_LAYOUT], layout_names[settings->layout],
             settings->layout != FKS_COMPACT);
    add_text(options, setting_names[SETTING_SEED], integer_format(settings->seed, FKS_UINT64).text,
             settings->seed != 0);
    add_text(options, setting_names[SETTING_DUPLICATES], "first", settings->keep_first_duplicate);
    if (settings->encoding)
        add_value(options, "encoding", span_of(settings->encoding));
    if (options->len == 0)
        buffer_add_text(options, " none");
    return buffer_text(options);
}

char *option_echo_native(const struct request *request, const char *name)
{
    const struct settings *const settings = &request->settings;
    struct buffer options = {0};
    add_text(&options, setting_names[SETTING_NAME], name, true);
    add_text(&options, "format", format_names[settings->format],
             settings->format != format_of_path(request->path));
    add_text(&options, setting_names[SETTING_KEY_TYPE], key_type_names[settings->key_type],
             settings->key_type != FKS_STRING);
    add_flag(&options, setting_names[SETTING_IGNORE_CASE], settings->ignore_case);
    if (settings->value_type)
        add_value(&options, setting_names[SETTING_VALUE_TYPE], span_of(settings->value_type));
    for (struct span rest = buffer_span(&settings->includes); rest.len > 0;) {
        struct span header = span_next_line(&rest);
        if (span_starts(header, "\""))
            header = span_take(span_drop(header, 1), header.len - 2);
        add_value(&options, setting_names[SETTING_INCLUDE], header);
    }
    add_flag(&options, setting_names[SETTING_ENUM], settings->with_enum);
    add_flag(&options, setting_names[SETTING_CONTAINS_ONLY], settings->contains_only);
    add_flag(&options, setting_names[SETTING_BATCH], settings->with_batch);
    add_flag(&options, setting_names[SETTING_STATIC], settings->is_static);
    return finish(&options, settings);
}

char *option_echo_gperf(const struct request *request)
{
    struct buffer options = {0};
    for (size_t i = 0; i < GPERF_OPTION_COUNT; i++) {
        const char *const value = request->gperf_options.values[i];
        if (gperf_option_table[i].form == GPERF_FLAG)
            add_flag(&options, gperf_option_table[i].name, value != NULL);
        else if (value)
            add_value(&options, gperf_option_table[i].name, span_of(value));
    }
    return finish(&options, &request->settings);
}
