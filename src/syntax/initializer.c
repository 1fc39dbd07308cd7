#include "syntax/initializer.h"

#include "syntax/c_syntax.h"
#include "syntax/c_token.h"

static enum c_dialect token_dialect_of(enum language language)
{
    return language == LANGUAGE_CXX ? C_WITH_CXX : C_PLAIN;
}

/* `text` follows a '#'. */
static bool is_directive(struct span text)
{
    char name[64];
    struct c_token token = c_token_take(&text, C_PLAIN);
    while (token.kind == C_BLANKS || token.kind == C_SPLICE)
        token = c_token_take(&text, C_PLAIN);
    return token.source.len <= sizeof name && c_is_directive_name(c_token_spell(token, name));
}

static bool has_stray_hash(struct span text, enum language language)
{
    for (bool at_line_start = true; text.len > 0;) {
        const struct c_token token = c_token_take(&text, token_dialect_of(language));
        if (token.symbol == '#' ? !(at_line_start && is_directive(text))
                                : c_token_is(token, "##") || c_token_is(token, "%:%:"))
            return true;
        at_line_start = token.kind == C_NEWLINE ||
                        (at_line_start && (token.kind == C_BLANKS || token.kind == C_SPLICE));
    }
    return false;
}

/* Decides whether a comma in a C++ value is between template arguments. Only a compiler can know
   that, so this is a guess: a '<' after a name opens template arguments, and a comma is inside them
   if a '>' follows that has no operand after it. The guess wrongly accepts a < b, c > (d). The
   output catches such cases, because it checks the number of values. */
struct angles {
    size_t depth;
    /* The depth of the outermost comma whose '>' has not come yet, or 0. */
    size_t comma_depth;
    bool after_name;
};

/* Handles a '>'. Returns false if this is the '>' that a comma was waiting for, and an operand
   follows it. */
static bool close_angle(struct angles *angles, struct span rest)
{
    if (angles->depth == 0 || angles->depth-- != angles->comma_depth)
        return true;
    const struct c_token next = c_token_take_code(&rest, C_WITH_CXX);
    angles->comma_depth = 0;
    return (next.kind != C_NAME && next.kind != C_NUMBER) || c_token_is(next, "const") ||
           c_token_is(next, "volatile");
}

/* Call this for each token outside brackets. Returns false if the token shows that a comma is not
   between template arguments. */
static bool follow_angles(struct angles *angles, struct c_token token, struct span rest)
{
    const bool after_name = angles->after_name;
    if (!c_token_is_space(token))
        angles->after_name = token.kind == C_NAME || token.symbol == ']';
    if (token.symbol == ',') {
        if (angles->comma_depth == 0)
            angles->comma_depth = angles->depth;
        return angles->depth > 0;
    }
    angles->depth += token.symbol == '<' && after_name;
    if (c_token_is(token, ">>"))
        return close_angle(angles, span_of(">")) && close_angle(angles, rest);
    return token.symbol != '>' || close_angle(angles, rest);
}

static const char *punctuation_problem(struct span text, enum language language)
{
    static const char *const not_one = "is not one initializer: put the members of a struct in "
                                       "braces, or a template with commas in parentheses";
    struct c_brackets brackets = {0};
    struct angles angles = {0};
    bool after_tab = false;

    while (text.len > 0) {
        const struct c_token token = c_token_take(&text, token_dialect_of(language));
        if (token.is_open)
            return "has a quote or comment that is never closed";
        if (after_tab && !c_token_is_space(token))
            return "has a tab outside brackets, like a third column";
        const char *const problem = c_follow_brackets(&brackets, token.symbol);
        if (problem)
            return problem;
        if (brackets.depth > 0)
            continue;
        if (token.symbol == ';' ||
            (language == LANGUAGE_CXX ? !follow_angles(&angles, token, text) : token.symbol == ','))
            return not_one;
        after_tab |= token.kind == C_BLANKS && span_contains(token.source, "\t");
    }
    if (brackets.depth > 0)
        return "has unbalanced brackets";
    return angles.comma_depth > 0 ? not_one : NULL;
}

/* `text` follows the '[' at the start of a value. A lambda is allowed there. A designator such as
   [3] = is not, because it would move the value to another key. The two can be told apart because a
   lambda outside a function has no variables to capture. */
static bool starts_lambda(struct span text)
{
    struct c_token token = c_token_take_code(&text, C_WITH_CXX);
    if (token.kind == C_NAME) /* a capture may still declare a variable, as in [n = 1] */
        return c_token_take_code(&text, C_WITH_CXX).symbol == '=';
    if (token.symbol == '&' || token.symbol == '=')
        token = c_token_take_code(&text, C_WITH_CXX);
    return token.symbol == ']';
}

const char *initializer_problem(struct span text, enum language language)
{
    if (span_find(text, '\0') < text.len)
        return "holds a NUL byte";
    if (span_ends(text, "\\") || span_ends(text, "?\?/"))
        return "ends in a backslash";
    if ((span_contains(text, "#") || span_contains(text, "%")) && has_stray_hash(text, language))
        return "has a '#' that starts no directive; write a comment as /* ... */";
    text = c_skip_space(text);
    struct span rest = text;
    const struct c_token first = c_token_take(&rest, token_dialect_of(language));
    if (first.kind == C_END || (first.symbol == '[' && !starts_lambda(rest)))
        return language == LANGUAGE_CXX ? "is not an initializer" : "is not a C initializer";
    return punctuation_problem(text, language);
}

static bool is_c_type(struct span text)
{
    for (size_t i = 0; i < text.len; i++)
        if (!is_identifier_char(text.data[i]) &&
            (text.data[i] == '\0' || !strchr(" *()[],.:<>&", text.data[i])))
            return false;
    return c_is_identifier(span_take(text, 1)) && span_count(text, '(') == span_count(text, ')') &&
           span_count(text, '[') == span_count(text, ']');
}

/* Template arguments and decltype may hold any expression. */
static bool is_cxx_type(struct span text)
{
    for (size_t i = 0; i < text.len; i++)
        if (is_control(text.data[i]))
            return false;
    const size_t head_len = span_find_any(text, "<([");
    return is_c_type(span_take(span_drop(text, span_starts(text, "::") ? 2 : 0),
                               head_len - (span_starts(text, "::") ? 2 : 0))) &&
           span_find_any(text, ";#\\") == text.len && !span_contains(text, "//") &&
           !span_contains(text, "/*") && !span_contains(text, "??") &&
           !punctuation_problem(text, LANGUAGE_CXX);
}

bool initializer_is_type(struct span text, enum language language)
{
    return language == LANGUAGE_CXX ? is_cxx_type(text) : is_c_type(text);
}

static bool type_has_word(struct span type, const char *word)
{
    while (type.len > 0 && !span_is(span_take_word(type), word))
        type = span_drop(type, span_take_word(type).len + 1);
    return type.len > 0;
}

bool initializer_is_c_string(struct span type)
{
    return span_count(type, '*') + span_count(type, '[') == 1 &&
           span_find_any(type, "(<&") == type.len && type_has_word(type, "char");
}

bool initializer_is_struct(struct span type)
{
    return (type_has_word(type, "struct") || type_has_word(type, "union")) &&
           !span_contains(type, "*");
}

size_t initializer_name_place(struct span type)
{
    size_t angles = 0;
    size_t parentheses = 0; /* those around an expression, as in decltype(x) */
    bool in_pointer = false;
    for (size_t at = 0; at < type.len; at++) {
        const char c = type.data[at];
        const struct span rest = span_trim_left(span_drop(type, at + 1));
        if (parentheses > 0) {
            parentheses += c == '(';
            parentheses -= c == ')';
        } else if (angles == 0 && (c == '[' || (c == ')' && in_pointer))) {
            return at;
        } else if (c == '(' && angles == 0 && span_starts(rest, "*") &&
                   !span_ends(span_trim(span_take(type, at)), "decltype")) {
            in_pointer = true;
        } else {
            parentheses += c == '(';
            angles += c == '<';
            angles -= c == '>' && angles > 0;
        }
    }
    return type.len;
}
