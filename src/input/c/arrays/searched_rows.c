/* --search-array: makes an entry of each element that has a key. */
#include <stdlib.h>

#include "input/c/arrays/advice.h"
#include "input/c/arrays/array_entries.h"
#include "input/c/arrays/key_finder.h"
#include "support/memory.h"

/* Checks a row against the struct's definition. If the key's field were not the member that the
   user has named, the macros would compare each query with some other text, and find nothing. */
static void check_member(const struct array_entries *entries, const struct key_finder *finder,
                         const struct element *row)
{
    if (finder->member.len == 0 && entries->elements->width != 1) {
        diag_fatal(row->place, "this element is a row, so say which of its members is the key");
        advice_give_search(entries->elements, finder->field, row->place);
    }
    const struct span name = span_take_word(span_drop(finder->member, 1));
    struct span members = buffer_span(&entries->elements->members);
    for (size_t number = 1; members.len > 0 && !diag_stopped(); number++) {
        if (span_equals(span_next_line(&members), name) && number != finder->field &&
            key_finder_has_literal(row, number) && key_finder_has_literal(row, finder->field)) {
            diag_fatal(row->place, "the keys would come from field %zu, but %s is field %zu",
                       finder->field, diag_quote(name).text, number);
            diag_note(row->place, "give --columns=%zu", number);
        }
    }
}

static void read_element(struct array_entries *entries, struct key_finder *finder, uint32_t index)
{
    const struct element *const element = elements_at(entries->elements, index);
    const struct argument text = argument_without_casts(element->text);
    const bool is_first_key = !finder->has_first_path;
    const struct found_key found = key_finder_find(finder, index);
    const bool has_key = found.literal.len > 0;
    if (found.problem) {
        elements_refuse(element->place, found.problem);
        if (found.is_cut_short)
            includes_advise_preprocessor(&entries->reader->includes, element->place);
        else if (found.may_be_macro)
            includes_advise_expansion(&entries->reader->includes, element->place);
    } else if (has_key && argument_is_string(&text)) {
        array_entries_check_bare(entries, index, true);
    } else if (has_key && is_first_key && text.tokens.next.symbol == '{') {
        check_member(entries, finder, element);
    }
    if (diag_stopped())
        return;
    entries->fields.chosen[KEY_COLUMN] = found.literal;
    array_entries_take(entries, index, has_key);
    if (has_key && span_count(buffer_span(&entries->fields.text), '\0') > 0)
        diag_error(element->place, "this key has a NUL inside it, but --search-array compares only "
                                   "the text before the first NUL");
}

void searched_rows_read(struct array_entries *entries)
{
    const struct settings *const settings = entries->reader->settings;
    const struct column column = entries->columns.chosen[KEY_COLUMN];
    /* A name in --columns takes the place of the member, when designators are matched. */
    char *const member =
        column.number == 0
            ? memory_format(".%.*s", (int)column.name.len, column.name.data)
            : memory_format("%s", settings->searched_array + settings_searched_name(settings).len);
    struct key_finder finder =
        key_finder_open(entries->elements, &entries->reader->branches, span_of(member),
                        settings->columns ? column.number : 0);
    for (uint32_t i = 0; i < entries->elements->count && !diag_stopped(); i++)
        read_element(entries, &finder, i);
    key_finder_close(&finder);
    free(member);
}
