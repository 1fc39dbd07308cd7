#include "input/guess/c_signs.h"

#include "input/c/arrays/head.h"
#include "input/c/arrays/row.h"
#include "input/c/constants/enum_search.h"
#include "input/c/preprocessor/directive.h"
#include "input/guess/words.h"

enum { MAX_MACROS = 32, MAX_ARGUMENTS = 32 };

/* A possible source of keys: the calls of one macro, the rows of one array, or the constants that
   share one prefix. */
struct key_source {
    struct span name;
    struct place place;
    size_t count;
    /* Sets of argument positions. A bit is set if that argument is of this kind in every call. */
    uint32_t strings, names, numbers;
    /* For each position: the number of strings there without a space, minus the number with one. */
    int words[MAX_ARGUMENTS];
};

struct findings {
    size_t lines; /* lines that are not directives */
    size_t call_lines;
    struct key_source macros[MAX_MACROS];
    /* The name of the #define whose body has the most calls. `listed` describes those calls. */
    struct token list;
    bool list_has_parameter;
    struct key_source listed;
    struct key_source array;     /* the array that has the most strings */
    struct key_source series;    /* the latest series of consecutive #defines that share a prefix */
    struct key_source constants; /* the longest such series */
};

static void add_argument(struct key_source *call, const struct argument *argument, size_t index)
{
    const struct token *const first = &argument->tokens.next;
    const uint32_t bit = index < MAX_ARGUMENTS && argument->len > 0 ? UINT32_C(1) << index : 0;
    call->strings |= first->kind == C_STRING ? bit : 0;
    if (first->kind == C_STRING && bit)
        call->words[index] = has_blank(first->source) ? -1 : 1;
    call->names |= first->kind == C_NAME && argument->len == 1 ? bit : 0;
    call->numbers |= first->kind == C_NUMBER || first->symbol == '-' ? bit : 0;
}

/* Takes a call, if one comes next. The result's count is 1 if the call looks like a macro that
   defines an entry. It is 0 for text such as sin(x), printf(3), CHAR(10) and rgb(0, 0, 0). */
static struct key_source take_call(struct tokens *tokens)
{
    const struct token name = tokens_take(tokens);
    struct key_source found = {.name = name.text, .place = name.place};
    if (name.kind != C_NAME || !tokens_skip(tokens, '('))
        return found;
    struct call call = {tokens, .closer = ')'};
    size_t count = 0;
    for (struct argument argument; argument_take(&call, &argument); count++)
        add_argument(&found, &argument, count);
    const bool is_upper_case = !has_lower_case(name.text);
    found.count = found.strings != 0 || (found.names != 0 && (count > 1 || is_upper_case));
    return found;
}

/* Adds a call to `calls`. Returns false, and adds nothing, if `calls` belongs to another macro. */
static bool add_call(struct key_source *calls, struct key_source call)
{
    if (calls->count > 0 && !span_equals(calls->name, call.name))
        return false;
    for (size_t i = 0; i < MAX_ARGUMENTS; i++)
        calls->words[i] += call.words[i];
    if (calls->count++ == 0)
        *calls = call;
    calls->strings &= call.strings;
    calls->names &= call.names;
    calls->numbers &= call.numbers;
    return true;
}

/* The prefix of AF_INET and AF_INET6 is AF_, and that of EPERM and ENOENT is E. */
static void add_constant(struct findings *found, const struct token *constant)
{
    const struct span name = constant->text;
    const struct span prefix = found->series.name;
    size_t len = 0;
    while (len < prefix.len && len < name.len && prefix.data[len] == name.data[len])
        len++;
    if (span_contains(prefix, "_") || span_contains(name, "_"))
        while (len > 0 && name.data[len - 1] != '_')
            len--;
    found->series.name = len > 0 ? span_take(prefix, len) : name;
    found->series.place = len > 0 ? found->series.place : constant->place;
    found->series.count = len > 0 ? found->series.count + 1 : 1;
    if (found->series.count > found->constants.count)
        found->constants = found->series;
}

static void read_define(struct findings *found, const struct directive *define)
{
    struct tokens body = define->rest;
    struct key_source listed = {0};
    if (!define->is_function_like && body.next.kind != C_END && body.next.symbol != '{' &&
        !span_starts(define->name.text, "_"))
        add_constant(found, &define->name);
    for (struct key_source call = take_call(&body); call.count > 0; call = take_call(&body)) {
        if (!define->is_function_like || span_equals(call.name, define->parameters.next.text))
            add_call(&listed, call);
        if (!tokens_skip(&body, ','))
            tokens_skip(&body, ';');
    }
    if (listed.count > found->listed.count) {
        found->list = define->name;
        found->list_has_parameter = define->is_function_like;
        found->listed = listed;
    }
}

/* Counts the lines of code, and those among them that start with a call. */
static void read_lines(struct findings *found, struct tokens tokens)
{
    for (struct directive directive; tokens_remain(&tokens);) {
        if (directive_take(&tokens, &directive)) {
            if (directive.kind == DIRECTIVE_DEFINE)
                read_define(found, &directive);
            continue;
        }
        struct tokens line = tokens;
        tokens_take(&line);
        found->lines++;
        if (line.next.symbol == '(' && !line.next.starts_line) {
            const struct key_source call = take_call(&tokens);
            for (size_t i = 0;
                 call.count > 0 && i < MAX_MACROS && !add_call(&found->macros[i], call);)
                i++;
            found->call_lines += call.count;
        } else {
            tokens_take(&tokens);
        }
        while (tokens.next.kind != C_END && !tokens.next.starts_line)
            tokens_take(&tokens);
    }
}

/* Counts the elements that hold a string. `tokens` are at the initializer's '{'. */
static struct key_source take_elements(struct tokens *tokens, const struct array_head *head)
{
    struct key_source array = {.name = head->name.text, .place = head->name.place};
    tokens_take(tokens);
    for (struct directive directive; tokens_remain(tokens) && !tokens_skip(tokens, '}');) {
        struct key_source element = {.name = array.name, .place = array.place};
        if (directive_take(tokens, &directive))
            continue;
        if (tokens->next.symbol == '{') {
            struct row row = row_split((struct argument){*tokens, 1}, ONLY_BRACES, NULL);
            for (size_t number = 1; number <= row.count; number++)
                add_argument(&element, &row_field(&row, number)->text, number - 1);
            buffer_free(&row.fields);
            tokens_skip_brackets(tokens);
        } else {
            element.strings = tokens_take(tokens).kind == C_STRING;
        }
        element.names = 0; /* in a row, a name is never the key */
        element.count = element.strings != 0;
        if (element.count > 0)
            add_call(&array, element);
    }
    return array;
}

static void find_array(struct findings *found, struct tokens tokens)
{
    struct head_search search = {0};
    while (tokens_remain(&tokens)) {
        struct directive directive;
        struct array_head head;
        if (directive_take(&tokens, &directive) || !head_search_take(&search, &tokens, &head) ||
            head.problem)
            continue;
        const struct key_source array = take_elements(&tokens, &head);
        if (array.count > found->array.count)
            found->array = array;
    }
    head_search_free(&search);
}

/* Finds the first enum that has enumerators, and returns the name to give to --from-enum. A list of
   C's keywords and punctuation can parse as an enum too. Such a list is ruled out because "enum"
   stands alone on its line there. */
static struct key_source find_enum(struct tokens tokens, struct span text)
{
    struct enum_search search = {.wanted = span_of("")};
    struct key_source found = {0};
    if (span_contains(text, "enum ") || span_contains(text, "enum\t") ||
        span_contains(text, "enum{") || span_contains(text, "typedef enum"))
        enum_search_run(&search, tokens);
    size_t index = 0;
    for (const struct enum_definition *next;
         !found.count && (next = enum_search_next(&search, &index));)
        if (next->first_enumerator.kind != C_END)
            found =
                (struct key_source){next->name.len > 0 ? next->name : next->first_enumerator.text,
                                    next->place, .count = 1};
    enum_search_free(&search);
    return found;
}

/* Adds --columns to the advice if the key is not the first argument. The key is the first string or
   name. The exception is a call such as X(IF, "if"), where most of the strings have no spaces, and
   are the better keys. In X(EIO, "i/o error") the name is the key. */
static void add_columns(struct buffer *advice, const struct key_source *calls,
                        const struct settings *settings, const char *value_column)
{
    const uint32_t either = calls->strings | calls->names;
    const bool starts_with_name = either & ~(either - 1) & calls->names;
    uint32_t words = 0;
    for (size_t i = 0; i < MAX_ARGUMENTS; i++)
        words |= calls->words[i] > 0 ? calls->strings & UINT32_C(1) << i : 0;
    const uint32_t text = starts_with_name && words ? words : either;
    const uint32_t fitting = settings->key_type == FKS_STRING ? text : calls->numbers;
    unsigned number = 1;
    while (fitting != 0 && !(fitting >> (number - 1) & 1))
        number++;
    if (number > 1)
        buffer_format(advice, " --columns=%u%s", number, value_column);
}

static void add_option(struct buffer *advice, const char *option, struct span name)
{
    buffer_format(advice, " --%s=%.*s", option, (int)name.len, name.data);
}

/* Adds the options that read the likeliest source of keys, and returns where that source is. */
static struct place advise_on_c(struct buffer *advice, const struct findings *found,
                                const struct key_source *macro,
                                const struct key_source *enumeration,
                                const struct settings *settings)
{
    if (found->array.count > 1 && found->array.count >= macro->count &&
        found->array.count >= found->listed.count) {
        add_option(advice, "from-array", found->array.name);
        add_columns(advice, &found->array, settings, "");
        return found->array.place;
    }
    const char *const value_column = settings->value_type ? ",1" : "";
    if (macro->count > 0 && macro->count >= found->listed.count) {
        add_option(advice, "macro", macro->name);
        add_columns(advice, macro, settings, value_column);
        return macro->place;
    }
    if (found->listed.count > 1) {
        add_option(advice, "list-macro", found->list.text);
        if (!found->list_has_parameter)
            add_option(advice, "macro", found->listed.name);
        add_columns(advice, &found->listed, settings, value_column);
        return found->list.place;
    }
    if (enumeration->count > 0) {
        add_option(advice, "from-enum", enumeration->name);
        return enumeration->place;
    }
    if (found->constants.count > 1)
        add_option(advice, "from-defines", found->constants.name);
    return found->constants.place;
}

bool c_signs_check(struct cursor sample, const struct settings *settings)
{
    struct token_file file = {0};
    const struct tokens tokens = tokens_open_sample(&file, sample);
    const struct key_source enumeration = find_enum(tokens, sample.rest);
    struct findings found = {0};
    read_lines(&found, tokens);
    find_array(&found, tokens);
    struct key_source commonest = found.macros[0];
    for (size_t i = 1; i < MAX_MACROS; i++)
        if (found.macros[i].count > commonest.count)
            commonest = found.macros[i];
    if (commonest.count < 2 || 2 * found.call_lines < found.lines)
        commonest.count = 0;

    struct buffer advice = {0};
    const struct place place = advise_on_c(&advice, &found, &commonest, &enumeration, settings);
    const bool is_c = advice.len > 0;
    if (is_c)
        diag_warning(place, "this looks like C, but each line is read as one key; use%s",
                     buffer_text(&advice));
    if (span_starts(buffer_span(&advice), " --macro") && found.macros[1].count > 0)
        diag_note(place, "other macros are called too, and --macro may be repeated");
    buffer_free(&advice);
    tokens_close(&file);
    return is_c;
}
