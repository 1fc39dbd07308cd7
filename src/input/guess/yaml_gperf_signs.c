#include "input/guess/yaml_gperf_signs.h"

#include "request/gperf_options.h"

static void refuse_as_list(struct place place, const char *kind, const char *format)
{
    diag_fatal(place, "this looks like a %s file, but is being read as a list", kind);
    diag_note(place, "use --format=%s, or put this line in double quotes if it is a key", format);
}

/* The inputs of lex and yacc have %% and %{ too, and fksgen cannot read those. */
static void refuse_sections(const struct yaml_gperf_signs *signs, struct place place)
{
    if (signs->saw_foreign_line) {
        diag_fatal(place,
                   "this looks like the input of gperf, lex or yacc, but is being read as a list");
        diag_note(place, "put this line in double quotes if it is a key");
    } else if (signs->saw_struct && !signs->saw_struct_type) {
        diag_fatal(place, "this looks like a gperf file, but is being read as a list");
        diag_note(place, "run fksgen-gperf -t, or put this line in double quotes if it is a key");
    } else {
        refuse_as_list(place, "gperf", "gperf");
    }
}

static bool is_gperf_declaration(struct span line)
{
    if (span_starts(line, "struct ") || span_starts(line, "%define "))
        return true;
    return span_is(line, "%{") ||
           (span_starts(line, "%") &&
            gperf_find_directive(span_take(span_drop(line, 1), span_find(line, '=') - 1), false) !=
                GPERF_OPTION_COUNT);
}

static void check_for_gperf(struct yaml_gperf_signs *signs, struct span text, uint32_t line_number)
{
    const bool is_separator = span_is(text, "%%");
    signs->saw_struct |= span_starts(text, "struct ") && !signs->in_prologue;
    signs->saw_struct_type |= span_is(text, "%struct-type") || span_is(text, "%struct_type");
    signs->saw_foreign_line |= span_starts(text, "%") && text.len > 1 && is_letter(text.data[1]) &&
                               !is_gperf_declaration(text);
    signs->in_prologue = span_is(text, "%{") || (signs->in_prologue && !span_is(text, "%}"));
    const bool is_action = signs->separator.line > 0 && span_ends(text, "; }");
    signs->saw_foreign_line |= is_action;
    if (is_separator && signs->saw_declaration)
        refuse_sections(signs, (struct place){line_number, 1});
    else if (signs->after_only_separator && is_identifier_char(text.data[0]))
        refuse_sections(signs, (struct place){line_number - 1, 1});
    else if (signs->separator.line > 0 && (span_ends(text, ";") || is_action) &&
             span_contains(text, " "))
        refuse_sections(signs, signs->separator);
    if (is_separator)
        signs->separator = (struct place){line_number, 1};
    signs->after_only_separator = is_separator && signs->lines_seen == 0;
    signs->saw_declaration = signs->saw_declaration || is_gperf_declaration(text);
}

static void check_for_yaml(struct yaml_gperf_signs *signs, struct span line, struct span text,
                           struct place place)
{
    const bool is_item = span_starts(text, "- ");
    const bool is_nested = is_item || (is_blank(line.data[0]) && span_contains(text, ": "));
    if ((is_nested && signs->after_yaml_opening) || (is_item && signs->first_item.line > 0) ||
        span_starts(text, "keys: [") || span_starts(text, "keys: {"))
        refuse_as_list(place, "YAML", "yaml");
    signs->after_yaml_opening = span_is(text, "keys:") || span_starts(text, "keys: #") ||
                                (signs->lines_seen == 0 && span_is(text, "---"));
    signs->first_item = is_item && signs->lines_seen == 0 ? place : WHOLE_FILE;
}

void yaml_gperf_signs_take_line(struct yaml_gperf_signs *signs, struct span line,
                                uint32_t line_number)
{
    /* A quick exit for the common case: the line is a plain word, and no earlier line has shown a
       first sign. */
    if (is_identifier_char(line.data[0]) && !span_starts(line, "keys:") &&
        !span_starts(line, "struct ") && signs->separator.line == 0 &&
        signs->first_item.line == 0 && !signs->after_yaml_opening) {
        signs->lines_seen++;
        return;
    }
    const struct span text = span_trim(line);
    const struct place place = {line_number, 1};
    check_for_gperf(signs, text, line_number);
    check_for_yaml(signs, line, text, place);
    if (signs->lines_seen == 0 && (span_starts(text, "[\"") || span_starts(text, "{\"")) &&
        text.len > 4)
        refuse_as_list(place, "JSON or YAML", "json or --format=yaml");
    signs->lines_seen++;
}

void yaml_gperf_signs_finish(const struct yaml_gperf_signs *signs)
{
    if (signs->first_item.line > 0)
        refuse_as_list(signs->first_item, "YAML", "yaml");
}
