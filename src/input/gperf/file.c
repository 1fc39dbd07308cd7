#include "input/gperf/file.h"

#include "input/gperf/declarations.h"
#include "syntax/c_syntax.h"

struct keyword_reader {
    const struct settings *settings;
    const struct gperf_options *options;
    struct entries *entries;
    struct buffer unquoted;
};

/* Finds the first line of `*rest` that starts with %%. Sets `*section` to the text before that
   line, and `*rest` to the text after the %%. Returns false if there is no such line. */
static bool split_section(struct span *rest, struct span *section)
{
    const bool at_start = span_starts(*rest, "%%");
    if (!at_start && !span_contains(*rest, "\n%%"))
        return false;
    *section = span_take(*rest, at_start ? 0 : span_find_text(*rest, "\n%%") + 1);
    *rest = span_drop(*rest, section->len + 2);
    return true;
}

/* If a file has only one %%, this decides whether the section before it holds declarations or
   keywords, by gperf's rule. A blank section counts as declarations, because it has no keywords. */
static bool holds_declarations(struct span section, const struct gperf_options *options)
{
    return gperf_has(options, GPERF_STRUCT_TYPE) || span_starts(section, "%") ||
           span_contains(section, "\n%") || span_trim(section).len == 0;
}

static uint32_t line_of(const struct gperf_file *file, const char *at)
{
    const struct span text = buffer_span(&file->text);
    return 1 + (uint32_t)span_count(span_take(text, (size_t)(at - text.data)), '\n');
}

static void read_keyword(struct keyword_reader *reader, struct span line, struct place place)
{
    const char *const delimiters = gperf_get(reader->options, GPERF_DELIMITERS);
    struct span key = span_take(line, span_find_any(line, delimiters));
    struct span rest = span_drop(line, key.len);
    const char *problem = NULL;

    if (span_starts(line, "%")) {
        problem =
            "this is a declaration among the keywords; move it above the %%, or quote the keyword";
    } else if (span_starts(line, "\"")) {
        rest = line;
        problem = c_unquote(&rest, &reader->unquoted);
        key = buffer_span(&reader->unquoted);
        if (!problem && span_find_any(rest, delimiters) > 0)
            problem = "the closing quote must be followed by a delimiter or the end of the line";
    } else if (key.len == 0) {
        problem = "empty keyword; remove the line, or write \"\" for the empty string";
    } else if (span_contains(key, "\r")) {
        problem = "carriage return in a keyword; lines must end in LF or CRLF";
    }
    if (!problem && gperf_has(reader->options, GPERF_SEVEN_BIT) && !span_is_ascii(key))
        problem = "this keyword is not ASCII, but seven-bit (-7) is set";

    if (problem) {
        diag_error(place, "%s", problem);
        return;
    }
    entries_add_key(reader->entries, reader->settings, key, place);
    entries_add_unchecked_value(reader->entries, span_drop(rest, 1), place.line);
}

static void read_keywords(struct keyword_reader *reader, struct span text, uint32_t first_line)
{
    for (struct place place = {first_line, 1}; text.len > 0 && !diag_stopped(); place.line++) {
        const struct span line = span_next_line(&text);
        if (!span_starts(line, "#"))
            read_keyword(reader, line, place);
    }
    if (reader->entries->count == 0 && !diag_failed())
        diag_error((struct place){first_line, 1}, "no keywords: a word array cannot be empty");
    buffer_free(&reader->unquoted);
}

void gperf_file_read(struct source *source, struct settings *settings,
                     struct gperf_options *options, struct gperf_file *file,
                     struct entries *entries)
{
    source_read_all(source, &file->text);
    if (diag_stopped())
        return;

    struct span rest = buffer_span(&file->text);
    if (span_find(rest, '\n') == rest.len - 1 && span_contains(rest, "\r") &&
        span_contains(rest, "%%")) {
        diag_fatal((struct place){1, 1},
                   "the lines end in carriage returns alone; lines must end in LF or CRLF");
        return;
    }
    struct span declarations = span_take(rest, 0);
    struct span keywords = rest;
    bool has_epilogue = split_section(&rest, &keywords);
    if (has_epilogue && (span_contains(rest, "\n%%") || holds_declarations(keywords, options))) {
        declarations = keywords;
        const struct span stray = span_trim(span_next_line(&rest));
        if (stray.len > 0)
            diag_warning((struct place){line_of(file, stray.data), 3},
                         "text after %%%% is ignored");
        keywords = rest;
        has_epilogue = split_section(&rest, &keywords);
    }
    if (has_epilogue)
        file->epilogue = (struct gperf_code){rest, line_of(file, rest.data)};

    gperf_read_declarations(declarations, options, file);
    settings->ignore_case = gperf_has(options, GPERF_IGNORE_CASE);
    struct keyword_reader reader = {.settings = settings, .options = options, .entries = entries};
    read_keywords(&reader, keywords, line_of(file, keywords.data));
}
