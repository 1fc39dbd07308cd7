#include "input/list/doubts.h"

#include "input/list/shapes.h"
#include "request/c_syntax.h"

enum { SAMPLED_KEYS = 10000 };

static const struct {
    char character;
    const char *option; /* for those that are not detected */
} separators[DOUBTED_SEPARATORS] = {
    {',', ""},
    {';', ""},
    {'|', " --separator='|'"},
    {'=', " --separator=="},
    {':', " --separator=:"},
    {' ', " --separator=space"},
};

/* The names of directives are keys in a list of them, so only one with an argument tells. */
static bool take_directive(struct doubts *doubts, struct span line, struct place place)
{
    const struct span name = span_take_word(span_drop(line, 1));
    const struct span argument = span_trim_left(span_drop(line, 1 + name.len));
    if (!c_is_directive_name(name))
        return false;
    if (span_starts(name, "if") && argument.len > 0 && !span_is(argument, "defined"))
        evidence_add(&doubts->condition, place);
    else if (span_is(name, "endif") && doubts->condition.count > 0)
        evidence_add(&doubts->directives, doubts->condition.first);
    else if ((span_is(name, "define") || span_is(name, "include")) && argument.len > 0)
        evidence_add(&doubts->directives, place);
    return true;
}

static void take_call(struct doubts *doubts, struct span line, struct place place)
{
    size_t string_argument = 0;
    const struct span name = shape_called_macro(line, &string_argument);
    if (name.len == 0 || name.len >= MAX_DOUBTED_NAME)
        return;
    doubts->calls++;
    for (struct doubted_macro *macro = doubts->macros; macro < doubts->macros + DOUBTED_MACROS;
         macro++) {
        if (macro->calls.count == 0) {
            memcpy(macro->name, name.data, name.len);
            macro->string_argument = string_argument;
        }
        if (span_is(name, macro->name)) {
            evidence_add(&macro->calls, place);
            return;
        }
    }
}

static void take_separators(struct doubts *doubts, struct span line, struct place place)
{
    for (size_t i = 0; i < DOUBTED_SEPARATORS; i++) {
        const char character = separators[i].character;
        if (span_find(line, character) == line.len)
            continue;
        const enum split split = shape_split(line, character);
        if (split != NOT_SPLIT)
            evidence_add(&doubts->separators[i].split, place);
        else if (separators[i].option[0] == '\0' && shape_is_terminated(line, character))
            evidence_add(&doubts->separators[i].terminated, place);
        doubts->separators[i].like_data += split == SPLIT_LIKE_DATA;
    }
}

void doubts_take_line(struct doubts *doubts, struct span line, struct place place)
{
    if (line.data[0] == '#' && take_directive(doubts, line, place))
        return;
    /* One comment or directive tells, wherever it is. The other signs are a share of the lines. */
    const bool is_sampled = doubts->keys < SAMPLED_KEYS;
    const bool is_markup = is_sampled && shape_is_markup(line);
    line = remarks_strip_line(&doubts->remarks, line, place);
    if (line.len == 0 || !is_sampled)
        return;
    doubts->keys++;
    doubts->phrases += span_contains(line, " ");
    if (is_markup)
        evidence_add(&doubts->markup, place);
    if (span_starts(line, "```"))
        evidence_add(&doubts->fences, place);
    if (shape_is_bulleted(line))
        evidence_add(&doubts->bullets, place);
    if (shape_is_oddly_quoted(line))
        evidence_add(&doubts->odd_quotes, place);
    if (shape_is_bracketed_row(line))
        evidence_add(&doubts->bracketed_rows, place);
    take_call(doubts, line, place);
    take_separators(doubts, line, place);
}

/* Whether two lines or more, and at least this share of all, have shown it. */
static bool is_common(const struct doubts *doubts, size_t count, size_t percent)
{
    return count >= 2 && count * 100 >= doubts->keys * percent;
}

static bool report_calls(const struct doubts *doubts)
{
    const struct doubted_macro *commonest = doubts->macros;
    for (size_t i = 1; i < DOUBTED_MACROS; i++)
        if (doubts->macros[i].calls.count > commonest->calls.count)
            commonest = &doubts->macros[i];
    if (commonest->calls.count < 2 || !is_common(doubts, doubts->calls, 50))
        return false;
    char columns[48] = "";
    if (commonest->string_argument > 1)
        snprintf(columns, sizeof columns, " --columns=%zu", commonest->string_argument);
    diag_warning(commonest->calls.first,
                 "these lines look like calls of a macro, but each is read as one key; use "
                 "--macro=%s%s",
                 commonest->name, columns);
    return true;
}

static bool report_if(bool is_plain, struct evidence evidence, const char *message)
{
    if (is_plain)
        diag_warning(evidence.first, "%s", message);
    return is_plain;
}

static bool report_separator(const struct doubts *doubts, size_t i)
{
    const struct doubted_separator *const seen = &doubts->separators[i];
    const size_t terminated = seen->terminated.count;
    /* The last line often has no separator, and a file may have a title or a short row. */
    if (seen->split.count == 0 && is_common(doubts, terminated + 1, 90) &&
        is_common(doubts, terminated, 50)) {
        diag_warning(seen->terminated.first,
                     "the lines end in a separator, '%c', which is read as part of each key; use "
                     "--columns=1",
                     separators[i].character);
        return true;
    }
    const size_t split = seen->split.count;
    if (!is_common(doubts, split + terminated, 65) || 2 * seen->like_data < split || split == 0)
        return false;
    diag_warning(seen->split.first,
                 "the lines look like columns, but each is read as one key; use%s "
                 "--columns=KEY[,VALUE]",
                 separators[i].option);
    diag_note(seen->split.first, "if every column holds keys, put each on a line of its own");
    return true;
}

static bool report_columns(const struct doubts *doubts)
{
    for (size_t i = 0; i < DOUBTED_SEPARATORS; i++)
        if (report_separator(doubts, i))
            return true;
    return report_if(doubts->keys == 1 && doubts->separators[0].like_data == 1,
                     doubts->separators[0].split,
                     "the whole line is read as one key; put each key on a line of its own, or "
                     "choose with --columns");
}

bool doubts_report(const struct doubts *doubts)
{
    const bool starts_with_markup = doubts->markup.first.line == 1;
    const bool has_warned =
        report_if(doubts->fences.count == 2, doubts->fences,
                  "this looks like a Markdown fence, but is read as a key; remove both") ||
        report_calls(doubts) ||
        report_if(starts_with_markup || is_common(doubts, doubts->markup.count, 20), doubts->markup,
                  "this looks like markup, which is read as part of the keys; save the keys as "
                  "plain text or CSV") ||
        report_if(is_common(doubts, doubts->bracketed_rows.count, 50), doubts->bracketed_rows,
                  "the lines look like rows of source code, but each is read as one key; save "
                  "them as CSV, or as calls for --macro") ||
        report_if(doubts->directives.count > 0 && doubts->keys > 0, doubts->directives,
                  "a list is not preprocessed, so this line is read as a key; remove such lines, "
                  "or use --comment='#' to keep every branch") ||
        remarks_report(&doubts->remarks, doubts->keys, doubts->phrases) ||
        report_if(is_common(doubts, doubts->bullets.count, 60), doubts->bullets,
                  "the lines start with bullets or numbers, which are read as part of the keys; "
                  "remove them") ||
        report_if(is_common(doubts, doubts->odd_quotes.count, 75), doubts->odd_quotes,
                  "these quotes are read as part of the keys; only straight double quotes are "
                  "removed") ||
        report_columns(doubts);
    if (has_warned)
        diag_note(WHOLE_FILE, "if the keys are meant as they are, --format=list silences this");
    return has_warned;
}
