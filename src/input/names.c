#include "input/names.h"

enum { MAX_SHOWN_NAMES = 16, FULL_LEN = 200 };

_Static_assert(FULL_LEN + sizeof(struct quotation) + sizeof ",  and 18446744073709551615 more" <=
                   sizeof((struct name_list *)NULL)->text,
               "the last name and the count must fit");

void name_list_add(struct name_list *list, struct span name)
{
    char *const end = list->text + list->shown_len;
    const size_t room = sizeof list->text - list->shown_len;
    list->count++;
    if (list->shown == MAX_SHOWN_NAMES || list->shown_len > FULL_LEN) {
        snprintf(end, room, " and %zu more", list->count - list->shown);
        return;
    }
    snprintf(end, room, "%s%s", list->shown > 0 ? ", " : "", diag_quote(name).text);
    list->shown_len += strlen(end);
    list->shown++;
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
