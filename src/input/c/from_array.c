/* --from-array: finds the arrays. Each branch of an #if may have its own definition of one. */
#include "input/c/elements.h"
#include "input/c/modes.h"
#include "input/names.h"

struct wanted_array {
    struct span name;
    size_t definition_count;
    struct place place; /* where the last definition is */
    uint32_t branch;    /* the branch of the last definition */
    uint32_t first_entry, end_entry;
};

static void read_definition(struct reader *reader, struct wanted_array *array,
                            const struct array_head *head)
{
    const uint32_t branch = reader->branches.current;
    if (array->definition_count++ > 0 &&
        branches_enclose(&reader->branches, array->branch, branch)) {
        diag_fatal(head->name.place, "%s is ambiguous: it names two arrays",
                   diag_quote(array->name).text);
        diag_note(array->place, "the other is here");
        return;
    }
    array->place = head->name.place;
    array->branch = branch;
    array->first_entry = reader->request->entries.count;
    elements_read(reader, head);
    array->end_entry = reader->request->entries.count;
}

/* A user who names an array expects it to exist. So without --conditional, an #if around the only
   definition is assumed to be true. */
static void settle_array(struct reader *reader, const struct wanted_array *array)
{
    const bool is_assumed = array->definition_count == 1 && !reader->settings->conditional;
    const uint32_t assumed = is_assumed ? array->branch : 0;
    for (uint32_t i = array->first_entry; i < array->end_entry; i++)
        *reader_entry_branch(reader, i) =
            branches_deciding(&reader->branches, *reader_entry_branch(reader, i), assumed);
    subscripts_check_conditions(&reader->subscripts, &reader->branches, assumed);
}

void from_array_read(struct reader *reader)
{
    struct symbols wanted = {0};
    struct name_list others = {0};
    struct array_search search = {0};
    for (struct span names = buffer_span(&reader->settings->arrays); names.len > 0;)
        symbols_add(&wanted, span_next_line(&names), sizeof(struct wanted_array));

    while (tokens_remain(&reader->tokens)) {
        struct directive directive;
        struct array_head head;
        if (reader_take_directive(reader, &directive) ||
            !array_search_take(&search, &reader->tokens, &head))
            continue;
        struct wanted_array *const array = symbols_find(&wanted, head.name.text);
        if (array)
            read_definition(reader, array, &head);
        else
            name_list_add(&others, head.name.text);
    }
    branches_resolve(&reader->branches);

    for (size_t i = 0; i < wanted.count && !diag_stopped(); i++) {
        const struct wanted_array *const array = wanted.records[i];
        if (array->definition_count > 0) {
            settle_array(reader, array);
            continue;
        }
        diag_error((struct place){1, 1}, "no array named %s is defined; there are %s",
                   diag_quote(array->name).text, others.count > 0 ? others.text : "none");
        includes_explain_absence(&reader->includes);
    }
    symbols_free(&wanted);
}
