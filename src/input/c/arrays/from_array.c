/* --from-array and --search-array: finds the arrays. Each branch of an #if may have its own
   definition of one. */
#include "input/c/arrays/array_entries.h"
#include "input/c/modes.h"
#include "input/c/preprocessor/copied_code.h"
#include "input/names.h"

struct wanted_array {
    struct span name;
    size_t definition_count;
    struct place place; /* where the last definition is */
    uint32_t branch;    /* the branch of the last definition */
    uint32_t first_entry, end_entry;
    struct array_head other; /* the first other variable of this name, if it has a `problem` */
};

static void read_elements(struct reader *reader, const struct array_head *head,
                          const struct types *types)
{
    struct elements elements = elements_split(reader, head, types);
    struct array_entries entries;
    array_entries_open(&entries, reader, &elements);
    if (!diag_stopped())
        (reader->settings->searched_array ? searched_rows_read : copied_rows_read)(&entries);
    array_entries_close(&entries);
    elements_free(&elements);
}

static void read_array_definition(struct reader *reader, struct wanted_array *array,
                                  const struct array_head *head, const struct types *types)
{
    const uint32_t branch = reader->branches.current;
    if (array->definition_count++ > 0 &&
        branches_enclose(&reader->branches, array->branch, branch)) {
        diag_fatal(head->name.place, "%s is ambiguous: it names two arrays; rename one of them",
                   diag_quote(array->name).text);
        diag_note(array->place, "the other is here");
        return;
    }
    if (head->type.container == OTHER_CONTAINER && settings_needs_subscripts(reader->settings)) {
        diag_fatal(head->name.place,
                   "%s is neither a built-in array nor a std::array, so it has no subscripts that "
                   "fksgen can use",
                   diag_quote(array->name).text);
        diag_note(head->name.place, "--from-array reads its keys if there is no --value-type, and "
                                    "its keys and values with --columns=1,2");
        return;
    }
    array->place = head->name.place;
    reader->array_line = head->name.place.line;
    array->branch = branch;
    array->first_entry = reader->request->entries.count;
    read_elements(reader, head, types);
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
    subscripts_finish(reader, assumed);
}

/* The values that --columns chooses are copied to the output, just as designators are. */
static void check_values(const struct reader *reader)
{
    const struct entries *const entries = &reader->request->entries;
    const struct settings *const settings = reader->settings;
    if (!settings->value_type || settings_has_subscripts(settings) ||
        settings_has_text_values(settings))
        return;
    for (uint32_t i = 0; i < entries->count && !diag_has_errors(); i++)
        copied_code_check(reader, string_list_at(&entries->values, i), entries_place(entries, i));
}

static void report_missing_array(const struct reader *reader, const struct wanted_array *array,
                                 const struct name_list *others)
{
    if (array->other.problem) {
        diag_error(
            array->other.name.place,
            "%s %s; fksgen reads only a built-in array or a standard container, with a list in "
            "braces such as {\"get\", \"put\"}",
            diag_quote(array->name).text, array->other.problem);
        return;
    }
    diag_error((struct place){1, 1}, "no array named %s is defined; there are %s",
               diag_quote(array->name).text, others->count > 0 ? others->text : "none");
    includes_explain_absence(&reader->includes);
}

void from_array_read(struct reader *reader)
{
    struct symbols wanted = {0};
    struct name_list others = {0};
    struct head_search search = {0};
    for (struct span names = buffer_span(&reader->settings->arrays); names.len > 0;)
        symbols_add(&wanted, span_next_line(&names), sizeof(struct wanted_array));
    if (reader->settings->searched_array)
        symbols_add(&wanted, settings_searched_name(reader->settings), sizeof(struct wanted_array));

    while (tokens_remain(&reader->tokens)) {
        struct directive directive;
        struct array_head head;
        if (reader_take_directive(reader, &directive) ||
            !head_search_take(&search, &reader->tokens, &head))
            continue;
        struct wanted_array *const array = symbols_find(&wanted, head.name.text);
        if (array && !head.problem)
            read_array_definition(reader, array, &head, &search.types);
        else if (array && !array->other.problem)
            array->other = head;
        else if (!head.problem)
            name_list_add(&others, head.name.text);
    }
    branches_resolve(&reader->branches);

    for (size_t i = 0; i < wanted.count && !diag_stopped(); i++) {
        const struct wanted_array *const array = wanted.records[i];
        if (array->definition_count > 0)
            settle_array(reader, array);
        else
            report_missing_array(reader, array, &others);
    }
    check_values(reader);
    head_search_free(&search);
    symbols_free(&wanted);
}
