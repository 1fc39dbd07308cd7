#include "cli/usage.h"

#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>

#include "cli/job.h"
#include "support/path.h"

/* If getopt's string of letters starts with '-', getopt returns this code for each argument that is
   not an option. That lets options follow the file name even under POSIXLY_CORRECT. */
enum { OPERAND_CODE = 1 };

struct long_option {
    struct option option;
    unsigned release; /* larger is later */
};

static const char *program;
static struct buffer letters;
static struct buffer declared;    /* of struct long_option */
static struct buffer getopt_list; /* of struct option */
static struct buffer abbreviations;
static const char *earlier_arguments[MAX_OPTIONS]; /* for each row of the option table */
static const char *operands[2];                    /* the input file, and the first extra file */

void usage_set_program(const char *name)
{
    program = name;
    diag_set_program(name);
    buffer_add_char(&letters, '-');
}

static _Noreturn void suggest_help(void)
{
    fprintf(stderr, "Try '%s --help' for more information.\n", program);
    exit(STATUS_USAGE);
}

void usage_error(const char *format, ...)
{
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    diag_program_error("%s", message);
    suggest_help();
}

void usage_declare(const char *name, int code, bool takes_argument, enum release since)
{
    const struct long_option entry = {
        {name, takes_argument ? required_argument : no_argument, NULL, code},
        since == UNRELEASED ? UINT_MAX : since};
    if (name)
        buffer_append(&declared, &entry, sizeof entry);
    if (code <= UCHAR_MAX) {
        buffer_add_char(&letters, (char)code);
        buffer_add_text(&letters, takes_argument ? ":" : "");
    }
}

int usage_code_of(const struct option_spec *option)
{
    return option->letter ? option->letter : USAGE_FIRST_ROW_CODE + (int)(option - option_table);
}

void usage_declare_row(const struct option_spec *option)
{
    usage_declare(option->name, usage_code_of(option), option->kind != OPTION_FLAG, option->since);
}

/* Whether the first `len` letters of an option's name were unambiguous in the release that added
   the option, but have become ambiguous since. */
static bool became_ambiguous(const struct long_option *entry, size_t len)
{
    const struct long_option *const all = (const void *)declared.data;
    bool contested = false;
    for (size_t i = 0; i < declared.len / sizeof *all; i++) {
        if (strncmp(all[i].option.name, entry->option.name, len) != 0 ||
            all[i].option.val == entry->option.val)
            continue;
        if (all[i].release <= entry->release)
            return false;
        contested = true;
    }
    return contested;
}

/* Builds getopt's list of options. Each abbreviation that has become ambiguous is added as an
   option of its own, because getopt prefers an exact match. */
static void list_for_getopt(void)
{
    const struct long_option *const all = (const void *)declared.data;
    const size_t count = declared.len / sizeof *all;
    size_t room = 0;
    for (size_t i = 0; i < count; i++) {
        buffer_append(&getopt_list, &all[i].option, sizeof all[i].option);
        room += strlen(all[i].option.name) * strlen(all[i].option.name);
    }
    char *name = buffer_reserve(&abbreviations, room);
    for (size_t i = 0; i < count; i++) {
        for (size_t len = 1; len < strlen(all[i].option.name); len++) {
            if (!became_ambiguous(&all[i], len))
                continue;
            struct option abbreviation = all[i].option;
            snprintf(name, len + 1, "%s", abbreviation.name);
            abbreviation.name = name;
            name += len + 1;
            buffer_append(&getopt_list, &abbreviation, sizeof abbreviation);
        }
    }
    buffer_append(&getopt_list, &(struct option){0}, sizeof(struct option));
}

static void take_operand(const char *word)
{
    if (!operands[1])
        operands[operands[0] ? 1 : 0] = word;
}

int usage_next_option(int argc, char **argv)
{
    if (getopt_list.len == 0)
        list_for_getopt();
    const struct option *const names = (const void *)getopt_list.data;
    int code = 0;
    while ((code = getopt_long(argc, argv, buffer_text(&letters), names, NULL)) == OPERAND_CODE)
        take_operand(optarg);
    if (code == '?')
        suggest_help();
    /* The arguments after "--" are all file names. */
    for (int i = optind; code == -1 && i < argc; i++)
        take_operand(argv[i]);
    return code;
}

void usage_set(struct settings *settings, const struct option_spec *option)
{
    const char *const text = option->kind == OPTION_FLAG ? "true" : optarg;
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
    if (operands[1])
        usage_error("more than one input file: %s", diag_quote(span_of(operands[1])).text);
    return path_is_standard(operands[0]) ? NULL : operands[0];
}
