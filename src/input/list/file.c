#include "input/list/file.h"

#include "input/comments.h"
#include "input/csv/file.h"
#include "input/json/file.h"
#include "input/list/doubts.h"
#include "input/list/sniff.h"
#include "request/c_syntax.h"
#include "request/integer.h"

struct list_reader {
    struct source *source;
    const struct settings *settings;
    struct entries *entries;
    struct buffer unquoted;
    struct doubts doubts;
    bool is_csv; /* by its name alone */
    bool warned_of_escape;
    /* Integers in two tab-separated columns on every line are more likely a map than a set. */
    struct place first_tab;
    bool saw_other_line;
};

static struct place place_of(const struct list_reader *reader, struct span text)
{
    return source_place(reader->source, text.data);
}

static void refuse_tab(struct place place, struct span after)
{
    diag_error(place, "a tab separates a key from its value, but there is no --value-type");
    /* With a value type, a comment would become a value. */
    if (!comment_is_standard(after) && !span_starts(after, "//"))
        diag_note(place, "for a map, give --value-type; for one column, --columns; for a tab in a "
                         "key, write \\t in double quotes");
}

/* `rest` is what follows the closing quote. */
static void refuse_after_quote(const struct list_reader *reader, struct span rest)
{
    const struct place place = place_of(reader, rest);
    if (span_starts(rest, "\"") && rest.data[-1] == '"')
        diag_error(place,
                   "text after the closing quote: a doubled quote is spreadsheet quoting, "
                   "which is read with --columns=%s",
                   reader->settings->value_type ? "1,2" : "1");
    else
        diag_error(place, "text after the closing quote: %s", diag_quote(rest).text);
}

/* Takes one field, quoted or running to a tab, off `*rest`, which is trimmed and not empty. What
   remains is empty or starts with a tab. Returns false after an error. */
static bool take_field(struct list_reader *reader, struct span *rest, struct span *field)
{
    if (rest->data[0] != '"') {
        const size_t tab = span_find(*rest, '\t');
        *field = span_trim(span_take(*rest, tab));
        *rest = span_drop(*rest, tab);
        source_warn_of_invisible(reader->source, *field, place_of(reader, *field));
        return true;
    }
    if (reader->is_csv && !reader->warned_of_escape &&
        span_contains(span_take(*rest, c_opaque_len(*rest)), "\\")) {
        diag_warning(place_of(reader, *rest), "this backslash is read as an escape; use --columns "
                                              "if it is text, or else --format=list");
        reader->warned_of_escape = true;
    }
    const char *const problem = c_unquote(rest, &reader->unquoted);
    if (problem) {
        diag_error(place_of(reader, *rest), "%s", problem);
        if (reader->is_csv)
            diag_note(place_of(reader, *rest), "for a spreadsheet's quoting, give --columns");
        return false;
    }
    *field = buffer_span(&reader->unquoted);
    while (span_starts(*rest, " "))
        *rest = span_drop(*rest, 1);
    if (rest->len > 0 && rest->data[0] != '\t') {
        refuse_after_quote(reader, *rest);
        return false;
    }
    return true;
}

static void read_value(struct list_reader *reader, struct span rest)
{
    const struct place place = place_of(reader, rest);
    struct span value = rest;
    if (settings_has_text_values(reader->settings)) {
        remarks_take_value(&reader->doubts.remarks, rest, place);
        if (!take_field(reader, &rest, &value))
            return;
        if (rest.len > 0)
            diag_error(place_of(reader, rest), "a third column; choose two with --columns, or for "
                                               "a tab in a value, write \\t in double quotes");
    }
    entries_add_value(reader->entries, reader->settings, value, place);
}

static void read_entry(struct list_reader *reader, struct span rest)
{
    const struct place place = place_of(reader, rest);
    struct span key;
    if (!take_field(reader, &rest, &key))
        return;
    if (!reader->settings->value_type && rest.len > 0) {
        refuse_tab(place_of(reader, rest), span_trim_left(rest));
    } else if (reader->settings->value_type && rest.len == 0) {
        diag_error(place, "missing value for key %s: put a tab between key and value",
                   diag_quote(key).text);
    } else {
        entries_add_key(reader->entries, reader->settings, key, place);
        if (rest.len > 0)
            read_value(reader, span_trim_left(rest));
    }
}

/* Returns false if the line is a key and something that can only be its value. */
static bool check_columns(struct list_reader *reader, struct span text)
{
    const size_t tab = span_find(text, '\t');
    const struct span second = span_trim_left(span_drop(text, tab));
    uint64_t number = 0;
    if (second.len == 0 || comment_is_standard(second) ||
        integer_parse(span_trim(span_take(text, tab)), reader->settings->key_type, &number)) {
        reader->saw_other_line = true;
        return true;
    }
    const struct place place = source_place(reader->source, text.data + tab);
    if (!is_digit(second.data[0]) && !strchr("+-", second.data[0])) {
        refuse_tab(place, second);
        return false;
    }
    if (span_find_any(second, " \t") < second.len)
        reader->saw_other_line = true;
    else if (reader->first_tab.line == 0)
        reader->first_tab = place;
    return true;
}

static void read_integers(struct list_reader *reader, struct span rest)
{
    if (!check_columns(reader, rest))
        return;
    while (rest.len > 0 && !comment_is_standard(rest) && !diag_stopped()) {
        size_t len = 0;
        while (len < rest.len && !is_blank(rest.data[len]))
            len++;
        struct span number = span_take(rest, len);
        const struct place place = place_of(reader, number);
        rest = span_trim_left(span_drop(rest, len));
        if (number.len > 1 && span_ends(number, ","))
            number.len--;
        else if (span_is(rest, ",") || span_starts(rest, ", "))
            rest = span_trim_left(span_drop(rest, 1));
        if (number.len > 2 && span_starts(number, "\"") && span_ends(number, "\""))
            number = span_take(span_drop(number, 1), number.len - 2);
        entries_add_key(reader->entries, reader->settings, number, place);
    }
}

static void read_line(struct list_reader *reader, struct span text)
{
    const struct settings *const settings = reader->settings;
    const size_t key_len = settings->value_type ? span_find(text, '\t') : text.len;
    doubts_take_line(&reader->doubts, span_trim(span_take(text, key_len)), place_of(reader, text));
    if (settings->key_type == FKS_STRING || settings->value_type)
        read_entry(reader, text);
    else
        read_integers(reader, text);
}

bool list_read(struct source *source, struct request *request)
{
    const struct settings *const settings = &request->settings;
    const bool is_implied = !settings_on_command_line(settings, "format");
    const bool is_csv = is_implied && has_extension(request->path, "csv");
    struct list_reader reader = {
        .source = source, .settings = settings, .entries = &request->entries, .is_csv = is_csv};
    struct sniffer sniffer = {0};
    json_refuse_as_list(source_peek(source));
    const bool has_warned = is_csv && csv_check_one_column(source_peek(source), settings);

    while (source_next_line(source)) {
        const struct span text =
            span_trim(comment_strip(source->line, buffer_span(&settings->comments)));
        if (settings->value_type && settings->key_type == FKS_STRING && span_starts(text, "#\t"))
            diag_warning(place_of(&reader, text),
                         "this line is a comment; for the key '#', write \"#\"");
        if (text.len == 0 || comment_is_standard(text))
            continue;
        sniff_line(&sniffer, source->line, source->line_number);
        read_line(&reader, text);
    }
    sniff_end(&sniffer);
    if (reader.first_tab.line > 0 && !reader.saw_other_line) {
        diag_error(reader.first_tab,
                   "every line is two numbers and a tab, like a map, but there is no --value-type");
        diag_note(reader.first_tab, "if both columns are keys, separate them with spaces");
    }
    buffer_free(&reader.unquoted);

    /* Integers that were all read were read rightly, whatever stood between them. */
    const bool may_be_misread = settings->key_type == FKS_STRING || diag_failed();
    return !has_warned && !(is_implied && may_be_misread && doubts_report(&reader.doubts));
}

void raw_read(struct source *source, const struct settings *settings, struct entries *entries)
{
    while (source_next_line(source))
        entries_add_key(entries, settings, source->line, (struct place){source->line_number, 1});
}
