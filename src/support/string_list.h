/* Many strings in one buffer, end to end, each followed by a NUL. All zeros is an empty list. */
#ifndef SUPPORT_STRING_LIST_H
#define SUPPORT_STRING_LIST_H

#include <stdint.h>

#include "support/buffer.h"

struct string_list {
    struct buffer text;
    struct buffer
        starts; /* an array of uint32_t; one more element marks the end of the last string */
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
