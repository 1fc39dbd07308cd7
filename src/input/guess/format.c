#include "input/guess/format.h"

#include "input/json/parser.h"
#include "support/path.h"

/* Brackets alone do not make a file JSON. They may be a list of operators, and a file with [0,1] on
   each line may be a list of intervals. */
bool format_is_likely_json(struct cursor text)
{
    struct tree_parser parser;
    size_t scalars = 0;
    json_open(&parser, text);
    while (parser.depth > 0 && !parser.problem) {
        struct tree_item item;
        if (!tree_next(&parser, &item))
            continue;
        if (item.name.kind == TREE_STRING)
            return true;
        scalars += !tree_is_collection(item.value);
    }
    if (parser.problem)
        return scalars > 1 && (parser.cursor.place.line > text.place.line + 1 ||
                               !span_contains(parser.cursor.rest, "\n"));
    json_expect_end(&parser);
    return scalars > 0 && !parser.problem;
}

void format_refuse_json_as_list(struct cursor start)
{
    if (!format_is_likely_json(start))
        return;
    cursor_take(&start, start.rest.len - span_trim_left(start.rest).len);
    diag_fatal(start.place, "this looks like a JSON or YAML file, but is being read as a list");
    diag_note(start.place, "use --format=json, or put this line in double quotes if it is a key");
}

/* A file with one string on each line, as jq prints them, is a list even if its name ends in
   .json. */
static bool is_list_of_lines(struct span start)
{
    start = span_trim(start);
    return span_contains(start, "\n") &&
           (is_identifier_char(start.data[0]) || strchr("\"#", start.data[0]));
}

enum format format_guess(struct source *source, const struct settings *settings, const char *path)
{
    if (settings_on_command_line(settings, "format"))
        return settings->format;
    if (settings->format == FORMAT_JSON && path_has_yaml_extension(path))
        return FORMAT_YAML;
    if (settings->format == FORMAT_CSV && !settings->separator && !settings->no_quotes &&
        format_is_likely_json(source_peek(source)))
        return FORMAT_JSON;
    if (settings->format == FORMAT_JSON && !settings_chooses_records(settings) &&
        is_list_of_lines(source_peek(source).rest)) {
        diag_warning((struct place){1, 1}, "this is not JSON, and is read as a list, as release "
                                           "1.0 did; --format=list silences this");
        return FORMAT_LIST;
    }
    return settings->format;
}
