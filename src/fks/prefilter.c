#include "fks/prefilter.h"

#include "fks/arithmetic.h"

enum {
    MIN_ROWS = 64,
    /* At most one key in this many may find its bit already set. */
    KEYS_PER_CLASH = 10,
};

static uint32_t rows_for(uint32_t key_count)
{
    /* Sixteen bits a key at least, and more for the smallest sets, where it costs little. */
    uint32_t rows = MIN_ROWS;
    while (rows < FKS_MAX_FILTER_ROWS && (rows < 256 ? rows < 4 * key_count : 2 * rows < key_count))
        rows *= 2;
    return rows;
}

void fks_prefilter_build(struct fks_prefilter *filter, const struct fks_keys *keys)
{
    *filter = (struct fks_prefilter){.case_bit = keys->ignore_case ? 0x20 : 0};
    if (keys->type != FKS_STRING || keys->count > 4 * FKS_MAX_FILTER_ROWS)
        return;

    /* Misses tend to look like the keys, so the keys that clash with an earlier one show how
       many misses would pass: about twice their share. */
    const uint32_t row_count = rows_for(keys->count);
    uint32_t clashes = 0;
    uint32_t entered = 0;
    for (uint32_t i = 0; i < keys->count; i++) {
        const struct fks_key key = fks_key_at(keys, i);
        if (key.len == 0)
            continue;
        uint32_t *const row =
            &filter->rows[phf_filter_row(key.bytes, key.len, filter->case_bit, row_count)];
        const uint32_t bit = UINT32_C(1) << phf_filter_bit(key.bytes, key.len);
        clashes += (*row & bit) != 0;
        entered++;
        *row |= bit;
    }
    if (entered > 0 && clashes * KEYS_PER_CLASH <= entered)
        filter->row_count = row_count;
}

bool fks_prefilter_admits(const struct fks_prefilter *filter, struct fks_key key)
{
    if (filter->row_count == 0 || key.len == 0)
        return true;
    const uint32_t row =
        filter->rows[phf_filter_row(key.bytes, key.len, filter->case_bit, filter->row_count)];
    return row >> phf_filter_bit(key.bytes, key.len) & 1;
}
