#include "request/values.h"

#include "syntax/c_syntax.h"
#include "syntax/initializer.h"

static bool names_integer(struct span word)
{
    static const char *const names[] = {
        "bool", "_Bool",  "char",    "short",     "int",     "long",     "signed",   "unsigned",
        "enum", "size_t", "ssize_t", "ptrdiff_t", "wchar_t", "char16_t", "char32_t", NULL};
    return names_find(names, word) >= 0 ||
           ((span_starts(word, "int") || span_starts(word, "uint")) && span_ends(word, "_t"));
}

static enum value_kind kind_of(struct span type)
{
    if (initializer_is_c_string(type) || span_is(type, "std::string") ||
        span_is(type, "std::string_view"))
        return KIND_STRING;
    if (span_find_any(type, "*[(<&") < type.len)
        return KIND_UNKNOWN;
    enum value_kind kind = KIND_UNKNOWN;
    for (; type.len > 0; type = span_drop(type, span_take_word(type).len + 1)) {
        const struct span word = span_take_word(type);
        if (span_is(word, "float") || span_is(word, "double"))
            return KIND_FLOATING;
        if (names_integer(word))
            kind = KIND_INTEGER;
    }
    return kind;
}

/* The next two functions move `*text` past what they match, and return whether they matched
   anything. */

static bool take_digits(struct span *text, unsigned base)
{
    const size_t len = text->len;
    while (text->len > 0 &&
           (digit_value(text->data[0]) < base || (text->len < len && text->data[0] == '\'')))
        *text = span_drop(*text, 1);
    return text->len < len;
}

/* Whether `text` is a single C number, with an optional sign and suffix. */
static bool is_number(struct span text, bool may_have_fraction)
{
    span_skip_one_of(&text, "+-");
    const char mark = (char)(text.len > 2 && text.data[0] == '0' ? to_upper(text.data[1]) : '\0');
    const unsigned base = mark == 'X' ? 16 : mark == 'B' ? 2 : 10;
    text = span_drop(text, base == 10 ? 0 : 2);
    bool has_digits = take_digits(&text, base);
    if (may_have_fraction && span_skip_one_of(&text, "."))
        has_digits |= take_digits(&text, base);
    if (may_have_fraction && span_skip_one_of(&text, base == 16 ? "pP" : "eE")) {
        span_skip_one_of(&text, "+-");
        has_digits &= take_digits(&text, 10);
    }
    while (span_skip_one_of(&text, may_have_fraction ? "uUlLfF" : "uUlL"))
        continue;
    return has_digits && text.len == 0;
}

static bool is_character(struct span text)
{
    text = span_drop(text, span_starts(text, "u8") ? 2 : span_find_any(text, "LuU") == 0);
    return span_starts(text, "'") && span_ends(text, "'") &&
           (text.len == 3 || (text.data[1] == '\\' && span_count(text, '\'') == 2) ||
            span_is(text, "'\\''") || !span_is_ascii(text));
}

/* Returns the name that `text` starts with, which may be qualified as in C++. */
static struct span leading_name(struct span text)
{
    size_t len = span_starts(text, "::") ? 2 : 0;
    for (;; len += 2) {
        const struct span word = span_take_word(span_drop(text, len));
        if (!c_is_identifier(word))
            return span_take(text, 0);
        len += word.len;
        if (!span_starts(span_drop(text, len), "::"))
            return span_take(text, len);
    }
}

/* Whether a leading zero changes the number's meaning. For numbers up to 7 it does not, because
   octal and decimal agree. */
static bool is_padded_decimal(struct span text)
{
    span_skip_one_of(&text, "+-");
    if (!span_starts(text, "0") || !integer_is_bare(text, INTEGER_DECIMAL))
        return false;
    while (span_skip_one_of(&text, "0"))
        continue;
    return text.len > 1 || span_is(text, "8") || span_is(text, "9");
}

static bool is_string(struct span text)
{
    return span_starts(text, "\"") && c_skip_space(span_drop(text, c_opaque_len(text))).len == 0;
}

/* Whether C would turn this cell into a different number. C would compute 6000-6063 or 1/2, and
   would cut 2.5 to an integer. If the type is unknown, only text that starts like a number is
   doubted. */
static bool is_formula(struct span text, enum value_kind kind)
{
    if (kind == KIND_INTEGER || kind == KIND_FLOATING)
        return !is_number(text, kind == KIND_FLOATING) && !is_character(text) &&
               leading_name(text).len < text.len && !is_string(text);
    span_skip_one_of(&text, "+-(");
    return kind == KIND_UNKNOWN && text.len > 0 && is_digit(text.data[0]) && !is_number(text, true);
}

/* Whether a value for a string type seems to be plain text that lacks its quotes. A name could be a
   string variable, but only if the output can see a declaration of it. */
static bool is_plain_text(struct span text, const struct settings *settings)
{
    static const char *const null_pointers[] = {"0", "NULL", "nullptr", NULL};
    if (span_find_any(text, "\"{") < text.len || span_find_any(text, "(&*") == 0 ||
        names_find(null_pointers, text) >= 0)
        return false;
    const struct span name = leading_name(text);
    const struct span rest = c_skip_space(span_drop(text, name.len));
    const bool may_be_declared = settings->includes.len > 0 || settings_header_is_table(settings);
    return name.len == 0 || !may_be_declared || span_find_any(rest, "([+") > 0;
}

static bool first_time(bool *is_done)
{
    const bool is_first = !*is_done;
    *is_done = true;
    return is_first;
}

static void advise_text(const struct value_doubts *doubts, bool is_field, struct place place)
{
    if (is_field && doubts->is_data)
        diag_note(place, "for plain text, write this column as NAME:text in --columns");
    else if (!is_field && (doubts->kind == KIND_STRING || doubts->is_data))
        diag_note(place, "for plain text, give --value-type=string");
}

static void doubt(struct value_doubts *doubts, const struct settings *settings, struct span text,
                  bool is_field, struct place place)
{
    const enum value_kind kind = is_field ? KIND_UNKNOWN : doubts->kind;
    if (kind == KIND_STRING && is_plain_text(text, settings)) {
        if (!first_time(&doubts->warned_of_text))
            return;
        diag_warning(place, "value %s has no quotes, so it is read as C", diag_quote(text).text);
        advise_text(doubts, is_field, place);
    } else if (is_padded_decimal(text) && first_time(&doubts->warned_of_octal)) {
        diag_warning(place, "value %s has a leading zero, so C reads it as octal",
                     diag_quote(text).text);
        diag_note(place, "give --base=10 or --base=16; if octal is meant, %s",
                  doubts->is_data ? "--warnings=hide silences this" : "put it in parentheses");
    } else if ((kind == KIND_INTEGER || kind == KIND_FLOATING) && is_string(text) &&
               first_time(&doubts->warned_of_string)) {
        diag_warning(place, "value %s is a string, but the value type is a number or truth value",
                     diag_quote(text).text);
        diag_note(
            place,
            "remove the quotes; if a spreadsheet added them, read the file with --columns=1,2");
    } else if (doubts->is_data && is_formula(text, kind) &&
               first_time(&doubts->warned_of_formula)) {
        diag_warning(place, "value %s is not a plain %s, so C may turn it into a different number",
                     diag_quote(text).text, kind == KIND_INTEGER ? "integer" : "number");
        diag_note(
            place,
            "correct it and any like it below, or --exclude their keys; %s keeps them as text",
            is_field ? "NAME:text in --columns" : "--value-type=string");
    }
}

/* Whether the field has a // comment or a directive, which would swallow the rest of its line. */
static bool runs_to_line_end(struct span field, enum language language)
{
    if (span_contains(field, "\n") && span_contains(field, "#"))
        return true;
    struct buffer braced = {0};
    buffer_add_char(&braced, '{');
    buffer_add_span(&braced, field);
    buffer_add_char(&braced, '}');
    const bool is_broken = initializer_problem(buffer_span(&braced), language) != NULL;
    buffer_free(&braced);
    return is_broken;
}

void value_check(struct value_doubts *doubts, const struct settings *settings, struct span text,
                 bool is_field, struct place place)
{
    if (first_time(&doubts->knows_kind))
        doubts->kind = kind_of(span_of(settings->value_type));
    /* Most values are one name or number, and need no tokenizer. */
    const bool is_word = text.len > 0 && span_take_word(text).len == text.len;
    const char *problem = is_word ? NULL : initializer_problem(text, settings->language);
    if (!problem && is_field && span_find_any(text, "/#") < text.len &&
        runs_to_line_end(text, settings->language))
        problem = "has a // comment or a directive, which would hide the fields after it";
    if (problem) {
        diag_error(place, "value %s %s", diag_quote(text).text, problem);
        advise_text(doubts, is_field, place);
    } else {
        doubt(doubts, settings, text, is_field, place);
    }
}
