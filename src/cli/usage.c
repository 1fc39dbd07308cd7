#include "cli/usage.h"

#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>

#include "cli/job.h"
#include "support/path.h"

static const char *program;
static struct buffer declared_options; /* of struct known_option */
static struct option_parser command_line;
static const char *earlier_arguments[MAX_OPTIONS]; /* for each row of the option table */
static const char *file_names[2];                  /* the input file, and the first extra file */

void usage_start(const char *name, char *const *arguments)
{
    program = name;
    diag_set_program(name);
    command_line = (struct option_parser){.words = arguments[0] ? arguments + 1 : arguments};
}

void usage_error(const char *format, ...)
{
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    diag_program_error("%s", message);
    fprintf(stderr, "Try '%s --help' for more information.\n", program);
    exit(STATUS_USAGE);
}

void usage_declare(const char *name, int code, bool takes_argument, enum release since)
{
    const struct known_option option = {name, code, takes_argument,
                                        since == UNRELEASED ? UINT_MAX : since};
    buffer_append(&declared_options, &option, sizeof option);
}

int usage_code_of(const struct option_spec *option)
{
    return option->letter ? option->letter : USAGE_FIRST_ROW_CODE + (int)(option - option_table);
}

void usage_declare_row(const struct option_spec *option)
{
    usage_declare(option->name, usage_code_of(option), option->kind != OPTION_FLAG, option->since);
}

static _Noreturn void refuse_option(const struct parsed_word *word)
{
    struct buffer typed = {0};
    buffer_add_text(&typed, word->is_long ? "--" : "-");
    buffer_add_span(&typed, word->name);
    const struct quotation option = diag_quote(buffer_span(&typed));
    buffer_free(&typed);
    if (word->kind == PARSED_UNKNOWN)
        usage_error("unrecognized option %s", option.text);
    if (word->kind == PARSED_MISSING_ARGUMENT)
        usage_error("option %s requires an argument", option.text);
    if (word->kind == PARSED_UNWANTED_ARGUMENT)
        usage_error("option %s doesn't allow an argument", option.text);

    static struct buffer meanings;
    for (size_t i = 0; i < command_line.option_count; i++)
        if (option_parser_fits(&command_line.options[i], word->name))
            buffer_format(&meanings, " --%s", command_line.options[i].name);
    usage_error("option %s is ambiguous; possibilities:%s", option.text, buffer_text(&meanings));
}

bool usage_next_option(struct parsed_word *word)
{
    command_line.options = (const void *)declared_options.data;
    command_line.option_count = declared_options.len / sizeof *command_line.options;
    while ((*word = option_parser_next(&command_line)).kind == PARSED_FILE_NAME)
        if (!file_names[1])
            file_names[file_names[0] ? 1 : 0] = word->argument;
    if (word->kind != PARSED_OPTION && word->kind != PARSED_END)
        refuse_option(word);
    return word->kind == PARSED_OPTION;
}

void usage_set(struct settings *settings, const struct option_spec *option, const char *argument)
{
    const char *const text = option->kind == OPTION_FLAG ? "true" : argument;
    const char **const earlier = &earlier_arguments[option - option_table];
    const char *const expected =
        option->role == DIRECTS_RUN ? NULL : settings_set(settings, option->name, text);
    if (expected)
        usage_error("invalid --%s %s: expected %s", option->name, diag_quote(span_of(text)).text,
                    expected);
    if (*earlier && option->kind != OPTION_LIST && strcmp(*earlier, text) != 0)
        settings->overridden |= option_bit(option);
    *earlier = text;
    settings->on_command_line |= option_bit(option);
}

const char *usage_input_path(void)
{
    if (file_names[1])
        usage_error("more than one input file: %s", diag_quote(span_of(file_names[1])).text);
    return path_is_standard(file_names[0]) ? NULL : file_names[0];
}
