#include "input/c/preprocessor/macros.h"

#include <stdlib.h>

#include "support/memory.h"

/* A mention is a use of a name in the body of a #define. The mentions of each name form a linked
   list, from the last to the first. */
struct mention {
    struct macro *in;
    size_t previous;
};

struct macro *macros_named(struct macros *macros, struct span name)
{
    return symbols_add(&macros->table, name, sizeof(struct macro));
}

static void add_mention(struct macros *macros, struct macro *named, struct macro *in)
{
    const struct mention mention = {in, named->last_mention};
    buffer_append(&macros->mentions, &mention, sizeof mention);
    named->last_mention = macros->mentions.len / sizeof mention;
}

void macros_define(struct macros *macros, const struct directive *directive)
{
    struct macro *const macro = macros_named(macros, directive->name.text);
    struct tokens parameters = directive->parameters;
    bool has_parameters = false;
    for (struct span name; directive_next_parameter(&parameters, &name); has_parameters = true)
        macros_named(macros, name)->parameter_line = directive->place.line;
    macro->is_function_like = directive->is_function_like;
    macro->calls_parameter = false;
    macro->calls_in_body = 0;

    for (struct tokens body = directive->rest; body.next.kind != C_END;) {
        const struct token token = tokens_take(&body);
        if (token.kind != C_NAME)
            continue;
        struct macro *const named = macros_named(macros, token.text);
        const bool is_parameter = named->parameter_line == directive->place.line;
        if (!is_parameter)
            add_mention(macros, named, macro);
        if (body.next.symbol != '(' || is_parameter != has_parameters)
            continue;
        macro->calls_parameter = is_parameter;
        macro->calls_in_body++;
        if (!named->list) {
            named->list = macro;
            named->list_place = token.place;
            named->is_list_parameter = is_parameter;
        }
    }
}

void macros_use(struct macros *macros, const struct token *name, bool is_call)
{
    struct macro *const macro =
        is_call ? macros_named(macros, name->text) : symbols_find(&macros->table, name->text);
    if (!macro)
        return;
    macro->call_count += is_call;
    if (macro->first_use.line == 0)
        macro->first_use = name->place;
}

static void report_forwarder(const struct macro *macro)
{
    diag_warning(macro->first_use,
                 "%s expands to %s, but macros are not expanded, so its entries "
                 "are left out",
                 diag_quote(macro->name).text, diag_quote(macro->reaches->name).text);
    if (macro->is_function_like)
        diag_note(macro->first_use, "if it passes its arguments on unchanged, add --macro=%.*s",
                  (int)macro->name.len, macro->name.data);
}

/* A breadth-first search, from the macros of --macro to the macros whose bodies mention them. */
void macros_report_forwarding(struct macros *macros, const struct includes *includes)
{
    const struct settings *const settings = &includes->request->settings;
    const struct mention *const mentions = (const void *)macros->mentions.data;
    void **const queue = memory_array(macros->table.count, sizeof(void *));
    size_t queued = 0;
    struct place reported = WHOLE_FILE;
    for (struct span rest = buffer_span(&settings->macros); rest.len > 0;) {
        struct macro *const wanted = symbols_find(&macros->table, span_next_line(&rest));
        if (wanted && !wanted->reaches)
            wanted->reaches = queue[queued++] = wanted;
    }
    for (size_t i = 0; i < queued; i++) {
        const struct macro *const macro = queue[i];
        if (macro->reaches != macro && macro->first_use.line > 0) {
            report_forwarder(macro);
            reported = macro->first_use;
        }
        for (size_t at = macro->last_mention; at > 0; at = mentions[at - 1].previous) {
            struct macro *const user = mentions[at - 1].in;
            if (!user->reaches) {
                user->reaches = macro->reaches;
                queue[queued++] = user;
            }
        }
    }
    if (reported.line > 0)
        includes_advise_preprocessor(includes, reported);
    free(queue);
}

/* `rank` gives 2 for a likely name, 1 for a possible one, and otherwise 0. */
static struct name_list list_names(const struct macros *macros,
                                   unsigned (*rank)(const struct macro *macro))
{
    struct name_list list = {0};
    for (unsigned wanted = 2; wanted > 0; wanted--) {
        for (size_t i = 0; i < macros->table.count; i++) {
            const struct macro *const macro = macros->table.records[i];
            if (rank(macro) == wanted)
                name_list_add(&list, macro->name);
        }
    }
    return list;
}

static unsigned rank_as_called(const struct macro *macro)
{
    return macro->call_count > 1 ? 2 : macro->call_count == 1;
}

static unsigned rank_as_list(const struct macro *macro)
{
    return (unsigned)macro->calls_parameter + (macro->calls_in_body > 1);
}

struct name_list macros_called(const struct macros *macros)
{
    return list_names(macros, rank_as_called);
}

struct name_list macros_lists(const struct macros *macros)
{
    return list_names(macros, rank_as_list);
}

void macros_free(struct macros *macros)
{
    symbols_free(&macros->table);
    buffer_free(&macros->mentions);
}
