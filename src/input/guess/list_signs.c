#include "input/guess/list_signs.h"

#include "input/guess/c_signs.h"
#include "input/guess/comment_signs.h"
#include "input/guess/words.h"
#include "support/path.h"
#include "syntax/c_syntax.h"

/* A sign is something about a line that suggests another format. `matches` tests one line. `mark`
   is the character that it looks for, such as a separator. A space there stands for any run of
   blanks. */
struct sign {
    bool (*matches)(struct span line, char mark);
    char mark;
    unsigned percent;   /* the share of the lines that must show the sign */
    unsigned min_lines; /* the smallest number of lines that must show it */
    const char *message;
};

/* Whether the line is HTML, XML or a row of a Markdown table. A lone tag such as <br> may be a key,
   and so may a header such as <stdio.h>. So a tag counts only with a closing tag or an
   attribute. */
static bool is_markup(struct span line, char mark)
{
    return (line.data[0] == mark && starts_with_word(span_drop(line, 1)) &&
            (span_contains(line, "</") || span_contains(line, "=\""))) ||
           (span_starts(line, "| ") && span_ends(line, " |"));
}

static bool is_declaration(struct span line, char mark)
{
    return line.data[0] == mark ? span_starts(line, "<?xml ") || span_starts(line, "<!DOCTYPE ")
                                : span_starts(line, "{\\rtf");
}

static bool is_fence(struct span line, char mark)
{
    return line.len > 2 && span_count(span_take(line, 3), mark) == 3;
}

/* Whether the line starts with a bullet such as "*" or "1.", followed by a word. */
static bool is_bulleted(struct span line, char mark)
{
    struct span bullet = span_take(line, span_find(line, mark));
    const struct span rest = span_trim_left(span_drop(line, bullet.len));
    while (bullet.len > 1 && is_digit(bullet.data[0]) && span_find_any(bullet, ".)") < bullet.len)
        bullet = span_drop(bullet, 1);
    return rest.len > 0 && !starts_with_word(bullet) && bullet.data[0] != '"' &&
           bullet.len <= (bullet.data[0] & 0x80 ? 3U : 1U) && starts_with_word(rest);
}

/* Whether the line is in single, back or curly quotes. Very short text in single quotes is more
   likely a character constant, and does not count. */
static bool is_oddly_quoted(struct span line, char mark)
{
    line.len -= line.data[line.len - 1] == mark;
    return line.len > 3 && line.data[1] != '\\' &&
           ((strchr("'`", line.data[0]) && line.data[line.len - 1] == line.data[0]) ||
            (span_starts(line, "\xe2\x80") &&
             span_starts(span_drop(line, line.len - 3), "\xe2\x80")));
}

/* Whether the line looks like a row of a C array, or like a statement. */
static bool is_code(struct span line, char mark)
{
    if (strchr("{[(", line.data[0]))
        return span_find(line, mark) < line.len && span_find_any(line, "\"'") < line.len;
    return has_blank(line) && strchr(";{", line.data[line.len - 1]) && span_count(line, ';') < 2;
}

static size_t first_field_len(struct span line, char mark)
{
    const size_t quoted = span_starts(line, "\"") ? c_opaque_len(line) : 0;
    return quoted > line.len ? line.len : quoted + span_find(span_drop(line, quoted), mark);
}

static bool is_terminated(struct span line, char mark)
{
    return (starts_with_word(line) || line.data[0] == '"') &&
           first_field_len(line, mark) == line.len - 1;
}

/* Whether the field looks like a number, a constant, a path or a literal, and not like a word of
   prose. */
static bool is_like_data(struct span field)
{
    return field.len == 0 || strchr("\"{&#-", field.data[0]) ||
           (!has_blank(field) &&
            (is_digit(field.data[0]) || span_find_any(field, "_/") < field.len ||
             (has_upper_case(field) && !has_lower_case(field))));
}

/* Whether `mark` seems to separate columns in this line. A mark that is common in prose counts only
   if a field looks like data, so "Paris, France" and "Windows 10" are not columns. Neither are a
   URL, f(x,y), a==b, CN=a,O=b, xml:lang, text/html;charset=utf-8, or an operator. */
static bool is_split(struct span line, char mark)
{
    const size_t at = first_field_len(line, mark);
    const struct span key = span_trim(span_take(line, at));
    const struct span after = span_drop(line, at + 1);
    const struct span rest = span_trim_left(after);
    const struct span field = span_trim(span_take(rest, span_find(rest, mark)));
    const bool is_quoted = span_starts(key, "\"");
    const bool is_spaced = rest.len < after.len;
    if (key.len == 0 || rest.len == 0 ||
        (!is_quoted && (span_contains(key, "://") || span_find_any(key, "([") < key.len)) ||
        !(is_quoted || starts_with_word(key) || (mark != '=' && starts_with_word(rest))) ||
        (span_contains(mark == '=' ? rest : field, "=") && !span_contains(field, "://")))
        return false;
    if (mark == ' ')
        return is_spaced || integer_is_bare(key, INTEGER_DECIMAL) ||
               (has_lower_case(key) && !has_upper_case(key) && !has_blank(rest) &&
                is_like_data(rest));
    const bool is_data = is_quoted || is_like_data(key) || is_like_data(field);
    if (mark == '=')
        return is_quoted || span_find_any(key, ",;") == key.len;
    if (mark == ':')
        return is_spaced && is_data;
    return mark != ',' || !is_spaced || is_data || (field.len < rest.len && !has_blank(field));
}

#define COLUMNS(option)                                                                            \
    "the lines look like columns, but each is read as one key; if every column holds keys, put "   \
    "each on a line of its own, or else use" option " --columns=KEY[,VALUE]"
static const char terminated[] =
    "the lines end in a separator, which is read as part of each key; use --columns=1";
static const char markup_advice[] =
    "this looks like markup, which is read as part of the keys; save the keys as plain text or CSV";

static const struct sign markup_signs[] = {
    {is_declaration, '<', 0, 1, markup_advice},
    {is_fence, '`', 0, 2, "this looks like a Markdown fence, but is read as a key; remove both"},
    {is_markup, '<', 20, 2, markup_advice},
    {is_code, ',', 50, 2,
     "the lines look like source code, but each is read as one key; save the keys as CSV, or as "
     "calls for --macro"},
};

/* This sign is only for .csv files. In other files every key may end in a semicolon, as the names
   of HTML's entities do. */
static const struct sign semicolon_sign = {is_terminated, ';', 65, 2, terminated};

static const struct sign row_signs[] = {
    {is_oddly_quoted, ',', 75, 2,
     "these quotes are read as part of the keys; only straight double quotes are removed"},
    {is_terminated, ',', 65, 2, terminated},
    {is_split, ',', 65, 1, COLUMNS("")},
    {is_split, ';', 65, 2, COLUMNS("")},
    {is_split, '|', 65, 2, COLUMNS(" --separator='|'")},
    {is_split, '=', 65, 2, COLUMNS(" --separator==")},
    {is_split, ':', 65, 2, COLUMNS(" --separator=:")},
    {is_bulleted, ' ', 60, 2,
     "the lines start with bullets or numbers, which are read as part of the keys; remove them"},
    {is_split, ' ', 65, 2, COLUMNS(" --separator=space")},
};

static bool check_sign(const struct sign *sign, struct cursor sample)
{
    size_t lines = 0;
    size_t shown = 0;
    struct place first = WHOLE_FILE;
    for (struct place place = sample.place; sample.rest.len > 0; place.line++) {
        const struct span line = span_trim(span_next_line(&sample.rest));
        lines += line.len > 0;
        if (line.len > 0 && sign->matches(line, sign->mark) && shown++ == 0)
            first = place;
    }
    if (shown < sign->min_lines || 100 * shown < sign->percent * lines)
        return false;
    diag_warning(first, "%s", sign->message);
    return true;
}

static bool check_signs(const struct sign *signs, size_t count, struct cursor sample)
{
    for (size_t i = 0; i < count; i++)
        if (check_sign(&signs[i], sample))
            return true;
    return false;
}

/* A list may have such a name too, so this warning never fails the run. */
static bool check_extension(struct place place, const char *path)
{
    const bool is_c = path_has_extension(path, "c") || path_has_extension(path, "h") ||
                      path_has_cxx_extension(path);
    if (is_c)
        diag_caution(place,
                     "this looks like C, by the file's name, but each line is read as one key; "
                     "fksgen(5) lists the options that read C");
    return is_c;
}

bool list_signs_check(struct cursor sample, const struct settings *settings, const char *path)
{
    const bool is_csv = path_has_extension(path, "csv");
    return c_signs_check(sample, settings) ||
           check_signs(markup_signs, COUNT_OF(markup_signs), sample) ||
           comment_signs_check_sample(sample) || (is_csv && check_sign(&semicolon_sign, sample)) ||
           check_signs(row_signs, COUNT_OF(row_signs), sample) ||
           check_extension(sample.place, path);
}
