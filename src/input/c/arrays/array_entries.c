#include "input/c/arrays/array_entries.h"

#include "syntax/c_syntax.h"

void array_entries_open(struct array_entries *entries, struct reader *reader,
                        const struct elements *elements)
{
    *entries = (struct array_entries){reader,
                                      elements,
                                      settings_columns(reader->settings),
                                      .fields = {reader, .is_row = true},
                                      .overrides.reader = reader,
                                      .first_entry = reader->request->entries.count};
    if (settings_needs_subscripts(reader->settings))
        subscripts_start_array(&reader->subscripts, elements->branch, elements->head->name.place,
                               elements->head->is_unsized && !elements->has_designators);
}

void array_entries_take(struct array_entries *entries, uint32_t index, bool has_key)
{
    struct reader *const reader = entries->reader;
    const struct settings *const settings = reader->settings;
    const struct element *const element = elements_at(entries->elements, index);
    const struct span designator = string_list_at(&entries->elements->designators, index);
    if (has_key)
        fields_add_entry(&entries->fields, &entries->columns, element->place);
    const bool is_entry = has_key && reader_end_entry(reader, element->branch);
    /* With --search-array, the array itself shows that a key has been replaced. */
    if (entries->elements->has_designators && !settings->searched_array)
        overrides_take(&entries->overrides, designator, element->branch, element->place, is_entry);
    if (!settings_needs_subscripts(settings))
        return;

    subscripts_count(&reader->subscripts, designator, element->branch, element->place);
    if (is_entry)
        subscripts_take_entry(&reader->subscripts, &entries->subscript);
    if (is_entry && settings->value_type)
        entries_add_unchecked_value(&reader->request->entries, buffer_span(&entries->subscript),
                                    element->place.line);
}

/* If only the keys are wanted, it is enough that each key is the first value of its row. */
bool array_entries_check_bare(struct array_entries *entries, uint32_t index, bool has_key)
{
    const struct settings *const settings = entries->reader->settings;
    static const struct doubt unknown_type = {
        "this file does not show whether an element is one string or a row of several",
        "put each row in braces"};
    const size_t width = entries->elements->members.width;
    const struct type type = entries->elements->head->type;
    const bool is_harmless =
        width > 0 && (!has_key || index % width == 0) && !settings_needs_subscripts(settings);
    if (width != 1 && !is_harmless)
        diag_fatal(elements_at(entries->elements, index)->place,
                   "cannot tell where this element ends; put each row of the array in braces");
    /* If no member is named, the macros of --search-array make sure that each element is text. */
    const bool is_checked =
        settings->searched_array && c_is_identifier(span_of(settings->searched_array));
    if (!type.is_pointer && !type.is_struct && !type.is_char && settings->key_type == FKS_STRING &&
        !is_checked)
        entries->doubt = &unknown_type;
    return width == 1 || is_harmless;
}

void array_entries_report_assumption(const struct array_entries *entries, size_t field)
{
    const struct entries *const taken = &entries->reader->request->entries;
    if (!entries->doubt || entries->reader->settings->columns || diag_has_errors() ||
        taken->count == entries->first_entry)
        return;
    diag_caution(entries_place(taken, entries->first_entry),
                 "%s, so fksgen assumes that %s is the first key; if that is right, give "
                 "--columns=%zu, and otherwise %s",
                 entries->doubt->cause,
                 diag_quote(string_list_at(&taken->keys, entries->first_entry)).text, field,
                 entries->doubt->remedy);
}

void array_entries_close(struct array_entries *entries)
{
    fields_free(&entries->fields);
    overrides_free(&entries->overrides);
    buffer_free(&entries->subscript);
}
