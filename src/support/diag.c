#include "support/diag.h"

#include <inttypes.h>
#include <stdarg.h>

#include "support/progress.h"
#include "support/utf8.h"

enum {
    MAX_ERRORS = 20,
    MAX_WARNINGS = 20,
    MAX_QUOTED = 56,
    MAX_MESSAGE = 8192,
    MAX_SHOWN_CHAR = 5
};

static struct {
    const char *program;
    const char *input;
    FILE *stream;
    struct origin (*locate)(const void *context, uint32_t line);
    const void *locator_context;
    enum diag_warnings treatment;
    unsigned errors;
    unsigned warnings;
    const char *warning_formats[2 * MAX_WARNINGS]; /* one for each warning shown */
    bool warnings_cut;
    bool failed_by_warning;
    bool gave_up; /* after a fatal error */
    bool stopped;
    bool muted; /* the last message was hidden, so its notes are hidden too */
} state = {.program = "fksgen", .input = "fksgen"};

void diag_set_program(const char *name)
{
    state.program = name;
}

void diag_set_warnings(enum diag_warnings treatment)
{
    state.treatment = treatment;
}

void diag_begin_input(const char *name, FILE *stream)
{
    state.input = name;
    state.stream = stream;
    state.locate = NULL;
    state.errors = state.warnings = 0;
    state.failed_by_warning = false;
    state.warnings_cut = state.gave_up = state.stopped = state.muted = false;
}

void diag_set_locator(struct origin (*locate)(const void *context, uint32_t line),
                      const void *context)
{
    state.locate = locate;
    state.locator_context = context;
}

/* Moves the first character of `*text` to `shown`, escaped unless a terminal would print it. */
static void show_char(struct span *text, char *shown)
{
    uint32_t code_point = 0;
    size_t len = utf8_decode(*text, &code_point);
    if (len == 0 || code_point < ' ' || (code_point >= 0x7f && code_point < 0xa0)) {
        snprintf(shown, MAX_SHOWN_CHAR, "\\x%02x", (unsigned char)text->data[0]);
        len = 1;
    } else {
        snprintf(shown, MAX_SHOWN_CHAR, "%.*s", (int)len, text->data);
    }
    *text = span_drop(*text, len);
}

struct quotation diag_quote(struct span text)
{
    struct quotation quotation = {"'"};
    char *end = quotation.text + 1;
    for (int count = 0; text.len > 0 && count < MAX_QUOTED; count++) {
        show_char(&text, end);
        end += strlen(end);
    }
    snprintf(end, sizeof "...'", "%s", text.len > 0 ? "...'" : "'");
    return quotation;
}

/* This function allocates nothing, because it must be able to report that memory has run out. */
VPRINTF_LIKE(4)
static void print(const char *subject, struct place place, const char *severity, const char *format,
                  va_list arguments)
{
    static char message[MAX_MESSAGE];
    static char line[MAX_MESSAGE * MAX_SHOWN_CHAR];
    char line_and_column[32] = "";
    if (place.line > 0) {
        const struct origin origin = state.locate ? state.locate(state.locator_context, place.line)
                                                  : (struct origin){NULL, place.line};
        subject = origin.file ? origin.file : subject;
        snprintf(line_and_column, sizeof line_and_column, ":%" PRIu32 ":%" PRIu32, origin.line,
                 place.column);
    }
    snprintf(message, sizeof message, "%.4096s%s: %s: ", subject, line_and_column, severity);
    const size_t used = strlen(message);
    vsnprintf(message + used, sizeof message - used, format, arguments);

    char *end = line;
    for (struct span rest = span_of(message); rest.len > 0; end += strlen(end))
        show_char(&rest, end);
    progress_clear();
    fprintf(state.stream ? state.stream : stderr, "%s\n", line);
}

#define PRINT_ARGUMENTS(subject, place, severity, format)                                          \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        print(subject, place, severity, format, arguments);                                        \
        va_end(arguments);                                                                         \
    } while (0)

/* Counts an error, and returns whether to show it. */
static bool admit_error(void)
{
    if (!state.stopped && ++state.errors > MAX_ERRORS) {
        diag_note(WHOLE_FILE, "too many errors; stopped after %d", MAX_ERRORS);
        state.stopped = true;
    }
    state.muted = state.stopped;
    return !state.muted;
}

void diag_error(struct place place, const char *format, ...)
{
    if (admit_error())
        PRINT_ARGUMENTS(state.input, place, "error", format);
}

void diag_fatal(struct place place, const char *format, ...)
{
    if (admit_error())
        PRINT_ARGUMENTS(state.input, place, "error", format);
    state.gave_up = state.stopped = true;
}

/* Returns whether to show a warning. After MAX_WARNINGS, only the first warning of each new kind is
   shown, because that one may explain all the others. */
static bool admit_warning(const char *format)
{
    bool is_cut = state.warnings == COUNT_OF(state.warning_formats);
    for (unsigned i = 0; state.warnings >= MAX_WARNINGS && i < state.warnings; i++)
        is_cut |= state.warning_formats[i] == format;
    state.muted = state.gave_up || state.treatment == DIAG_HIDE_WARNINGS;
    if (is_cut && !state.warnings_cut)
        diag_note(WHOLE_FILE, "too many warnings; no more of this kind are shown");
    state.warnings_cut |= is_cut;
    state.muted |= is_cut;
    if (!state.muted)
        state.warning_formats[state.warnings++] = format;
    return !state.muted;
}

void diag_warning(struct place place, const char *format, ...)
{
    const bool fails = state.treatment == DIAG_FAIL_ON_WARNINGS;
    state.failed_by_warning |= fails;
    if (admit_warning(format))
        PRINT_ARGUMENTS(state.input, place, fails ? "error" : "warning", format);
}

void diag_caution(struct place place, const char *format, ...)
{
    if (admit_warning(format))
        PRINT_ARGUMENTS(state.input, place, "warning", format);
}

void diag_note(struct place place, const char *format, ...)
{
    if (!state.muted)
        PRINT_ARGUMENTS(state.input, place, "note", format);
}

void diag_program_error(const char *format, ...)
{
    PRINT_ARGUMENTS(state.program, WHOLE_FILE, "error", format);
}

void diag_program_note(const char *format, ...)
{
    PRINT_ARGUMENTS(state.program, WHOLE_FILE, "note", format);
}

bool diag_failed(void)
{
    return diag_has_errors() || state.failed_by_warning;
}

bool diag_has_errors(void)
{
    return state.errors > 0;
}

bool diag_warned(void)
{
    return state.warnings > 0;
}

bool diag_stopped(void)
{
    return state.stopped;
}
