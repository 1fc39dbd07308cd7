#include "input/records/file.h"

#include "input/guess/format.h"
#include "input/json/parser.h"
#include "input/records/walker.h"
#include "input/yaml/file.h"

/* Suggests --format=list if the file is being read as JSON only because of its name. */
static void advise_list(const struct settings *settings, struct cursor start)
{
    if (!settings_on_command_line(settings, "format") && !settings_chooses_records(settings) &&
        !format_is_likely_json(start))
        diag_note(WHOLE_FILE, "if it is one key a line, --format=list reads it as release 1.0 did");
}

static void read_json(struct cursor start, const struct settings *settings, struct entries *entries)
{
    struct tree_parser parser;
    const struct tree_value root = json_open(&parser, start);
    records_walk(&parser, root, settings, entries);
    if (!diag_stopped())
        json_expect_end(&parser);
    if (parser.problem) {
        /* The end of the file is on its last line, not after it. */
        struct place place = parser.cursor.place;
        place.line -= parser.cursor.rest.len == 0 && place.line > 1;
        diag_fatal(place, "not valid JSON: %s", parser.problem);
    }
    if (parser.problem || !tree_is_collection(root))
        advise_list(settings, start);
}

/* JSON is YAML too, but libyaml refuses some of it. */
void records_file_read(struct source *source, enum format format, const struct settings *settings,
                       struct entries *entries)
{
    struct buffer text = {0};
    const struct cursor start = source_read_all(source, &text);
    if (format == FORMAT_JSON || json_is_valid(start))
        read_json(start, settings, entries);
    else if (!diag_stopped())
        yaml_records_read(&text, settings, entries);
    buffer_free(&text);
}
