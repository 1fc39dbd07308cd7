#include "input/guess/comment_signs.h"

#include "input/guess/words.h"
#include "syntax/c_syntax.h"

static const struct style {
    const char *marker;
    const char *option;
    const char *closer;
    bool is_rare_in_keys;
} styles[] = {
    {"#", "'#'", NULL, true},       {"//", "//", NULL, true},        {";", "';'", NULL, true},
    {"/*", "'/*'", "*/", true},     {"<!--", "'<!--'", "-->", true}, {"--", "--", NULL, true},
    {"%", "%", NULL, false},        {"|", "'|'", NULL, false},       {"!", "'!'", NULL, false},
    {"REM", "'REM '", NULL, false},
};

/* How sure it is that some text is a comment. The numbers of these constants are added up over the
   lines. */
enum strength { NO_COMMENT, FAINT, LIKELY, CERTAIN };

struct comment {
    enum strength strength;
    const struct style *style;
    size_t at;
};

static bool has_word(struct span text)
{
    for (; text.len > 1; text = span_drop(text, 1))
        if (starts_with_word(text) && !is_digit(text.data[0]) &&
            starts_with_word(span_drop(text, 1)))
            return true;
    return false;
}

/* Text that has no blank after its marker may well be a key, as are #include, --help, %d and
   //host/path. */
static enum strength strength_of(const struct style *style, struct span line, size_t at)
{
    const bool is_set_off = at > 1 && (line.data[at - 1] == '\t' || is_blank(line.data[at - 2]));
    struct span after = span_drop(line, at + strlen(style->marker));
    while (after.len > 0 && after.data[0] == after.data[-1])
        after = span_drop(after, 1);
    const bool is_spaced = after.len > 0 && is_blank(after.data[0]);
    after = span_take(after, 80);
    if (is_set_off && (is_spaced || has_blank(after) || span_starts(span_drop(line, at), "//")))
        return CERTAIN;
    if (!has_word(after) || c_is_directive_name(span_take_word(after)))
        return NO_COMMENT;
    if (is_spaced)
        return (enum strength)(FAINT + (at == 0) + style->is_rare_in_keys);
    if ((at > 0 && !is_set_off) || !strchr("#/;<", style->marker[0]))
        return NO_COMMENT;
    if (has_blank(after) || (style->closer && span_contains(after, style->closer)))
        return CERTAIN;
    return span_starts(span_drop(line, at), "//") && span_take_word(after).len == after.len
               ? LIKELY
               : NO_COMMENT;
}

static struct comment find_comment(struct span line)
{
    for (size_t at = span_starts(line, "\"") ? c_opaque_len(line) : 0; at < line.len; at++) {
        const char c = line.data[at];
        const bool may_open =
            (!is_identifier_char(c) || c == 'R') && (at == 0 || is_blank(line.data[at - 1]));
        for (const struct style *style = styles; may_open && style < styles + COUNT_OF(styles);
             style++) {
            const enum strength strength =
                c == style->marker[0] && span_starts(span_drop(line, at), style->marker)
                    ? strength_of(style, line, at)
                    : NO_COMMENT;
            if (strength != NO_COMMENT)
                return (struct comment){strength, style, at};
        }
        while (at < line.len && (unsigned char)line.data[at] > ' ')
            at++;
    }
    return (struct comment){NO_COMMENT, styles, line.len};
}

/* A list may have the names of directives as its keys. So only a directive that has an argument
   gets the warning. */
static bool warn_of_directive(struct span line, struct place place)
{
    if (!span_starts(line, "#"))
        return false;
    const struct span name = span_take_word(span_drop(line, 1));
    const struct span argument = span_trim_left(span_drop(line, 1 + name.len));
    if (!c_is_directive_name(name) || span_is(name, "pragma") || argument.len == 0 ||
        span_is(argument, "defined"))
        return false;
    diag_warning(place, "a list is not preprocessed, so this line is read as a key; remove such "
                        "lines, or use --comment='#' to keep every branch");
    return true;
}

/* Checks for a block comment. A list of operators may have both of the comment's markers as keys,
   but then there is no prose between them. */
static bool check_block(const struct style *style, struct span rest, struct place place)
{
    if (!span_starts(rest, style->marker))
        return false;
    const struct span start = span_take(rest, 400);
    const struct span line = span_trim(span_take(rest, span_find(rest, '\n')));
    const struct span inside = span_take(start, span_find_text(start, style->closer));
    if (span_ends(line, style->closer) || !has_word(inside) || !span_contains(inside, " "))
        return false;
    diag_warning(place, "this looks like a block comment, but is read as keys; --comment runs only "
                        "to the end of a line");
    diag_note(place, "start each of its lines with '# '");
    return true;
}

static void warn_of_comment(struct place place, const char *options)
{
    diag_warning(place, "this looks like a comment, but is read as data; use --comment=%s",
                 options);
}

bool comment_signs_check_sample(struct cursor sample)
{
    struct {
        size_t weight;
        bool is_certain;
        struct place first;
    } seen[COUNT_OF(styles)] = {0};
    size_t keys = 0;
    size_t phrases = 0;
    for (struct place place = sample.place; sample.rest.len > 0; place.line++) {
        const char *const end = sample.rest.data + sample.rest.len;
        const struct span line = span_trim(span_next_line(&sample.rest));
        const struct comment comment = find_comment(line);
        const struct span key = span_trim(span_take(line, comment.at));
        const char *const opener = line.data + (comment.strength == CERTAIN ? comment.at : 0);
        if (warn_of_directive(line, place))
            return true;
        for (const struct style *style = styles; style < styles + COUNT_OF(styles); style++)
            if (style->closer &&
                check_block(style, (struct span){opener, (size_t)(end - opener)}, place))
                return true;
        keys += key.len > 0;
        phrases += has_blank(key);
        const size_t style = (size_t)(comment.style - styles);
        if (seen[style].weight == 0)
            seen[style].first = (struct place){place.line, (uint32_t)comment.at + 1};
        seen[style].weight += comment.strength;
        seen[style].is_certain |= comment.strength == CERTAIN;
    }

    struct buffer options = {0};
    struct place first = WHOLE_FILE;
    for (size_t style = 0; style < COUNT_OF(styles); style++) {
        if (!seen[style].is_certain && (seen[style].weight < LIKELY || 4 * phrases > keys))
            continue;
        buffer_format(&options, "%s%s", first.line > 0 ? " --comment=" : "", styles[style].option);
        if (first.line == 0 || seen[style].first.line < first.line)
            first = seen[style].first;
    }
    if (first.line > 0)
        warn_of_comment(first, buffer_text(&options));
    buffer_free(&options);
    return first.line > 0;
}

bool comment_signs_check_text(struct span text, struct place place, bool is_value)
{
    if (starts_with_word(text) && span_find(text, ' ') == text.len)
        return false;
    const struct comment comment = find_comment(text);
    if (comment.strength != CERTAIN || (is_value && comment.at == 0))
        return !is_value && warn_of_directive(text, place);
    place.column += (uint32_t)comment.at;
    warn_of_comment(place, comment.style->option);
    return true;
}
