#include "input/names.h"

void name_list_add(struct name_list *list, struct span name)
{
    const size_t used = strlen(list->text);
    const size_t room = sizeof list->text - used;
    if (!span_ends((struct span){list->text, used}, "..."))
        snprintf(list->text + used, room, "%s%s", list->count > 0 ? ", " : "",
                 room > sizeof(struct quotation) + sizeof ", , ..." ? diag_quote(name).text
                                                                    : "...");
    list->count++;
}

/* A spreadsheet's headings may hold line breaks and no-break spaces. */
static struct span skip_blanks(struct span text)
{
    for (text = span_trim_left(text); span_starts(text, "\xc2\xa0");)
        text = span_trim_left(span_drop(text, 2));
    return text;
}

enum name_match name_compare(struct span left, struct span right)
{
    if (span_equals(left, right))
        return NAME_IS_EQUAL;
    for (;; left = span_drop(left, 1), right = span_drop(right, 1)) {
        left = skip_blanks(left);
        right = skip_blanks(right);
        if (left.len == 0 || right.len == 0)
            return left.len == right.len ? NAME_IS_ALIKE : NAME_DIFFERS;
        if (to_upper(left.data[0]) != to_upper(right.data[0]))
            return NAME_DIFFERS;
    }
}

bool name_search_offer(struct name_search *search, struct span name)
{
    const enum name_match match = name_compare(search->wanted, name);
    name_list_add(&search->offered, name);
    if (match == search->match && match != NAME_DIFFERS)
        search->rival = search->offered.count;
    if (match <= search->match)
        return false;
    search->number = search->offered.count;
    search->match = match;
    search->rival = 0;
    return true;
}

bool name_search_finish(const struct name_search *search, const char *kind, struct place place)
{
    if (search->match == NAME_DIFFERS)
        diag_fatal(place, "no %s is named %s; there are %s", kind, diag_quote(search->wanted).text,
                   search->offered.count > 0 ? search->offered.text : "none");
    else if (search->rival > 0)
        diag_fatal(place, "%s is ambiguous: it names %ss %zu and %zu",
                   diag_quote(search->wanted).text, kind, search->number, search->rival);
    return search->match != NAME_DIFFERS && search->rival == 0;
}
