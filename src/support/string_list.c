#include "support/string_list.h"

static void add_start(struct string_list *list)
{
    const uint32_t start = (uint32_t)list->text.len;
    buffer_append(&list->starts, &start, sizeof start);
}

void string_list_add(struct string_list *list, struct span text)
{
    if (list->starts.len == 0)
        add_start(list);
    buffer_add_span(&list->text, text);
    buffer_add_char(&list->text, '\0');
    add_start(list);
}

void string_list_remove_last(struct string_list *list)
{
    list->starts.len -= sizeof(uint32_t);
    list->text.len = string_list_starts(list)[string_list_count(list)];
}

uint32_t string_list_count(const struct string_list *list)
{
    return list->starts.len > 0 ? (uint32_t)(list->starts.len / sizeof(uint32_t)) - 1 : 0;
}

const uint32_t *string_list_starts(const struct string_list *list)
{
    return (const void *)list->starts.data;
}

struct span string_list_at(const struct string_list *list, uint32_t index)
{
    const uint32_t *const start = &string_list_starts(list)[index];
    return (struct span){list->text.data + start[0], start[1] - start[0] - 1};
}

void string_list_free(struct string_list *list)
{
    buffer_free(&list->text);
    buffer_free(&list->starts);
}
