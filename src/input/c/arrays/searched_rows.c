/* --search-array: makes an entry of each element that has a key. */
#include <stdlib.h>

#include "input/c/arrays/advice.h"
#include "input/c/arrays/array_entries.h"
#include "input/c/arrays/key_finder.h"
#include "support/memory.h"

/* The last element has no literal for its key. Such an element usually marks the end of the array,
   but a name can also stand for a key. */
static void check_last(const struct reader *reader, struct found_key found, struct place place)
{
    const struct change *const macro = symbols_find(&reader->branches.changes, found.name);
    const bool is_null =
        macro && macro->first.line == macro->last.line && argument_is_all_null(macro->body);
    if (found.is_empty && !reader->settings->skip_empty)
        diag_caution(place, "fksgen assumes that this last row marks the end, and that \"\" is not "
                            "a key; if that is right, give --skip-empty");
    else if (!found.is_empty && found.name.len > 0 && !is_null)
        diag_caution(
            place,
            "fksgen assumes that this last row marks the end, and that %s is not a key; if that is "
            "right, give --exclude=%.*s, and otherwise write the key as a literal",
            diag_quote(found.name).text, (int)found.name.len, found.name.data);
}

static void report_key_problem(struct array_entries *entries, struct found_key found,
                               uint32_t index)
{
    const struct reader *const reader = entries->reader;
    const struct place place = elements_at(entries->elements, index)->place;
    struct span name = found.name;
    if (found.is_keyless && !found.is_empty && name.len > 0 &&
        entries_exclude(&reader->request->entries, reader->settings, NULL, &name, place))
        return;
    if (found.is_keyless && index + 1 == entries->elements->count) {
        check_last(reader, found, place);
        return;
    }
    elements_refuse(place, found.problem);
    if (found.is_cut_short)
        includes_advise_preprocessor(&reader->includes, place);
    else if (name.len > 0)
        includes_advise_expansion(&reader->includes, place);
}

static void read_searched_element(struct array_entries *entries, struct key_finder *finder,
                                  uint32_t index)
{
    const struct element *const element = elements_at(entries->elements, index);
    const struct argument text = argument_without_casts(element->text);
    const struct found_key found = key_finder_find(finder, index);
    const bool has_key = found.literal.len > 0;
    if (found.problem) {
        report_key_problem(entries, found, index);
    } else if (has_key && argument_is_string(&text)) {
        array_entries_check_bare(entries, index, true);
    } else if (has_key && text.tokens.next.symbol == '{' && finder->member.len == 0 &&
               entries->elements->members.width != 1) {
        diag_fatal(element->place, "this element is a row, so say which of its members is the key");
        advice_give_search(entries->elements, finder->field, element->place);
    }
    if (diag_stopped())
        return;
    entries->fields.chosen[KEY_COLUMN] = found.literal;
    array_entries_take(entries, index, has_key);
    if (has_key && span_count(buffer_span(&entries->fields.text), '\0') > 0)
        diag_error(element->place, "this key has a NUL inside it, but --search-array compares only "
                                   "the text before the first NUL");
}

/* `path` leads from an element to its text, as in ".name" or ".names[0]". */
static enum element_texts texts_of(const struct array_entries *entries, struct span path)
{
    const struct members *const members = &entries->elements->members;
    const struct member *const member =
        members->are_certain ? symbols_find(&members->list, span_drop(path, 1)) : NULL;
    struct type type = member ? member->type : (struct type){0};
    if (path.len == 0) {
        type = entries->elements->head->type;
        type.dimensions--;
    }
    if (type.dimensions == 1 && !type.is_pointer && !type.is_struct)
        return TEXTS_ARE_CHAR_ARRAYS;
    /* In C++, a member of an unknown type may be an object that converts itself to a pointer. The
       file's name is compared in its exact letter case, because .C means C++. */
    const char *const file = entries->reader->request->path;
    const bool is_c = file && span_ends(span_of(file), ".c");
    const bool is_plain = span_find_any(path, "[(-") == path.len && (type.is_pointer || is_c);
    return is_plain ? TEXTS_ARE_IN_MEMBERS : TEXTS_ARE_ANYWHERE;
}

void searched_rows_read(struct array_entries *entries)
{
    static const struct doubt unknown_field = {
        "this file does not show which string of a row is the member",
        "the number of the member's field"};
    const struct settings *const settings = entries->reader->settings;
    const struct column column = entries->columns.chosen[KEY_COLUMN];
    /* A name in --columns takes the place of the member, when designators are matched. */
    char *const member = column.number == 0
                             ? memory_format(".%.*s", (int)column.name.len, column.name.data)
                             : memory_format("%s", settings_searched_member(settings));
    struct key_finder finder =
        key_finder_open(entries->elements, span_of(member), settings->columns ? column.number : 0);
    for (uint32_t i = 0; i < entries->elements->count && !diag_stopped(); i++)
        read_searched_element(entries, &finder, i);
    const enum element_texts texts = texts_of(entries, span_of(settings_searched_member(settings)));
    if (texts > entries->reader->subscripts.texts)
        entries->reader->subscripts.texts = texts;
    if (finder.is_guess)
        entries->doubt = &unknown_field;
    array_entries_report_assumption(entries, finder.field);
    key_finder_close(&finder);
    free(member);
}
