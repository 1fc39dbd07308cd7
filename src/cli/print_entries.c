#include "cli/print_entries.h"

#include "input/guess/words.h"
#include "syntax/string_literal.h"

/* Whether this text can be printed without quotes. The list reader must read it back unchanged, and
   without a warning. A key that contains a space is always quoted, to show that it is one key. */
static bool can_stand_bare(struct span text, bool is_key)
{
    if (!starts_with_word(text) || span_ends(text, " ") || span_contains(text, "  "))
        return false;
    for (size_t len = 0; text.len > 0; text = span_drop(text, len)) {
        const char c = text.data[0];
        len = string_literal_visible_len(text);
        if (len == 0 || (len == 1 && is_key && !is_identifier_char(c) && !strchr("+-./@", c)))
            return false;
    }
    return true;
}

static void add_printed_text(struct buffer *line, struct span text, bool is_key)
{
    if (can_stand_bare(text, is_key))
        buffer_add_span(line, text);
    else
        string_literal_add(line, text, LITERAL_READABLE);
}

/* Prints a C value, with a backslash before each line break. A carriage return counts as a line
   break, as it does for a compiler. */
static void add_printed_code(struct buffer *line, struct span code)
{
    for (;;) {
        const size_t len = span_find_any(code, "\r\n");
        buffer_add_span(line, span_take(code, len));
        if (len == code.len)
            return;
        buffer_add_text(line, "\\\n");
        code = span_drop(code, len + 1 + span_starts(span_drop(code, len), "\r\n"));
    }
}

static void add_printed_value(struct buffer *line, const struct request *request, struct span value)
{
    const bool is_gperf = request->settings.format == FORMAT_GPERF;
    buffer_add_text(line, is_gperf ? "\t{" : "\t");
    if (settings_has_text_values(&request->settings))
        add_printed_text(line, value, false);
    else
        add_printed_code(line, is_gperf ? span_trim(value) : value);
    buffer_add_text(line, is_gperf ? "}" : "");
}

void print_entries(const struct request *request, FILE *stream)
{
    const struct entries *const entries = &request->entries;
    const struct fks_keys keys = entries_keys(entries, &request->settings);
    const bool has_values =
        request->settings.value_type || gperf_has(&request->gperf_options, GPERF_STRUCT_TYPE);
    struct buffer line = {0};
    for (uint32_t i = 0; i < keys.count && !ferror(stream); i++) {
        line.len = 0;
        if (keys.type == FKS_STRING)
            add_printed_text(&line, string_list_at(&entries->keys, i), true);
        else
            buffer_add_text(&line, integer_format(keys.numbers[i], keys.type).text);
        if (has_values)
            add_printed_value(&line, request, string_list_at(&entries->values, i));
        buffer_add_char(&line, '\n');
        fwrite(line.data, 1, line.len, stream);
    }
    buffer_free(&line);
}
