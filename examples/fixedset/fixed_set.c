#include "fixed_set.h"

#include <stdlib.h>

enum fks_status fixed_set_initialize(struct fixed_set *set, const int32_t *numbers, uint32_t count)
{
    *set = (struct fixed_set){.numbers = calloc((size_t)count + 1, sizeof *set->numbers)};
    if (!set->numbers)
        return FKS_NO_MEMORY;
    for (uint32_t i = 0; i < count; i++)
        set->numbers[i] = (uint32_t)numbers[i];
    const struct fks_keys keys = {.type = FKS_INT32, .count = count, .numbers = set->numbers};
    return fks_build(&set->table, &keys, &(struct fks_options){.layout = FKS_COMPACT});
}

bool fixed_set_contains(const struct fixed_set *set, int32_t number)
{
    return fks_table_search(&set->table, (struct fks_key){.number = (uint32_t)number}) !=
           FKS_NO_SLOT;
}

void fixed_set_free(struct fixed_set *set)
{
    fks_table_free(&set->table);
    free(set->numbers);
}
