#include "input/list.h"

#include "input/sniff.h"
#include "request/c_syntax.h"
#include "request/integer.h"

struct list_reader {
    struct source *source;
    const struct settings *settings;
    struct entries *entries;
    struct buffer unquoted;
    bool warned_of_invisible;
    /* Integers in two tab-separated columns on every line are more likely a map than a set. */
    struct place first_tab;
    bool saw_other_line;
};

static struct place place_of(const struct list_reader *reader, struct span text)
{
    return source_place(reader->source, text.data);
}

static bool is_comment(struct span text)
{
    return span_starts(text, "#") && (text.len == 1 || is_blank(text.data[1]));
}

static void refuse_tab(struct place place)
{
    diag_error(place, "a tab separates a key from its value, but there is no --value-type");
    diag_note(place,
              "for a map, give --value-type; for a tab in a key, write \\t in double quotes");
}

static void warn_of_invisible(struct list_reader *reader, struct span text)
{
    static const char *const invisible[] = {"\xc2\xa0",     "\xe2\x80\x8b", "\xe2\x80\xaf",
                                            "\xe2\x81\xa0", "\xe3\x80\x80", "\xef\xbb\xbf"};
    /* After a '#', one turns a comment into a key. */
    const struct span start = span_drop(text, text.len > 1 && text.data[0] == '#');
    if (((start.data[0] | text.data[text.len - 1]) & 0x80) == 0)
        return;
    for (size_t i = 0; i < COUNT_OF(invisible) && !reader->warned_of_invisible; i++) {
        if (span_starts(start, invisible[i]) || span_ends(text, invisible[i])) {
            diag_warning(place_of(reader, text),
                         "%s has a no-break or zero-width space, which is kept as text",
                         diag_quote(text).text);
            reader->warned_of_invisible = true;
        }
    }
}

/* Takes one field, quoted or running to a tab, off `*rest`, which is trimmed and not empty. What
   remains is empty or starts with a tab. Returns false after an error. */
static bool take_field(struct list_reader *reader, struct span *rest, struct span *field)
{
    if (rest->data[0] != '"') {
        const size_t tab = span_find(*rest, '\t');
        *field = span_trim(span_take(*rest, tab));
        *rest = span_drop(*rest, tab);
        warn_of_invisible(reader, *field);
        return true;
    }
    const char *const problem = c_unquote(rest, &reader->unquoted);
    if (problem) {
        diag_error(place_of(reader, *rest), "%s", problem);
        return false;
    }
    *field = buffer_span(&reader->unquoted);
    while (span_starts(*rest, " "))
        *rest = span_drop(*rest, 1);
    if (rest->len > 0 && rest->data[0] != '\t') {
        diag_error(place_of(reader, *rest), "text after the closing quote: %s",
                   diag_quote(*rest).text);
        return false;
    }
    return true;
}

static void read_value(struct list_reader *reader, struct span rest)
{
    const struct place place = place_of(reader, rest);
    struct span value = rest;
    if (settings_has_text_values(reader->settings)) {
        if (!take_field(reader, &rest, &value))
            return;
        if (rest.len > 0)
            diag_error(place_of(reader, rest),
                       "a third column; for a tab in a value, write \\t in double quotes");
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
        refuse_tab(place_of(reader, rest));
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
    if (second.len == 0 || is_comment(second) ||
        integer_parse(span_trim(span_take(text, tab)), reader->settings->key_type, &number)) {
        reader->saw_other_line = true;
        return true;
    }
    const struct place place = source_place(reader->source, text.data + tab);
    if (!is_digit(second.data[0]) && !strchr("+-", second.data[0])) {
        refuse_tab(place);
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
    while (rest.len > 0 && !is_comment(rest) && !diag_stopped()) {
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

void list_read(struct source *source, const struct settings *settings, struct entries *entries)
{
    struct list_reader reader = {.source = source, .settings = settings, .entries = entries};
    struct sniffer sniffer = {0};
    while (source_next_line(source)) {
        const struct span text = span_trim(source->line);
        if (settings->value_type && settings->key_type == FKS_STRING && span_starts(text, "#\t"))
            diag_warning(place_of(&reader, text),
                         "this line is a comment; for the key '#', write \"#\"");
        if (text.len == 0 || is_comment(text))
            continue;
        sniff_line(&sniffer, source->line, source->line_number);
        if (settings->key_type == FKS_STRING || settings->value_type)
            read_entry(&reader, text);
        else
            read_integers(&reader, text);
    }
    sniff_end(&sniffer);
    if (reader.first_tab.line > 0 && !reader.saw_other_line) {
        diag_error(reader.first_tab,
                   "every line is two numbers and a tab, like a map, but there is no --value-type");
        diag_note(reader.first_tab, "if both columns are keys, separate them with spaces");
    }
    buffer_free(&reader.unquoted);
}

void raw_read(struct source *source, const struct settings *settings, struct entries *entries)
{
    while (source_next_line(source))
        entries_add_key(entries, settings, source->line, (struct place){source->line_number, 1});
}
