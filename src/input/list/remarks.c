#include "input/list/remarks.h"

#include "request/c_syntax.h"
#include "support/buffer.h"

static const struct style {
    const char *marker;
    const char *option;
    const char *closer;
    bool is_rare_in_keys;
} styles[REMARK_STYLES] = {
    {"#", "'#'", NULL, true},        {"//", "//", NULL, true},        {";", "';'", NULL, true},
    {"/*", "'/*'", "*/", true},      {"<!--", "'<!--'", "-->", true}, {"--", "--", NULL, true},
    {"%", "%", NULL, false},         {"|", "'|'", NULL, false},       {"!", "'!'", NULL, false},
    {"REM ", "'REM '", NULL, false},
};

static bool has_letter(struct span text)
{
    for (size_t i = 0; i < text.len; i++)
        if (is_letter(text.data[i]) || text.data[i] & 0x80)
            return true;
    return false;
}

static bool has_blank(struct span text)
{
    return span_find_any(text, " \t") < text.len;
}

/* The style of the marker that `text` starts with, and what follows the marker and its repeats. */
static const struct style *style_of(struct span text, struct span *after)
{
    if (text.len == 0 || (is_identifier_char(text.data[0]) && text.data[0] != 'R'))
        return NULL;
    for (const struct style *style = styles; style < styles + REMARK_STYLES; style++) {
        if (text.data[0] != style->marker[0] || !span_starts(text, style->marker))
            continue;
        const size_t len = strlen(style->marker);
        *after = span_drop(text, len - span_ends(span_of(style->marker), " "));
        while (after->len > 0 && after->data[0] == style->marker[len - 1] && after->data[0] != ' ')
            *after = span_drop(*after, 1);
        return style;
    }
    return NULL;
}

/* With no blank after its marker, a line may well be a key: #include, --help, %d, //host/path. */
static bool is_comment_line(const struct style *style, struct span line, struct span after)
{
    if (after.len > 0 && is_blank(after.data[0]))
        return has_letter(after) && (style->is_rare_in_keys || after.len > 2) &&
               !(span_starts(line, "|") && span_ends(line, "|"));
    if (style->closer)
        return has_letter(after) && span_contains(after, style->closer);
    if (span_starts(line, "//"))
        return has_letter(after) && (has_blank(after) || span_find_any(after, "./:") == after.len);
    return span_find_any(line, "#;") == 0 && has_blank(after) && has_letter(after) &&
           !c_is_directive_name(span_take_word(after));
}

static void note_closer(struct remarks *remarks, const struct style *style, struct span comment,
                        struct place place)
{
    if (style->closer &&
        span_find_text(comment, style->closer) + strlen(style->closer) != comment.len)
        evidence_add(&remarks->blocks, place);
}

static struct span strip_trailing(struct remarks *remarks, struct span text, struct place place,
                                  bool only_set_off)
{
    const size_t quoted = span_starts(text, "\"") ? c_opaque_len(text) : 0;
    for (size_t at = quoted > 2 ? quoted : 2; at < text.len; at++) {
        struct span after;
        const struct style *const style =
            is_blank(text.data[at - 1]) ? style_of(span_drop(text, at), &after) : NULL;
        if (!style)
            continue;
        const bool is_set_off = text.data[at - 1] == '\t' || is_blank(text.data[at - 2]);
        const bool is_spaced = after.len > 0 && is_blank(after.data[0]);
        const struct span start = span_take(span_trim_left(after), 1);
        if (is_set_off ? (is_spaced || (!only_set_off && (has_blank(span_take(after, 32)) ||
                                                          span_is(span_of(style->marker), "//"))))
                       : is_spaced && !only_set_off && has_letter(start)) {
            place.column += (uint32_t)at;
            evidence_add(is_set_off ? &remarks->styles[style - styles].set_off
                                    : &remarks->styles[style - styles].faint,
                         place);
            if (is_set_off)
                note_closer(remarks, style, span_drop(text, at), place);
            return span_trim(span_take(text, at));
        }
    }
    return text;
}

/* A list of operators may have an opener and a closer too, but has no prose between them. */
static void follow_block(struct remarks *remarks, struct span line)
{
    remarks->block_has_prose |= has_blank(line) && has_letter(line);
    if (!span_contains(line, remarks->block_closer))
        return;
    if (remarks->block_has_prose)
        evidence_add(&remarks->blocks, remarks->block_start);
    remarks->block_closer = NULL;
}

struct span remarks_strip_line(struct remarks *remarks, struct span line, struct place place)
{
    struct span after;
    const struct style *const style = style_of(line, &after);
    if (!remarks->block_closer && style && style->closer && !span_contains(line, style->closer)) {
        remarks->block_closer = style->closer;
        remarks->block_start = place;
        remarks->block_has_prose = false;
    }
    if (remarks->block_closer) {
        follow_block(remarks, line);
    } else if (style && is_comment_line(style, line, after)) {
        evidence_add(has_blank(line) ? &remarks->styles[style - styles].whole_line
                                     : &remarks->styles[style - styles].faint,
                     place);
        note_closer(remarks, style, line, place);
    } else {
        return strip_trailing(remarks, line, place, false);
    }
    return span_take(line, 0);
}

void remarks_take_value(struct remarks *remarks, struct span value, struct place place)
{
    strip_trailing(remarks, value, place, true);
}

/* Where the first comment of a style is, if there is enough to show that it is one. */
static struct place first_comment(const struct remarks *remarks, size_t style, size_t keys,
                                  size_t phrases)
{
    const struct evidence whole_line = remarks->styles[style].whole_line;
    const struct evidence set_off = remarks->styles[style].set_off;
    const struct evidence faint = remarks->styles[style].faint;
    const bool is_rare = styles[style].is_rare_in_keys;
    const bool among_words = 4 * phrases <= keys;
    if (whole_line.count > 0 && keys > 0 && (is_rare || among_words))
        return whole_line.first;
    if (set_off.count > 0)
        return set_off.first;
    if (faint.count >= (is_rare ? 1U : 2U) && among_words)
        return faint.first;
    return WHOLE_FILE;
}

bool remarks_report(const struct remarks *remarks, size_t keys, size_t phrases)
{
    if (remarks->blocks.count > 0) {
        diag_warning(remarks->blocks.first, "this looks like a block comment, but is read as keys; "
                                            "--comment runs only to the end of a line");
        diag_note(remarks->blocks.first, "start each of its lines with '# '");
        return true;
    }
    struct buffer options = {0};
    struct place first = WHOLE_FILE;
    for (size_t style = 0; style < REMARK_STYLES; style++) {
        const struct place place = first_comment(remarks, style, keys, phrases);
        if (place.line == 0)
            continue;
        if (first.line == 0 || place.line < first.line)
            first = place;
        buffer_add_text(&options, " --comment=");
        buffer_add_text(&options, styles[style].option);
    }
    if (first.line > 0)
        diag_warning(first, "this looks like a comment, but is read as data; use%s",
                     buffer_text(&options));
    buffer_free(&options);
    return first.line > 0;
}
