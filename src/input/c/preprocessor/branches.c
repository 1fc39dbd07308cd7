#include "input/c/preprocessor/branches.h"

#include "input/c/preprocessor/expression.h"

struct branch *branches_at(const struct branches *branches, uint32_t number)
{
    struct branch *const list = (void *)branches->list.data;
    return &list[number];
}

struct span branches_expression(const struct branches *branches, uint32_t number)
{
    return string_list_at(&branches->expressions, number);
}

bool branches_enclose(const struct branches *branches, uint32_t outer, uint32_t inner)
{
    return outer <= inner && inner < branches_at(branches, outer)->end;
}

uint32_t branches_deciding(const struct branches *branches, uint32_t number, uint32_t assumed)
{
    const uint32_t deciding = branches_at(branches, number)->deciding;
    return branches_enclose(branches, deciding, assumed) ? 0 : deciding;
}

static uint32_t add(struct branches *branches, struct branch branch, struct span expression)
{
    buffer_append(&branches->list, &branch, sizeof branch);
    string_list_add(&branches->expressions, expression);
    return branches->count++;
}

void branches_open(struct branches *branches, const struct settings *settings)
{
    *branches = (struct branches){.settings = settings, .first_with_entries = UINT32_MAX};
    add(branches, (struct branch){.end = UINT32_MAX}, span_of(""));
}

void branches_close(struct branches *branches)
{
    buffer_free(&branches->list);
    string_list_free(&branches->expressions);
    symbols_free(&branches->changes);
}

/* Whether `tokens` start with the #define of an include guard. After #ifndef LIMIT, the line
   #define LIMIT 10 gives a default value and is not a guard. That difference matters only with
   --conditional or --from-defines. */
static bool defines_guard(const struct settings *settings, struct tokens tokens, struct span name)
{
    struct directive first;
    if (!directive_take(&tokens, &first) || first.kind != DIRECTIVE_DEFINE ||
        !span_equals(first.name.text, name))
        return false;
    const bool is_default = !first.is_function_like && first.rest.next.kind != C_END &&
                            !span_is(first.rest.next.text, "1");
    return !is_default || (!settings->conditional && settings->define_prefixes.len == 0);
}

static void enter(struct branches *branches, const struct directive *directive, struct tokens after,
                  uint32_t previous)
{
    const struct settings *const settings = branches->settings;
    struct buffer expression = {0};
    struct branch branch = {.place = directive->place,
                            .parent = branches->current,
                            .previous = previous,
                            .group = previous > 0 ? branches_at(branches, previous)->group
                                                  : branches->count,
                            .end = UINT32_MAX,
                            .undefined_name = expression_undefined_name(directive)};
    branch.kind = expression_spell(
        directive, settings->list_macros.len > 0 ? span_of("") : buffer_span(&settings->macros),
        &expression);
    branch.may_be_guard =
        branch.undefined_name.len > 0 && defines_guard(settings, after, branch.undefined_name);
    branches->current = add(branches, branch, buffer_span(&expression));
    buffer_free(&expression);
    if (++branches->depth > CONDITIONS_MAX_NESTING && settings->conditional)
        diag_fatal(directive->place, "this #if is nested too deeply: the limit is %d levels",
                   CONDITIONS_MAX_NESTING);
}

/* Ends the current branch, and returns its number. Returns 0 if no branch was open. */
static uint32_t leave(struct branches *branches, const struct directive *directive)
{
    const uint32_t number = branches->current;
    struct branch *const branch = branches_at(branches, number);
    const bool follows_else = branch->kind == CONDITION_ELSE && directive->kind == DIRECTIVE_ELSE;
    if (branches->settings->conditional && (number == 0 || follows_else))
        diag_fatal(directive->place, "this #%.*s %s", (int)directive->keyword.len,
                   directive->keyword.data, follows_else ? "follows an #else" : "has no #if");
    if (number > 0) {
        branch->end = branches->count;
        branches->current = branch->parent;
        branches->depth--;
    }
    return number;
}

static struct argument body_of(const struct directive *define)
{
    struct argument body = {define->rest, 0};
    for (struct tokens rest = define->rest; rest.next.kind != C_END; body.len++)
        tokens_take(&rest);
    return body;
}

static bool has_same_body(const struct change *change, const struct directive *define)
{
    struct argument left = change->body;
    struct argument right = body_of(define);
    bool is_same = left.len == right.len;
    for (; is_same && left.len > 0; left.len--)
        is_same = span_equals(tokens_take(&left.tokens).text, tokens_take(&right.tokens).text);
    return is_same;
}

/* Whether a directive leaves its macro as it was: it is a #define with the text that the macro is
   sure to have, or an #undef just before such a #define. */
static bool changes_nothing(const struct branches *branches, const struct change *change,
                            struct directive directive, struct tokens after)
{
    if (directive.kind == DIRECTIVE_UNDEF && !directive_take(&after, &directive))
        return false;
    return directive.kind == DIRECTIVE_DEFINE && span_equals(directive.name.text, change->name) &&
           change->is_defined && !directive.is_function_like &&
           branches_enclose(branches, change->branch, branches->current) &&
           has_same_body(change, &directive);
}

static void add_change(struct branches *branches, const struct directive *directive,
                       struct tokens after)
{
    struct change *const change =
        symbols_add(&branches->changes, directive->name.text, sizeof *change);
    if (changes_nothing(branches, change, *directive, after))
        return;
    change->first = change->first.line > 0 ? change->first : directive->place;
    change->last = directive->place;
    change->branch = branches->current;
    change->is_defined = directive->kind == DIRECTIVE_DEFINE && !directive->is_function_like;
    change->body = body_of(directive);
    const struct change_line line = {directive->place, branches->current};
    if (!branches->is_after_output)
        change->last_before_output = line;
    else if (change->first_after_output.place.line == 0)
        change->first_after_output = line;
}

void branches_follow(struct branches *branches, const struct directive *directive,
                     struct tokens after)
{
    if (directive->kind == DIRECTIVE_IF) {
        enter(branches, directive, after, 0);
    } else if (directive->kind == DIRECTIVE_ELSE || directive->kind == DIRECTIVE_ENDIF) {
        const uint32_t previous = leave(branches, directive);
        if (previous > 0 && directive->kind == DIRECTIVE_ELSE)
            enter(branches, directive, after, previous);
    } else if ((directive->kind == DIRECTIVE_DEFINE || directive->kind == DIRECTIVE_UNDEF) &&
               (branches->settings->conditional || settings_reads_array(branches->settings))) {
        add_change(branches, directive, after);
    }
}

void branches_hold_entry(struct branches *branches)
{
    if (branches->current < branches->first_with_entries)
        branches->first_with_entries = branches->current;
    if (branches->current > branches->last_with_entries)
        branches->last_with_entries = branches->current;
}

static bool is_never_taken(const struct branches *branches, uint32_t number)
{
    for (; number > 0; number = branches_at(branches, number)->parent)
        if (span_is(branches_expression(branches, number), "0"))
            return true;
    return false;
}

/* Returns the outermost branch around `number` that does not also enclose `other`. */
static uint32_t outermost_apart(const struct branches *branches, uint32_t number, uint32_t other)
{
    while (!branches_enclose(branches, branches_at(branches, number)->parent, other))
        number = branches_at(branches, number)->parent;
    return number;
}

bool branches_exclude_each_other(const struct branches *branches, uint32_t earlier, uint32_t later)
{
    if (is_never_taken(branches, earlier) || is_never_taken(branches, later))
        return true;
    const uint32_t left = outermost_apart(branches, earlier, later);
    const uint32_t right = outermost_apart(branches, later, earlier);
    return left != right &&
           branches_at(branches, left)->group == branches_at(branches, right)->group;
}

/* Takes tokens off `*code` up to the next macro that the file changes. Returns NULL at the end. */
static const struct change *next_change(const struct branches *branches, struct span *code)
{
    const struct change *change = NULL;
    while (!change && code->len > 0)
        change = symbols_find(&branches->changes, c_token_take(code, C_WITH_CXX).source);
    return change;
}

const struct change *branches_latest_change(const struct branches *branches, struct span code)
{
    const struct change *latest = NULL;
    for (const struct change *change; (change = next_change(branches, &code)) != NULL;)
        if (!latest || change->last.line > latest->last.line)
            latest = change;
    return latest;
}

struct change_between branches_change_between(const struct branches *branches, struct span code,
                                              uint32_t line)
{
    for (const struct change *change; (change = next_change(branches, &code)) != NULL;) {
        const bool is_later = change->last_before_output.place.line > line;
        const struct change_line found =
            is_later ? change->last_before_output : change->first_after_output;
        if (is_later || (found.place.line > 0 && found.place.line < line))
            return (struct change_between){change, found.place, is_later,
                                           branches_at(branches, found.branch)->deciding > 0};
    }
    return (struct change_between){0};
}

/* Whether the branch is an include guard. A branch that looks like a guard but leaves some entries
   outside may be meant as a condition. */
static bool is_guard(const struct branches *branches, uint32_t number)
{
    const struct branch *const branch = branches_at(branches, number);
    return branch->may_be_guard &&
           ((branches_enclose(branches, number, branches->first_with_entries) &&
             branches_enclose(branches, number, branches->last_with_entries)) ||
            (branch->parent == 0 && !branches->settings->conditional));
}

/* Whether the branch is compiled whenever its parent is. */
static bool is_always_taken(const struct branches *branches, uint32_t number)
{
    const struct branch *const branch = branches_at(branches, number);
    if (branch->kind == CONDITION_ELSE)
        return branches_at(branches, branch->previous)->kind == CONDITION_IF &&
               span_is(branches_expression(branches, branch->previous), "0");
    return is_guard(branches, number) ||
           (branch->kind == CONDITION_IF &&
            expression_is_true(branches_expression(branches, number)));
}

void branches_resolve(struct branches *branches)
{
    if (branches->current > 0 && branches->settings->conditional)
        diag_fatal(branches_at(branches, branches->current)->place, "this branch has no #endif");
    for (uint32_t number = 1; number < branches->count; number++) {
        struct branch *const branch = branches_at(branches, number);
        const struct branch *const parent = branches_at(branches, branch->parent);
        const struct change *const change =
            branches_latest_change(branches, branches_expression(branches, number));
        branch->deciding = is_always_taken(branches, number) ? parent->deciding : number;
        branch->tests_redefined_macro =
            parent->tests_redefined_macro ||
            branches_at(branches, branch->previous)->tests_redefined_macro ||
            (branch->deciding == number && change && change->last.line > branch->place.line);
    }
}

uint32_t branches_add_test(struct branches *branches, struct span name, struct place place)
{
    const uint32_t number = branches->count;
    return add(branches,
               (struct branch){.kind = CONDITION_IFDEF,
                               .place = place,
                               .end = number + 1,
                               .deciding = number,
                               .is_added = true},
               name);
}
