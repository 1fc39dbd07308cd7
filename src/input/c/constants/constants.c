#include "input/c/constants/constants.h"

struct event;

struct named_constant {
    struct span name;
    const struct event *next; /* the constant's next event, during the backward pass */
    bool is_gone;             /* a later #undef is always compiled */
    struct place maybe_gone;  /* a later conditional #undef; its line is 0 if there is none */

    bool is_added;
    bool is_kept;
    bool tests_itself;
    uint32_t entry;
    uint32_t branch;              /* the branch of the constant's last entry */
    const struct event *covering; /* the top of the stack that is_everywhere() keeps */
};

/* One #define or #undef of a constant, or one appearance of an enumerator. */
struct event {
    struct named_constant *constant;
    struct place place;
    uint32_t branch;
    bool is_undef;
    /* If this event is compiled, the constant is certainly undefined at the end of the file. */
    bool is_undone;
    struct place maybe_undone; /* a later conditional #undef; its line is 0 if there is none */
    /* A branch of an #if group, or 0. That branch defines the constant, and so does every earlier
       branch of the group. If the group's #else gets this far, the whole group defines it. */
    uint32_t covered;
    const struct event *covering_before;
};

static void add_event(struct constants *constants, struct named_constant *constant,
                      struct place place, bool is_undef)
{
    const struct event event = {.constant = constant,
                                .place = place,
                                .branch = constants->reader->branches.current,
                                .is_undef = is_undef};
    buffer_append(&constants->events, &event, sizeof event);
}

void constants_define(struct constants *constants, const struct token *name)
{
    branches_hold_entry(&constants->reader->branches);
    add_event(constants, symbols_add(&constants->table, name->text, sizeof(struct named_constant)),
              name->place, false);
}

void constants_undefine(struct constants *constants, const struct token *name)
{
    struct named_constant *const constant = symbols_find(&constants->table, name->text);
    if (constant)
        add_event(constants, constant, name->place, true);
}

/* Call this for the events from last to first. It records whether a later #undef removes each
   definition. An #undef that is followed by a new #define in the same branch does not count. */
static void note_later_undefs(const struct branches *branches, struct event *event)
{
    struct named_constant *const constant = event->constant;
    const struct event *const next = constant->next;
    const bool is_reversed =
        next && next->is_undef != event->is_undef && next->branch == event->branch;
    constant->next = event;
    if (!event->is_undef) {
        event->is_undone = constant->is_gone || (is_reversed && next->is_undone);
        event->maybe_undone = constant->maybe_gone;
        return;
    }
    event->is_undone = !is_reversed || next->is_undone;
    if (event->is_undone && branches_at(branches, event->branch)->deciding == 0)
        constant->is_gone = true;
    else if (event->is_undone)
        constant->maybe_gone = event->place;
}

/* Returns the branch that decides whether the constant is defined. After #ifndef NAME and #define
   NAME, the constant is defined either way, so that #ifndef does not count. */
static uint32_t deciding_branch(const struct constants *constants, const struct event *event)
{
    const struct branches *const branches = &constants->reader->branches;
    const struct branch *const branch = branches_at(branches, event->branch);
    const bool is_default = constants->reader->settings->define_prefixes.len > 0 &&
                            span_equals(branch->undefined_name, event->constant->name);
    return branches_deciding(branches, is_default ? branch->parent : event->branch,
                             constants->given_branch);
}

static void add_constant_entry(struct constants *constants, const struct event *event,
                               uint32_t branch, struct buffer *text)
{
    struct reader *const reader = constants->reader;
    struct entries *const entries = &reader->request->entries;
    struct named_constant *const constant = event->constant;
    constant->is_added = true;
    constant->branch = branch;
    constant->entry = entries->count;
    text->len = 0;
    buffer_add_span(text, constant->name);
    if (!token_decode_names(text, event->place))
        return;
    const bool had_errors = diag_has_errors();
    entries_add_key(entries, reader->settings, buffer_span(text), event->place);
    if (reader->settings->key_type != FKS_STRING && diag_has_errors() && !had_errors)
        diag_note(event->place, "the keys are the constants' names; to go from a number to its "
                                "name, give --reverse and a --value-type in place of --key-type");
    if (reader->settings->value_type) {
        if (!settings_has_text_values(reader->settings)) {
            text->len = 0;
            buffer_add_span(text, constants->qualifier);
            buffer_add_span(text, constant->name);
        }
        entries_add_unchecked_value(entries, buffer_span(text), event->place.line);
    }
    constant->is_kept = reader_end_entry(reader, branch);
}

/* Whether the constant is now known to be defined in every configuration. That is so if it is
   defined in every branch of an #if group that has an #else, and the same holds for each group
   around that one. */
static bool is_everywhere(const struct constants *constants, struct event *event, uint32_t number)
{
    const struct branches *const branches = &constants->reader->branches;
    const struct event **const top = &event->constant->covering;
    while (!branches_enclose(branches, number, constants->given_branch)) {
        const struct branch *const branch = branches_at(branches, number);
        while (branch->previous > 0 && *top && (*top)->covered > branch->previous &&
               (*top)->covered != number)
            *top = (*top)->covering_before;
        if (branch->previous > 0 && (!*top || (*top)->covered != branch->previous))
            return false;
        if (branch->kind != CONDITION_ELSE) {
            event->covered = number;
            event->covering_before = *top;
            *top = event;
            return false;
        }
        number = branches_at(branches, branch->parent)->deciding;
    }
    return true;
}

static void warn_of_undef(const struct event *event, bool is_conditional)
{
    diag_warning(event->maybe_undone, "%s stays a key, although this #undef may remove it",
                 diag_quote(event->constant->name).text);
    diag_note(event->maybe_undone, "%s lets the compiler decide whether it is a key",
              is_conditional ? "naming this file with --include" : "--conditional");
}

static void add_once(struct constants *constants, struct event *event, struct buffer *text)
{
    struct named_constant *const constant = event->constant;
    const uint32_t branch = deciding_branch(constants, event);
    if (!constant->is_added) {
        add_constant_entry(constants, event, branch, text);
        if (constant->is_kept && event->maybe_undone.line > 0)
            warn_of_undef(event, false);
    }
    if (constant->is_kept && is_everywhere(constants, event, branch))
        *reader_entry_branch(constants->reader, constant->entry) = 0;
}

/* The output repeats the conditions after the whole header has been included. If the header has
   changed a tested macro by then, the result could be different. In that case the output tests
   whether the constant itself is defined. */
static void add_alternative(struct constants *constants, const struct event *event,
                            struct buffer *text)
{
    struct reader *const reader = constants->reader;
    struct named_constant *const constant = event->constant;
    uint32_t branch = deciding_branch(constants, event);
    if (constant->tests_itself ||
        (constant->is_added &&
         (!constant->is_kept || branches_enclose(&reader->branches, constant->branch, branch))))
        return;
    constant->tests_itself = (event->maybe_undone.line > 0 ||
                              branches_at(&reader->branches, branch)->tests_redefined_macro) &&
                             reader->settings->define_prefixes.len > 0 &&
                             reader_precedes_output(reader);
    if (constant->tests_itself)
        branch = branches_add_test(&reader->branches, constant->name, event->place);
    add_constant_entry(constants, event, branch, text);
    if (constant->is_kept && event->maybe_undone.line > 0 && !constant->tests_itself)
        warn_of_undef(event, true);
}

/* Warns if a key looks like an include guard. Only a guard that is defined as 1 can be a key,
   because a macro without a body is never one. */
static void warn_of_guard(const struct constants *constants, const struct event *event)
{
    const struct branch *const branch = branches_at(&constants->reader->branches, event->branch);
    if (event->constant->is_kept && branch->may_be_guard && branch->deciding != event->branch &&
        span_equals(branch->undefined_name, event->constant->name) &&
        (span_ends(event->constant->name, "_H") || span_contains(event->constant->name, "_H_") ||
         span_contains(event->constant->name, "INCLUDED")))
        diag_warning(event->place, "%s is a key, but looks like an include guard; see --exclude",
                     diag_quote(event->constant->name).text);
}

void constants_finish(struct constants *constants)
{
    const bool is_conditional = constants->reader->settings->conditional;
    struct event *const events = (void *)constants->events.data;
    const size_t count = constants->events.len / sizeof *events;
    struct buffer text = {0};
    for (size_t i = count; i > 0; i--)
        note_later_undefs(&constants->reader->branches, &events[i - 1]);
    for (size_t i = 0; i < count && !diag_stopped(); i++) {
        if (events[i].is_undef || events[i].is_undone)
            continue;
        if (is_conditional)
            add_alternative(constants, &events[i], &text);
        else
            add_once(constants, &events[i], &text);
        warn_of_guard(constants, &events[i]);
    }
    buffer_free(&text);
    buffer_free(&constants->events);
    symbols_free(&constants->table);
}
