#include "input/list/sniff.h"

#include "request/gperf_options.h"

static void refuse(struct place place, const char *kind, const char *format)
{
    diag_fatal(place, "this looks like a %s file, but is being read as a list", kind);
    diag_note(place, "use --format=%s, or put this line in double quotes if it is a key", format);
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

static void sniff_gperf(struct sniffer *sniffer, struct span text, uint32_t line_number)
{
    const bool is_separator = span_is(text, "%%");
    if (is_separator && sniffer->saw_declaration)
        refuse((struct place){line_number, 1}, "gperf", "gperf");
    else if (sniffer->after_only_separator && is_identifier_char(text.data[0]))
        refuse((struct place){line_number - 1, 1}, "gperf", "gperf");
    else if (sniffer->separator.line > 0 && (span_ends(text, ";") || span_ends(text, "; }")) &&
             span_contains(text, " "))
        refuse(sniffer->separator, "gperf", "gperf");
    if (is_separator)
        sniffer->separator = (struct place){line_number, 1};
    sniffer->after_only_separator = is_separator && sniffer->lines_seen == 0;
    sniffer->saw_declaration = sniffer->saw_declaration || is_gperf_declaration(text);
}

static void sniff_yaml(struct sniffer *sniffer, struct span line, struct span text,
                       struct place place)
{
    const bool is_item = span_starts(text, "- ");
    const bool is_nested = is_item || (is_blank(line.data[0]) && span_contains(text, ": "));
    if ((is_nested && sniffer->after_yaml_opening) || (is_item && sniffer->first_item.line > 0) ||
        span_starts(text, "keys: [") || span_starts(text, "keys: {"))
        refuse(place, "YAML", "yaml");
    sniffer->after_yaml_opening = span_is(text, "keys:") || span_starts(text, "keys: #") ||
                                  (sniffer->lines_seen == 0 && span_is(text, "---"));
    sniffer->first_item = is_item && sniffer->lines_seen == 0 ? place : WHOLE_FILE;
}

void sniff_line(struct sniffer *sniffer, struct span line, uint32_t line_number)
{
    /* Millions of lines may be plain words, with no sign waiting for its second. */
    if (is_identifier_char(line.data[0]) && !span_starts(line, "keys:") &&
        !span_starts(line, "struct ") && sniffer->separator.line == 0 &&
        sniffer->first_item.line == 0 && !sniffer->after_yaml_opening) {
        sniffer->lines_seen++;
        return;
    }
    const struct span text = span_trim(line);
    const struct place place = {line_number, 1};
    sniff_gperf(sniffer, text, line_number);
    sniff_yaml(sniffer, line, text, place);
    if (sniffer->lines_seen == 0 && (span_starts(text, "[\"") || span_starts(text, "{\"")) &&
        text.len > 4)
        refuse(place, "JSON or YAML", "json or --format=yaml");
    sniffer->lines_seen++;
}

void sniff_end(const struct sniffer *sniffer)
{
    if (sniffer->first_item.line > 0)
        refuse(sniffer->first_item, "YAML", "yaml");
}
