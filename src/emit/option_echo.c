#include "emit/option_echo.h"

#include "emit/spelling/literal.h"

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

static void echo_value(struct buffer *options, const char *name, struct span value)
{
    const char *const quote = span_find_any(value, " \t*()[]<>&;|\"") < value.len ? "'" : "";
    add_flag(options, name, true);
    buffer_add_text(options, "=");
    buffer_add_text(options, quote);
    literal_add_comment_text(options, value);
    buffer_add_text(options, quote);
}

/* The settings store a header with double quotes around it. The echo leaves those out, as the user
   did. */
static void add_list(struct buffer *options, const char *name, struct span items)
{
    const bool is_header = strcmp(name, "include") == 0;
    while (items.len > 0) {
        const struct span item = settings_next_item(&items);
        echo_value(options, name,
                   is_header && span_starts(item, "\"")
                       ? span_take(span_drop(item, 1), item.len - 2)
                       : item);
    }
}

static char *add_settings(struct buffer *options, const struct settings *settings,
                          const struct settings *defaults)
{
    struct buffer value = {0};
    for (const struct option_spec *option = option_table; option < option_table + option_count;
         option++) {
        /* The banner is left out. It is already at the top of the file, and a licence scanner
           should not find it twice. */
        if (option->role == DIRECTS_RUN || option == option_named(span_of("banner")) ||
            settings_is_default(settings, defaults, option))
            continue;
        if (option->kind == OPTION_FLAG) {
            add_flag(options, option->name, true);
        } else {
            value.len = 0;
            settings_show(settings, option, &value);
            (option->kind == OPTION_LIST ? add_list : echo_value)(options, option->name,
                                                                  buffer_span(&value));
        }
    }
    buffer_free(&value);
    if (options->len == 0)
        buffer_add_text(options, " none");
    return buffer_text(options);
}

char *option_echo_native(const struct request *request, const char *name)
{
    const struct settings *const settings = &request->settings;
    const struct settings defaults = {.name = settings->name,
                                      .format = settings_implied_format(settings, request->path)};
    struct buffer options = {0};
    echo_value(&options, "name", span_of(name));
    return add_settings(&options, settings, &defaults);
}

char *option_echo_gperf(const struct request *request)
{
    struct buffer options = {0};
    for (size_t i = 0; i < GPERF_OPTION_COUNT; i++) {
        const char *const value = request->gperf_options.values[i];
        if (gperf_option_table[i].form == GPERF_FLAG)
            add_flag(&options, gperf_option_table[i].name, value != NULL);
        else if (value)
            echo_value(&options, gperf_option_table[i].name, span_of(value));
    }
    /* --ignore-case has already been listed among gperf's options. */
    const struct settings defaults = {.format = FORMAT_GPERF,
                                      .ignore_case = request->settings.ignore_case};
    return add_settings(&options, &request->settings, &defaults);
}
