#include "input/json/parser.h"

#include "support/utf8.h"

static const char escape_letters[] = "\"\\/bfnrt";
static const char escape_meanings[] = "\"\\/\b\f\n\r\t";

enum { UNIT_ESCAPE_LEN = 6, HIGH_SURROGATE = 0xd800, LOW_SURROGATE = 0xdc00, SURROGATES = 0x400 };

/* Returns the next character after white space. */
static char skip_space(struct tree_parser *parser)
{
    char c = cursor_char(&parser->cursor);
    for (; c == ' ' || c == '\t' || c == '\n' || c == '\r'; c = cursor_char(&parser->cursor))
        cursor_take(&parser->cursor, 1);
    return c;
}

static bool fail_to_parse(struct tree_parser *parser, const char *problem)
{
    if (!parser->problem)
        parser->problem = problem;
    return false;
}

/* Records a syntax error, and returns false. Common mistakes, such as comments and single quotes,
   get their own message in place of `problem`. */
static bool fail_between_tokens(struct tree_parser *parser, const char *problem)
{
    const struct span rest = parser->cursor.rest;
    if (rest.len == 0)
        return fail_to_parse(parser, "the file ends too early");
    if (span_starts(rest, "//") || span_starts(rest, "/*") || span_starts(rest, "#"))
        return fail_to_parse(parser, "JSON does not allow comments");
    if (span_starts(rest, "\xc2\xa0"))
        return fail_to_parse(parser, "there is a no-break space here; use a plain space");
    if (span_starts(rest, "'") || span_starts(rest, "\xe2\x80\x9c"))
        return fail_to_parse(parser, "a string must be in straight double quotes");
    return fail_to_parse(parser, problem);
}

/* Reads the \uXXXX that `text` starts with, if it does. */
static bool read_unit(struct span text, uint32_t *unit)
{
    if (text.len < UNIT_ESCAPE_LEN || !span_starts(text, "\\u"))
        return false;
    *unit = 0;
    for (size_t i = 2; i < UNIT_ESCAPE_LEN; i++) {
        if (digit_value(text.data[i]) >= 16)
            return false;
        *unit = *unit * 16 + digit_value(text.data[i]);
    }
    return true;
}

static struct tree_value read_string(struct tree_parser *parser)
{
    const struct place place = parser->cursor.place;
    const struct span inside = span_drop(parser->cursor.rest, 1);
    const char *problem = NULL;
    size_t len = 0;
    for (uint32_t unit = 0; !problem && (len == inside.len || inside.data[len] != '"');) {
        if (len == inside.len || inside.data[len] == '\n')
            problem = "a string is not closed on its line";
        else if ((unsigned char)inside.data[len] < ' ')
            problem = "a tab or control character in a string needs an escape";
        else if (inside.data[len] != '\\')
            len++;
        else if (len + 1 < inside.len && strchr(escape_letters, inside.data[len + 1]))
            len += 2;
        else if (read_unit(span_drop(inside, len), &unit))
            len += UNIT_ESCAPE_LEN;
        else
            problem = "unknown escape; write \\\\ for a backslash";
    }
    cursor_take(&parser->cursor, len + (problem ? 1 : 2));
    parser->problem = problem;
    return (struct tree_value){problem ? TREE_ABSENT : TREE_STRING, span_take(inside, len), place};
}

/* Moves `*text` past one or more digits. */
static bool take_json_digits(struct span *text)
{
    const size_t len = text->len;
    while (text->len > 0 && is_digit(text->data[0]))
        *text = span_drop(*text, 1);
    return text->len < len;
}

static bool is_json_number(struct span text)
{
    span_skip_one_of(&text, "-");
    if (!span_skip_one_of(&text, "0") && !take_json_digits(&text))
        return false;
    if (span_skip_one_of(&text, ".") && !take_json_digits(&text))
        return false;
    if (!span_skip_one_of(&text, "eE"))
        return text.len == 0;
    span_skip_one_of(&text, "+-");
    return take_json_digits(&text) && text.len == 0;
}

static struct tree_value read_word(struct tree_parser *parser)
{
    const struct span rest = parser->cursor.rest;
    size_t len = 0;
    while (len < rest.len && (is_identifier_char(rest.data[len]) || strchr("+-.", rest.data[len])))
        len++;
    struct tree_value value = {TREE_ABSENT, span_take(rest, len), parser->cursor.place};
    if (is_json_number(value.text))
        value.kind = TREE_NUMBER;
    else if (span_is(value.text, "true") || span_is(value.text, "false"))
        value.kind = TREE_BOOLEAN;
    else if (span_is(value.text, "null"))
        value.kind = TREE_NULL;
    else
        fail_between_tokens(
            parser, len > 0 ? "this is not a decimal number; if it is text, put it in double quotes"
                            : "expected a value");
    cursor_take(&parser->cursor, parser->problem ? 0 : len);
    return value;
}

static struct tree_value read_json_value(struct tree_parser *parser)
{
    const char c = skip_space(parser);
    if (c == '"')
        return read_string(parser);
    if (c != '[' && c != '{')
        return read_word(parser);

    const struct place place = parser->cursor.place;
    if (parser->depth == TREE_MAX_DEPTH) {
        fail_to_parse(parser, "nesting is too deep: the limit is 1,000 levels");
        return (struct tree_value){TREE_ABSENT, span_of(""), place};
    }
    parser->in_object[parser->depth++] = c == '{';
    parser->at_first_item = true;
    return (struct tree_value){c == '{' ? TREE_OBJECT : TREE_ARRAY, cursor_take(&parser->cursor, 1),
                               place};
}

static bool read_name(struct tree_parser *parser, struct tree_value *name)
{
    if (skip_space(parser) != '"')
        return fail_between_tokens(parser, "expected a member's name, in double quotes");
    *name = read_string(parser);
    if (parser->problem)
        return false;
    if (skip_space(parser) != ':')
        return fail_between_tokens(parser, "expected ':' after a member's name");
    cursor_take(&parser->cursor, 1);
    return true;
}

static bool next_item(struct tree_parser *parser, struct tree_item *item)
{
    const bool in_object = parser->in_object[parser->depth - 1];
    const char closer = in_object ? '}' : ']';
    const bool is_first = parser->at_first_item;
    parser->at_first_item = false;
    if (skip_space(parser) == closer) {
        cursor_take(&parser->cursor, 1);
        parser->depth--;
        return false;
    }
    if (!is_first) {
        const struct cursor comma = parser->cursor;
        if (cursor_char(&comma) != ',')
            return fail_between_tokens(parser,
                                       in_object ? "expected ',' or '}'" : "expected ',' or ']'");
        cursor_take(&parser->cursor, 1);
        if (skip_space(parser) == closer) {
            parser->cursor = comma;
            return fail_to_parse(parser, "a comma follows the last item");
        }
    }
    if (in_object && !read_name(parser, &item->name))
        return false;
    item->value = read_json_value(parser);
    return !parser->problem;
}

void json_expect_end(struct tree_parser *parser)
{
    if (!parser->problem && skip_space(parser) != '\0')
        fail_between_tokens(
            parser,
            "more text follows the first value; to give several values, put them in one array");
}

static bool decode_escapes(struct tree_value value, struct buffer *out)
{
    out->len = 0;
    for (struct span rest = value.text; rest.len > 0;) {
        const size_t plain = span_find(rest, '\\');
        uint32_t unit = 0;
        uint32_t low = 0;
        if (plain > 0) {
            buffer_add_span(out, span_take(rest, plain));
            rest = span_drop(rest, plain);
        } else if (!read_unit(rest, &unit)) {
            buffer_add_char(out, escape_meanings[span_find(span_of(escape_letters), rest.data[1])]);
            rest = span_drop(rest, 2);
        } else {
            rest = span_drop(rest, UNIT_ESCAPE_LEN);
            if (unit - HIGH_SURROGATE < SURROGATES && read_unit(rest, &low) &&
                low - LOW_SURROGATE < SURROGATES) {
                unit = 0x10000 + (unit - HIGH_SURROGATE) * SURROGATES + (low - LOW_SURROGATE);
                rest = span_drop(rest, UNIT_ESCAPE_LEN);
            }
            if (!utf8_encode(out, unit))
                return false;
        }
    }
    return true;
}

struct tree_value json_open(struct tree_parser *parser, struct cursor text)
{
    static const struct tree_syntax json = {"JSON", read_json_value, next_item, decode_escapes};
    *parser = (struct tree_parser){&json, .cursor = text};
    return read_json_value(parser);
}

bool json_is_valid(struct cursor text)
{
    struct tree_parser parser;
    tree_skip(&parser, json_open(&parser, text));
    json_expect_end(&parser);
    return !parser.problem;
}
