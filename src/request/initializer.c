#include "request/initializer.h"

#include "request/c_syntax.h"

static size_t token_len(struct span text, enum language language)
{
    if (language == LANGUAGE_CXX)
        return cxx_token_len(text);
    const size_t opaque = c_opaque_len(text);
    return opaque > 0 ? opaque : 1;
}

/* `text` starts with the '#'. */
static bool is_directive(struct span text)
{
    const struct span rest = span_trim_left(span_drop(span_next_line(&text), 1));
    return c_is_directive_name(span_take_word(rest));
}

static bool has_stray_hash(struct span text, enum language language)
{
    for (bool at_line_start = true; text.len > 0;) {
        const char c = text.data[0];
        if (c == '#' && !(at_line_start && is_directive(text)))
            return true;
        at_line_start = c == '\n' || (at_line_start && is_blank(c));
        text = span_drop(text, token_len(text, language));
    }
    return false;
}

/* Only a compiler knows whether a '<' opens template arguments. It is taken to if it follows a
   name, and a comma after it is harmless if a '>' comes with no operand behind it. The emitted file
   counts its values, and so catches what passes here wrongly, such as a < b, c > (d). */
struct angles {
    size_t depth;
    size_t comma_depth; /* of the outermost comma that still waits for its '>', or 0 */
    bool after_name;
};

/* Takes each token outside brackets. Returns false if it shows a comma to be an operator. */
static bool follow_angles(struct angles *angles, struct span token, struct span rest)
{
    const bool after_name = angles->after_name;
    if (c_skip_space(token).len > 0)
        angles->after_name = c_is_identifier(token) || span_is(token, "]");
    if (span_is(token, ",")) {
        if (angles->comma_depth == 0)
            angles->comma_depth = angles->depth;
        return angles->depth > 0;
    }
    if (span_is(token, "<") && after_name) {
        angles->depth++;
    } else if (span_is(token, ">") && angles->depth > 0 && angles->depth-- == angles->comma_depth) {
        const struct span next = span_take_word(c_skip_space(rest));
        angles->comma_depth = 0;
        return next.len == 0 || span_is(next, "const") || span_is(next, "volatile");
    }
    return true;
}

static const char *punctuation_problem(struct span text, enum language language)
{
    static const char *const not_one = "is not one initializer: put the members of a struct in "
                                       "braces, or a template with commas in parentheses";
    struct c_brackets brackets = {0};
    struct angles angles = {0};
    bool only_space_left = false;

    while (text.len > 0) {
        const size_t len = token_len(text, language);
        if (len > text.len)
            return "has a quote or comment that is never closed";
        const struct span token = span_take(text, len);
        text = span_drop(text, len);
        const char *const problem = c_follow_brackets(&brackets, token.data[0]);
        if (problem)
            return problem;
        if (brackets.depth > 0)
            continue;
        if (span_is(token, ";") ||
            (language == LANGUAGE_CXX ? !follow_angles(&angles, token, text) : span_is(token, ",")))
            return not_one;
        if (span_is(token, "\t") && !only_space_left) {
            if (c_skip_space(text).len > 0)
                return "has a tab outside brackets, like a third column";
            only_space_left = true;
        }
    }
    if (brackets.depth > 0)
        return "has unbalanced brackets";
    return angles.comma_depth > 0 ? not_one : NULL;
}

/* As opposed to a designator, which would move the value to another key. A lambda outside a
   function has nothing to capture. */
static bool starts_lambda(struct span text)
{
    text = c_skip_space(span_drop(text, 1));
    if (span_starts(text, "&") || span_starts(text, "="))
        text = c_skip_space(span_drop(text, 1));
    else if (span_take_word(text).len > 0) /* it may still declare a member, as in [n = 1] */
        return span_starts(c_skip_space(span_drop(text, span_take_word(text).len)), "=") &&
               !span_contains(span_take(text, span_find(text, ']')), "==");
    return span_starts(text, "]");
}

const char *initializer_problem(struct span text, enum language language)
{
    if (span_find(text, '\0') < text.len)
        return "holds a NUL byte";
    if (span_ends(text, "\\") || span_ends(text, "?\?/"))
        return "ends in a backslash";
    if (span_contains(text, "#") && has_stray_hash(text, language))
        return "has a '#' that starts no directive; write a comment as /* ... */";
    text = c_skip_space(text);
    if (text.len == 0 || (text.data[0] == '[' && !starts_lambda(text)))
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

size_t initializer_name_place(struct span type)
{
    size_t angles = 0;
    size_t parentheses = 0; /* of an operand, as decltype has */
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

bool initializer_is_padded_decimal(struct span text)
{
    text = span_drop(text, span_starts(text, "-") || span_starts(text, "+"));
    if (!span_starts(text, "0"))
        return false;
    while (span_starts(text, "0"))
        text = span_drop(text, 1);
    for (size_t i = 0; i < text.len; i++)
        if (!is_digit(text.data[i]))
            return false;
    /* Up to 7, octal and decimal agree. */
    return text.len > 1 || span_is(text, "8") || span_is(text, "9");
}

static bool is_arithmetic(struct span type)
{
    static const char *const names[] = {"bool",   "_Bool",  "char",     "short", "int",
                                        "long",   "signed", "unsigned", "float", "double",
                                        "size_t", "enum",   NULL};
    if (span_find_any(type, "*[(<&") < type.len)
        return false;
    for (; type.len > 0; type = span_drop(type, span_take_word(type).len + 1)) {
        const struct span word = span_take_word(type);
        if (names_find(names, word) >= 0 ||
            ((span_starts(word, "int") || span_starts(word, "uint")) && span_ends(word, "_t") &&
             is_digit(word.data[word.len - 3])))
            return true;
    }
    return false;
}

bool initializer_is_string_for_number(struct span text, struct span type)
{
    return span_starts(text, "\"") && c_skip_space(span_drop(text, c_opaque_len(text))).len == 0 &&
           is_arithmetic(type);
}
