#include "input/list/file.h"

#include "input/comments.h"
#include "input/guess/comment_signs.h"
#include "input/guess/csv_layout.h"
#include "input/guess/format.h"
#include "input/guess/list_signs.h"
#include "input/guess/yaml_gperf_signs.h"
#include "request/integer.h"
#include "support/path.h"
#include "syntax/c_syntax.h"

struct list_reader {
    struct source *source;
    const struct settings *settings;
    struct entries *entries;
    struct buffer field; /* holds a field that is quoted, or that spans lines */
    bool is_implied;     /* there is no --format=list */
    const char *path;
    bool is_csv;        /* the file's name ends in .csv */
    bool seems_misread; /* a warning has said that the file may not be a list */
    bool warned_of_escape;
    bool warned_of_comment;
    /* If every line has two integers with a tab between them, the file is probably a map whose
       --value-type was forgotten. These two fields detect that. */
    struct place first_tab;
    bool saw_other_line;
};

static struct place place_of(const struct list_reader *reader, struct span text)
{
    return source_place(reader->source, text.data);
}

static void refuse_tab(const struct list_reader *reader, struct place place, struct span after)
{
    diag_error(place, "a tab separates a key from its value, but there is no --value-type");
    /* If a comment follows the tab, --value-type would be bad advice, because the comment would
       become a value. */
    if (!reader->seems_misread && !comment_is_standard(after) && !span_starts(after, "//"))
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

/* Takes one field from the start of `*rest`, which must be trimmed and not empty. The field is in
   double quotes, or runs up to a tab. Afterwards `*rest` is empty or starts with a tab. Returns
   false after an error. */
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
    const char *const problem = c_unquote(rest, &reader->field);
    if (problem) {
        diag_error(place_of(reader, *rest), "%s", problem);
        if (reader->is_csv)
            diag_note(place_of(reader, *rest), "for a spreadsheet's quoting, give --columns");
        return false;
    }
    *field = buffer_span(&reader->field);
    while (span_starts(*rest, " "))
        *rest = span_drop(*rest, 1);
    if (rest->len > 0 && rest->data[0] != '\t') {
        refuse_after_quote(reader, *rest);
        return false;
    }
    return true;
}

static void note_misread(struct list_reader *reader)
{
    reader->seems_misread = true;
    diag_note(WHOLE_FILE, "if each line really is a key, --format=list silences this");
}

static void check_for_comment(struct list_reader *reader, struct span text, bool is_value)
{
    if (reader->is_implied && !reader->seems_misread &&
        comment_signs_check_text(text, place_of(reader, text), is_value))
        note_misread(reader);
}

static struct span uncommented(const struct list_reader *reader, struct span line)
{
    return span_trim(comment_strip(line, buffer_span(&reader->settings->comments)));
}

/* Returns a whole C value. If the value ends in a backslash, it continues on the next line, and the
   backslash stands for a line break. */
static struct span take_code(struct list_reader *reader, struct span code)
{
    struct buffer *const whole = &reader->field;
    if (!span_ends(code, "\\"))
        return code;
    whole->len = 0;
    buffer_add_span(whole, code);
    while (span_ends(buffer_span(whole), "\\") && source_next_line(reader->source)) {
        const struct span line = reader->source->line;
        const struct span text = uncommented(reader, line);
        whole->data[whole->len - 1] = '\n';
        buffer_add_span(whole, span_take(line, (size_t)(text.data - line.data) + text.len));
    }
    return buffer_span(whole);
}

static void read_list_value(struct list_reader *reader, struct span rest)
{
    const struct place place = place_of(reader, rest);
    struct span value = rest;
    if (!settings_has_text_values(reader->settings)) {
        value = take_code(reader, rest);
    } else {
        check_for_comment(reader, rest, true);
        if (!take_field(reader, &rest, &value))
            return;
        if (rest.len > 0)
            diag_error(place_of(reader, rest),
                       "this line has a third column; choose two with --columns, or for "
                       "a tab in a value, write \\t in double quotes");
    }
    entries_add_value(reader->entries, reader->settings, value, place);
}

static void read_list_entry(struct list_reader *reader, struct span rest)
{
    const struct settings *const settings = reader->settings;
    const struct place place = place_of(reader, rest);
    struct span key;
    const bool is_quoted = span_starts(rest, "\"");
    if (!take_field(reader, &rest, &key))
        return;
    if (!settings->value_type && rest.len > 0) {
        refuse_tab(reader, place_of(reader, rest), span_trim_left(rest));
        return;
    }
    if (settings->value_type && rest.len == 0) {
        /* A line such as "key value" probably has a space in place of the tab. --skip-empty must
           not drop such a line, because an entry would be lost. */
        const bool value_is_really_empty =
            is_quoted || !span_contains(key, " ") || span_contains(reader->source->line, "\t");
        if (entries_exclude(reader->entries, settings, NULL, &key, place) ||
            (value_is_really_empty && entries_skip_empty(reader->entries, settings)))
            return;
        diag_error(place, "missing value for key %s: put a tab between key and value",
                   diag_quote(key).text);
        if (value_is_really_empty)
            entries_advise_skip(place);
        return;
    }
    entries_add_key(reader->entries, settings, key, place);
    if (rest.len > 0)
        read_list_value(reader, span_trim_left(rest));
}

/* For a set of integers, checks whether the line looks like part of a map. Returns false after an
   error, if a tab is followed by something that can only be a value. */
static bool check_columns(struct list_reader *reader, struct span text)
{
    const size_t tab = span_find(text, '\t');
    const struct span second = span_trim_left(span_drop(text, tab));
    const enum integer_base base = settings_base(reader->settings);
    const bool has_prefixes = reader->settings->strip_prefixes.len > 0;
    const struct span key = span_trim(span_take(text, tab));
    uint64_t number = 0;
    if (second.len == 0 || comment_is_standard(second) ||
        (!has_prefixes && integer_parse_in(base, key, reader->settings->key_type, &number))) {
        reader->saw_other_line = true;
        return true;
    }
    const struct place place = source_place(reader->source, text.data + tab);
    if (digit_value(second.data[0]) >= (base == INTEGER_HEXADECIMAL ? 16U : 10U) &&
        !strchr("+-", second.data[0]) && key_filter_prefix_len(reader->settings, second) == 0) {
        refuse_tab(reader, place, second);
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

static bool is_like_integers(const struct settings *settings, struct span text)
{
    const struct span prefixes = buffer_span(&settings->strip_prefixes);
    for (; text.len > 0 && !comment_is_standard(text); text = span_drop(text, 1)) {
        const char c = text.data[0];
        if (digit_value(c) >= 16 && !strchr("xX_+-,\" \t", c) &&
            span_find(prefixes, c) == prefixes.len)
            return false;
    }
    return true;
}

/* Returns the part of a line that the guesses should look at. In a map that is the key, unless the
   line may be C code that happens to contain a tab. A line of valid integers needs no guessing,
   because it is read correctly whatever separates them. */
static struct span sampled_part(const struct settings *settings, struct span text)
{
    const struct span key = span_take(text, span_find(text, '\t'));
    if (settings->value_type)
        return key.data[0] == '"' || span_find_any(key, " (") == key.len ? key : text;
    return settings->key_type != FKS_STRING && is_like_integers(settings, text) ? span_of("")
                                                                                : text;
}

/* Looks at the start of the file before any of it is read. If the file is not a list, that message
   then comes before the errors that it explains. */
static void check_start(struct list_reader *reader)
{
    const struct cursor start = source_peek(reader->source);
    struct yaml_gperf_signs signs = {0};
    struct buffer sample = {0};
    bool is_in_value = false;
    format_refuse_json_as_list(start);
    reader->seems_misread = reader->is_csv && csv_layout_check_one_column(start, reader->settings);
    struct span rest = start.rest;
    for (uint32_t number = start.place.line;
         rest.len > 0 && (reader->source->at_end || span_contains(rest, "\n")); number++) {
        const struct span line = span_next_line(&rest);
        const struct span text = uncommented(reader, line);
        const bool is_entry = !is_in_value && text.len > 0 && !comment_is_standard(text);
        if (is_entry) {
            yaml_gperf_signs_take_line(&signs, line, number);
            buffer_add_span(&sample, sampled_part(reader->settings, text));
        }
        is_in_value = span_ends(text, "\\") &&
                      (is_in_value || (is_entry && reader->settings->value_type &&
                                       !settings_has_text_values(reader->settings) &&
                                       text.data[0] != '#' && span_contains(text, "\t")));
        buffer_add_char(&sample, '\n');
    }
    if (reader->is_implied && !reader->seems_misread && !diag_stopped() &&
        list_signs_check((struct cursor){buffer_span(&sample), start.place}, reader->settings,
                         reader->path))
        note_misread(reader);
    buffer_free(&sample);
}

/* Warns if a line that is taken as a comment may have been meant as an entry. */
static void check_comment(struct list_reader *reader, struct span text)
{
    const struct settings *const settings = reader->settings;
    if (settings->value_type && settings->key_type == FKS_STRING && span_starts(text, "#\t")) {
        diag_warning(place_of(reader, text),
                     "this line is a comment; for the key '#', write \"#\"");
    } else if (reader->is_csv && settings->key_type == FKS_STRING && !reader->warned_of_comment) {
        diag_warning(place_of(reader, text), "this row is taken for a comment; use --columns=1 if "
                                             "it is data, or else --comment='#'");
        reader->warned_of_comment = true;
    }
}

static void read_line(struct list_reader *reader, struct span text)
{
    const struct settings *const settings = reader->settings;
    const size_t key_len = settings->value_type ? span_find(text, '\t') : text.len;
    if (settings->key_type == FKS_STRING)
        check_for_comment(reader, span_take(text, key_len), false);
    if (settings->key_type == FKS_STRING || settings->value_type)
        read_list_entry(reader, text);
    else
        read_integers(reader, text);
}

bool list_read(struct source *source, struct request *request)
{
    const bool is_implied = !settings_on_command_line(&request->settings, "format");
    struct list_reader reader = {.source = source,
                                 .settings = &request->settings,
                                 .entries = &request->entries,
                                 .is_implied = is_implied,
                                 .path = request->path,
                                 .is_csv = is_implied && path_has_extension(request->path, "csv")};
    struct yaml_gperf_signs signs = {0};
    check_start(&reader);

    /* If the file does not seem to be a list, stop at the first error. More errors would only bury
       the warning that explains them. */
    while (!(reader.seems_misread && diag_failed()) && source_next_line(source)) {
        const struct span text = uncommented(&reader, source->line);
        if (comment_is_standard(text)) {
            check_comment(&reader, text);
        } else if (text.len > 0) {
            yaml_gperf_signs_take_line(&signs, source->line, source->line_number);
            read_line(&reader, text);
        }
    }
    yaml_gperf_signs_finish(&signs);
    if (reader.first_tab.line > 0 && !reader.saw_other_line) {
        diag_error(reader.first_tab,
                   "every line is two numbers and a tab, like a map, but there is no --value-type");
        diag_note(reader.first_tab, "if both columns are keys, separate them with spaces");
    }
    buffer_free(&reader.field);
    return !reader.seems_misread;
}

void raw_read(struct source *source, const struct settings *settings, struct entries *entries)
{
    while (source_next_line(source))
        entries_add_key(entries, settings, source->line, (struct place){source->line_number, 1});
}
