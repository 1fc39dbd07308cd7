#include "input/c/arrays/array_entries.h"

void array_entries_open(struct array_entries *entries, struct reader *reader,
                        const struct elements *elements)
{
    *entries =
        (struct array_entries){reader, elements, settings_columns(reader->settings),
                               .fields = {reader, .is_row = true}, .overrides.reader = reader};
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
bool array_entries_check_bare(const struct array_entries *entries, uint32_t index, bool has_key)
{
    const size_t width = entries->elements->width;
    const bool is_harmless = width > 0 && (!has_key || index % width == 0) &&
                             !settings_needs_subscripts(entries->reader->settings);
    if (width != 1 && !is_harmless)
        diag_fatal(elements_at(entries->elements, index)->place,
                   "cannot tell where this element ends; put each row of the array in braces");
    return width == 1 || is_harmless;
}

void array_entries_close(struct array_entries *entries)
{
    fields_free(&entries->fields);
    overrides_free(&entries->overrides);
    buffer_free(&entries->subscript);
}
