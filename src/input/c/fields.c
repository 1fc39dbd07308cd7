#include "input/c/fields.h"

/* Removes the suffix from a C integer such as 0x10u. */
static struct span without_suffix(struct span number)
{
    while (number.len > 1 && is_digit(number.data[number.data[0] == '-']) &&
           strchr("uUlL", number.data[number.len - 1]))
        number.len--;
    return number;
}

/* C computes -1u and -0x80000000 in an unsigned type, so the result is positive. Converting it to a
   key of 32 bits or fewer gives the negative number again. But an int64 key would keep the positive
   number, which depends on the width of int. */
static bool depends_on_width(struct span number, enum fks_key_type type)
{
    const struct span digits = span_drop(without_suffix(number), 1);
    const struct span suffix = span_drop(number, digits.len + 1);
    uint64_t magnitude = 0;
    if (type != FKS_INT64 || !span_starts(number, "-") ||
        span_find_any(suffix, "lL") < suffix.len || integer_parse(digits, FKS_UINT32, &magnitude))
        return false;
    return suffix.len > 0 ? magnitude > 0 : digits.data[0] == '0' && magnitude > INT32_MAX;
}

static bool refuse_placeholders(const struct fields *fields, struct argument argument)
{
    for (size_t i = 0; i < argument.len && fields->placeholders.count > 0; i++) {
        const struct token token = tokens_take(&argument.tokens);
        if (symbols_find(&fields->placeholders, token.text)) {
            diag_error(token.place,
                       "%s is a parameter of the list, so what it stands for is unknown",
                       diag_quote(token.text).text);
            return true;
        }
    }
    return false;
}

/* Replaces `fields->text` with what the argument gives. Returns false after an error. */
static bool read_field(struct fields *fields, size_t role, const struct argument *argument)
{
    const struct settings *const settings = fields->reader->settings;
    const struct token *const first = &argument->tokens.next;
    const bool is_integer = role == KEY_COLUMN && settings->key_type != FKS_STRING;
    const bool is_text = role == KEY_COLUMN || settings_has_text_values(settings);
    if (refuse_placeholders(fields, *argument))
        return false;
    if (is_text && argument_is_string(argument))
        return argument_unquote(*argument, &fields->text);
    if (is_text && !fields->is_row &&
        argument_spell_words(*argument, role != KEY_COLUMN, &fields->text))
        return token_decode_names(&fields->text, first->place);
    argument_spell(*argument, &fields->text);
    if (is_text && !is_integer)
        diag_error(first->place, "%s %s is %s", role == KEY_COLUMN ? "key" : "value",
                   diag_quote(buffer_span(&fields->text)).text,
                   fields->is_row ? "not a string literal"
                                  : "neither a string literal nor a bare word");
    if (is_text && !is_integer && fields->is_row && first->kind == C_NAME)
        includes_advise_expansion(&fields->reader->includes, first->place);
    if (is_integer && depends_on_width(buffer_span(&fields->text), settings->key_type))
        diag_error(first->place,
                   "in C, key %s is a positive number that depends on the width of "
                   "int; write the number that you mean in decimal, without a suffix",
                   diag_quote(buffer_span(&fields->text)).text);
    return !is_text || is_integer;
}

/* Whether --exclude leaves out a call or row that lacks its value. A key that cannot be read counts
   as not excluded. */
static bool is_excluded(struct fields *fields, const struct columns *columns)
{
    const struct argument key = fields->chosen[KEY_COLUMN];
    if (!key_filter_is_needed(fields->reader->settings))
        return false;
    if (key.len == 1 && argument_is_string(&key))
        argument_unquote(key, &fields->text);
    else
        argument_spell(key, &fields->text);
    struct span text = buffer_span(&fields->text);
    return entries_exclude(&fields->reader->request->entries, fields->reader->settings, columns,
                           &text, key.tokens.next.place);
}

void fields_add_entry(struct fields *fields, const struct columns *columns, struct place place)
{
    const struct settings *const settings = fields->reader->settings;
    struct entries *const entries = &fields->reader->request->entries;
    const struct argument *const chosen = fields->chosen;
    for (size_t role = 0; role < columns->count; role++) {
        if (chosen[role].len > 0)
            continue;
        if ((role > KEY_COLUMN && is_excluded(fields, columns)) ||
            entries_skip_empty(entries, settings))
            return;
        const char *const what = role == KEY_COLUMN ? "key" : "value";
        if (fields->is_row)
            diag_error(place, "missing %s: this row has nothing in field %s", what,
                       diag_quote(columns->chosen[role].name).text);
        else
            diag_error(place, "missing %s: this call has no argument %zu", what,
                       columns->chosen[role].number);
        entries_advise_skip(place);
        return;
    }
    for (size_t role = 0; role < columns->count && read_field(fields, role, &chosen[role]);
         role++) {
        const struct span text = buffer_span(&fields->text);
        const bool is_integer = role == KEY_COLUMN && settings->key_type != FKS_STRING;
        entries_add_field(entries, settings, columns, role,
                          is_integer ? without_suffix(text) : text, chosen[role].tokens.next.place);
        if (entries->is_dropping)
            break;
    }
}

void fields_free(struct fields *fields)
{
    symbols_free(&fields->placeholders);
    buffer_free(&fields->text);
}
