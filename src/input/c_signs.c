#include "input/c_signs.h"

#include "input/words.h"
#include "request/c_token.h"

enum { MAX_MACROS = 32, MAX_ARGUMENTS = 32 };

/* Some calls of a macro. Each set has a bit for each argument that is of its kind in them all. */
struct calls {
    struct span name;
    size_t count;
    uint32_t strings, names, numbers;
    uint32_t words; /* strings without a space */
};

struct findings {
    size_t lines; /* of code */
    size_t call_lines;
    struct calls macros[MAX_MACROS];
    struct span list; /* the name of the #define that has `listed` */
    bool list_has_parameter;
    struct calls listed;
    struct span enum_name;
    struct calls run, constants; /* #defines in a row with one prefix: the latest, and the most */
};

static struct c_token next(struct span *text)
{
    return c_token_take_code(text, C_WITH_CXX);
}

static struct c_token peek(struct span text)
{
    return next(&text);
}

static struct span take_line(struct span *text)
{
    const struct span all = *text;
    while (text->len > 0 && c_token_take(text, C_WITH_CXX).kind != C_NEWLINE)
        continue;
    return span_take(all, all.len - text->len);
}

static void add_argument(struct calls *call, struct c_token first, uint32_t bit)
{
    call->strings |= first.kind == C_STRING ? bit : 0;
    call->words |= first.kind == C_STRING && !has_blank(first.source) ? bit : 0;
    call->names |= first.kind == C_NAME ? bit : 0;
    call->numbers |= first.kind == C_NUMBER || first.symbol == '-' ? bit : 0;
}

/* Its count is 0 unless it is like a macro's: not sin(x), printf(3), CHAR(10) or rgb(0, 0, 0). */
static struct calls take_call(struct span *text)
{
    const struct c_token name = next(text);
    struct calls call = {.name = name.source};
    size_t argument = 0;
    bool is_first = true; /* of its argument's tokens */
    if (name.kind != C_NAME || next(text).symbol != '(')
        return call;
    for (size_t depth = 1; depth > 0 && text->len > 0;) {
        const struct c_token token = next(text);
        const uint32_t bit = argument < MAX_ARGUMENTS ? UINT32_C(1) << argument : 0;
        depth += token.symbol == '(' || token.symbol == '{';
        depth -= token.symbol == ')' || token.symbol == '}';
        const bool is_end = depth == 0 || (depth == 1 && token.symbol == ',');
        if (is_first) {
            add_argument(&call, token, bit);
        } else if (!is_end) {
            call.names &= ~bit;
        }
        argument += is_end;
        is_first = is_end;
    }
    const bool is_upper_case = !has_lower_case(name.source);
    call.count = call.strings != 0 || (call.names != 0 && (argument > 1 || is_upper_case));
    return call;
}

/* Returns false if `calls` are those of another macro. */
static bool add_call(struct calls *calls, struct calls call)
{
    if (calls->count > 0 && !span_equals(calls->name, call.name))
        return false;
    if (calls->count++ == 0)
        *calls = call;
    calls->strings &= call.strings;
    calls->names &= call.names;
    calls->numbers &= call.numbers;
    calls->words &= call.words;
    return true;
}

/* The prefix of AF_INET and AF_INET6 is AF_, and that of EPERM and ENOENT is E. */
static void add_constant(struct findings *found, struct span name)
{
    const struct span prefix = found->run.name;
    size_t len = 0;
    while (len < prefix.len && len < name.len && prefix.data[len] == name.data[len])
        len++;
    if (span_contains(prefix, "_") || span_contains(name, "_"))
        while (len > 0 && name.data[len - 1] != '_')
            len--;
    found->run.name = len > 0 ? span_take(prefix, len) : name;
    found->run.count = len > 0 ? found->run.count + 1 : 1;
    if (found->run.count > found->constants.count)
        found->constants = found->run;
}

/* `line` is what follows the word define. */
static void read_define(struct findings *found, struct span line)
{
    const struct span name = next(&line).source;
    const bool has_parameter = span_starts(line, "(");
    const struct span parameter = peek(span_drop(line, 1)).source;
    struct calls listed = {0};
    if (!has_parameter && peek(line).kind != C_END && !span_starts(name, "_"))
        add_constant(found, name);
    while (has_parameter && line.len > 0 && next(&line).symbol != ')')
        continue;
    for (struct calls call = take_call(&line); call.count > 0; call = take_call(&line)) {
        if (!has_parameter || span_equals(call.name, parameter))
            add_call(&listed, call);
        if (peek(line).symbol == ',' || peek(line).symbol == ';')
            next(&line);
    }
    if (listed.count > found->listed.count) {
        found->list = name;
        found->list_has_parameter = has_parameter;
        found->listed = listed;
    }
}

/* Takes what follows the word enum, and returns the tag or typedef name of a definition. */
static struct span take_enum(struct span *text)
{
    if (c_token_is(peek(*text), "class") || c_token_is(peek(*text), "struct"))
        next(text);
    const struct c_token tag = peek(*text);
    struct c_token token = next(text);
    while (token.kind == C_NAME || span_starts(token.source, ":"))
        token = next(text);
    if (token.symbol != '{' || peek(*text).kind != C_NAME)
        return span_of("");
    while (text->len > 0 && next(text).symbol != '}')
        continue;
    return tag.kind == C_NAME ? tag.source : span_take_word(peek(*text).source);
}

/* Takes a line, or more if a call or an enum runs on. */
static void read_line(struct findings *found, struct span *text)
{
    struct span rest = *text;
    struct span line = take_line(text);
    const struct c_token first = next(&line);
    if (first.symbol == '#' && c_token_is(next(&line), "define"))
        read_define(found, line);
    if (first.symbol == '#' || first.kind == C_END)
        return;
    found->lines++;
    if (peek(line).symbol == '(') {
        const struct calls call = take_call(&rest);
        for (size_t i = 0; call.count > 0 && i < MAX_MACROS && !add_call(&found->macros[i], call);)
            i++;
        found->call_lines += call.count;
    } else if (peek(line).kind != C_END) {
        if (c_token_is(first, "typedef"))
            next(&rest);
        if (found->enum_name.len == 0 && c_token_is(next(&rest), "enum"))
            found->enum_name = take_enum(&rest);
    }
    if (rest.len < text->len)
        *text = rest;
}

/* The key is the first string or name. But in X(IF, "if"), unlike X(EIO, "i/o error"), a name gives
   way to its spelling. */
static void add_columns(struct buffer *advice, const struct calls *calls,
                        const struct settings *settings)
{
    const uint32_t either = calls->strings | calls->names;
    const bool starts_with_name = either & ~(either - 1) & calls->names;
    const uint32_t text = starts_with_name && calls->words ? calls->words : either;
    const uint32_t fitting = settings->key_type == FKS_STRING ? text : calls->numbers;
    unsigned number = 1;
    while (fitting != 0 && !(fitting >> (number - 1) & 1))
        number++;
    if (number > 1)
        buffer_format(advice, " --columns=%u%s", number, settings->value_type ? ",1" : "");
}

static struct span add_option(struct buffer *advice, const char *option, struct span name)
{
    buffer_format(advice, " --%s=%.*s", option, (int)name.len, name.data);
    return name;
}

bool c_signs_check(struct cursor sample, const struct settings *settings)
{
    struct findings found = {0};
    for (struct span text = sample.rest; text.len > 0;)
        read_line(&found, &text);
    const struct calls *commonest = found.macros;
    for (size_t i = 1; i < MAX_MACROS; i++)
        if (found.macros[i].count > commonest->count)
            commonest = &found.macros[i];

    struct buffer advice = {0};
    struct span name = {0};
    const bool is_of_calls = commonest->count > 1 && 2 * found.call_lines >= found.lines;
    if (is_of_calls && commonest->count >= found.listed.count) {
        name = add_option(&advice, "macro", commonest->name);
        add_columns(&advice, commonest, settings);
    } else if (found.listed.count > 1) {
        name = add_option(&advice, "list-macro", found.list);
        if (!found.list_has_parameter)
            add_option(&advice, "macro", found.listed.name);
        add_columns(&advice, &found.listed, settings);
    } else if (found.enum_name.len > 0) {
        name = add_option(&advice, "from-enum", found.enum_name);
    } else if (found.constants.count > 1) {
        name = add_option(&advice, "from-defines", found.constants.name);
    } else {
        return false;
    }
    cursor_take(&sample, (size_t)(name.data - sample.rest.data));
    diag_warning(sample.place, "this looks like C, but each line is read as one key; use%s",
                 buffer_text(&advice));
    if (is_of_calls && found.macros[1].count > 0)
        diag_note(sample.place, "other macros are called too, and --macro may be repeated");
    buffer_free(&advice);
    return true;
}
