/* A list of strings that are stored one after another in a single buffer, each followed by a NUL. A
   list that is all zeros is empty. */
#ifndef SUPPORT_STRING_LIST_H
#define SUPPORT_STRING_LIST_H

#include <stdint.h>

#include "support/buffer.h"

struct string_list {
    struct buffer text;
    /* An array of uint32_t. An extra element marks the end of the last string. */
    struct buffer starts;
};

void string_list_add(struct string_list *list, struct span text);
void string_list_remove_last(struct string_list *list);
uint32_t string_list_count(const struct string_list *list);

/* Returns the offset in `text` of each string, or NULL if nothing was ever added. */
const uint32_t *string_list_starts(const struct string_list *list);

/* The result is valid until the next string is added. */
struct span string_list_at(const struct string_list *list, uint32_t index);

void string_list_free(struct string_list *list);

#endif
