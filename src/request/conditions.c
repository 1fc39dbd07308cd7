#include "request/conditions.h"

const char *const condition_keywords[] = {"if", "ifdef", "ifndef", "elif", "else", "endif", NULL};

/* These structs hold no spans, because the texts are in string lists, which move in memory as they
   grow. */

struct stored_directive {
    enum condition_kind kind;
    uint32_t branch;
};

struct stored_alternative {
    uint32_t branch;
    struct element_place element;
};

struct condition conditions_at(const struct conditions *conditions, uint32_t index)
{
    const struct stored_directive *const stored = (const void *)conditions->directives.data;
    return (struct condition){stored[index].kind, string_list_at(&conditions->expressions, index),
                              stored[index].branch};
}

static uint32_t alternatives_before(const struct conditions *conditions, uint32_t key)
{
    const uint32_t *const ends = (const void *)conditions->key_ends.data;
    return key > 0 ? ends[key - 1] : 0;
}

uint32_t conditions_alternative_count(const struct conditions *conditions, uint32_t key)
{
    return alternatives_before(conditions, key + 1) - alternatives_before(conditions, key);
}

struct alternative conditions_alternative(const struct conditions *conditions, uint32_t key,
                                          uint32_t index)
{
    const struct stored_alternative *const stored = (const void *)conditions->alternatives.data;
    const uint32_t at = alternatives_before(conditions, key) + index;
    return (struct alternative){stored[at].branch, string_list_at(&conditions->values, at),
                                stored[at].element};
}

void conditions_add(struct conditions *conditions, struct condition condition)
{
    const struct stored_directive stored = {condition.kind, condition.branch};
    buffer_append(&conditions->directives, &stored, sizeof stored);
    string_list_add(&conditions->expressions, condition.expression);
    conditions->count++;
    conditions->branch_count += condition.branch > 0;
}

void conditions_add_alternative(struct conditions *conditions, struct alternative alternative)
{
    const struct stored_alternative stored = {alternative.branch, alternative.element};
    buffer_append(&conditions->alternatives, &stored, sizeof stored);
    string_list_add(&conditions->values, alternative.value);
}

void conditions_end_key(struct conditions *conditions)
{
    const uint32_t end =
        (uint32_t)(conditions->alternatives.len / sizeof(struct stored_alternative));
    buffer_append(&conditions->key_ends, &end, sizeof end);
}

void conditions_free(struct conditions *conditions)
{
    buffer_free(&conditions->directives);
    string_list_free(&conditions->expressions);
    buffer_free(&conditions->alternatives);
    string_list_free(&conditions->values);
    buffer_free(&conditions->key_ends);
    *conditions = (struct conditions){0};
}
