#include "fks/loads.h"

#include <limits.h>

/* One way to cover a key: a load at each end, and up to three more between them. */
struct recipe {
    unsigned first_width;
    unsigned last_width; /* 0 for none */
    bool third;          /* one more byte, for keys too short for the inner loads */
    unsigned inner_width;
    unsigned inner; /* a row of `inner_anchors` */
    unsigned len_word;
};

static const struct {
    unsigned count;
    enum fks_anchor anchors[3];
} inner_anchors[] = {
    {0, {FKS_START}},
    {1, {FKS_MIDDLE}},
    {2, {FKS_START, FKS_END}},
    {2, {FKS_NEAR_START, FKS_NEAR_END}},
    {3, {FKS_START, FKS_END, FKS_MIDDLE}},
    {3, {FKS_NEAR_START, FKS_NEAR_END, FKS_MIDDLE}},
};

enum { INNER_CHOICES = sizeof inner_anchors / sizeof *inner_anchors, NO_ROOM = 2 };

/* Only for a `len` of at least the load's width. It may then still leave the key. */
static size_t offset_of(struct fks_load load, size_t len)
{
    switch (load.anchor) {
    case FKS_START:
        return 0;
    case FKS_END:
        return len - load.width;
    case FKS_THIRD:
        return fks_third(len);
    case FKS_MIDDLE:
        return (len + 1) / 2 - load.width / 2;
    case FKS_NEAR_START:
        return len / 8;
    default:
        return len - len / 8 - load.width;
    }
}

/* Puts a load in the first word with room. A whole word may give up its top byte to the length. */
static void add_load(struct fks_loads *loads, unsigned *filled, enum fks_anchor anchor,
                     unsigned width)
{
    unsigned word = 0;
    while (word < NO_ROOM && filled[word] + width > (filled[word] == 1 ? 9 : 8))
        word++;
    struct fks_load *const load = &loads->list[loads->count++];
    *load = (struct fks_load){anchor, width, word, filled[word], {0}};
    for (size_t len = width; len <= FKS_MAX_SHORT_LEN; len++)
        load->offsets[len] = (uint8_t)offset_of(*load, len);
    filled[word] += width;
}

/* The result has no words if the loads do not fit two. */
static struct fks_loads follow(struct recipe recipe, size_t shortest, bool has_len)
{
    struct fks_loads loads = {.has_len = has_len, .len_word = recipe.len_word};
    unsigned filled[NO_ROOM + 1] = {0};
    filled[recipe.len_word] = has_len;

    add_load(&loads, filled, FKS_START, recipe.first_width);
    if (recipe.last_width > 0)
        add_load(&loads, filled, FKS_END, recipe.last_width);
    if (recipe.third)
        add_load(&loads, filled, FKS_THIRD, 1);
    loads.narrow_sample = filled[0] <= 4;
    for (unsigned i = 0; i < inner_anchors[recipe.inner].count; i++)
        add_load(&loads, filled, inner_anchors[recipe.inner].anchors[i], recipe.inner_width);

    loads.guard = recipe.inner > 0 && recipe.inner_width > shortest ? recipe.inner_width : 0;
    loads.word_count = filled[NO_ROOM] > 0 ? 0 : filled[1] > 0 ? 2 : 1;
    loads.word_size = filled[0] > 4 || filled[1] > 4 ? 8 : 4;
    return loads;
}

/* Whether every byte of a key of this length reaches the words, and no load leaves the key. */
static bool covers(const struct fks_loads *loads, size_t len)
{
    uint32_t seen = 0;
    for (unsigned i = 0; i < loads->count; i++) {
        const struct fks_load load = loads->list[i];
        if (len < load.width)
            continue;
        const size_t offset = load.offsets[len];
        const unsigned kept = load.shift + load.width > 8 ? 8 - load.shift : load.width;
        if (offset > len - load.width)
            return false;
        seen |= ((UINT32_C(1) << kept) - 1) << offset;
    }
    return seen == (UINT32_C(1) << len) - 1;
}

/* Roughly the instructions that the loads take, or UINT_MAX if they do not serve these lengths. */
static unsigned cost_of(const struct fks_loads *loads, size_t shortest, size_t longest)
{
    for (size_t len = shortest; len <= longest; len++)
        if (loads->word_count == 0 || !covers(loads, len))
            return UINT_MAX;
    unsigned cost = 2 * loads->word_count + loads->word_size / 8 + (loads->guard ? 3 : 0);
    for (unsigned i = 0; i < loads->count; i++) {
        const struct fks_load load = loads->list[i];
        cost += 3U + (load.anchor > FKS_END ? 2 : 0);
        /* The first word alone is the cheapest hash, so it should see both ends. */
        cost += i == 1 && load.word > 0;
    }
    return cost;
}

/* Takes the next digit in base `base` off `*number`. */
static unsigned next_digit(unsigned *number, unsigned base)
{
    const unsigned digit = *number % base;
    *number /= base;
    return digit;
}

struct fks_loads fks_loads_plan(size_t shortest, size_t longest, bool needs_len)
{
    struct fks_loads best = {0};
    unsigned best_cost = UINT_MAX;
    for (unsigned number = 0; number < 4 * 3 * 2 * 3 * INNER_CHOICES * 2; number++) {
        unsigned digits = number;
        struct recipe recipe = {.first_width = 8U >> next_digit(&digits, 4)};
        const unsigned halvings = next_digit(&digits, 3);
        recipe.last_width = halvings < 2 ? recipe.first_width >> halvings : 0;
        recipe.third = next_digit(&digits, 2);
        recipe.inner_width = 2U << next_digit(&digits, 3);
        recipe.inner = next_digit(&digits, INNER_CHOICES);
        recipe.len_word = next_digit(&digits, 2);
        if (recipe.first_width > shortest)
            continue;

        const struct fks_loads loads = follow(recipe, shortest, needs_len || shortest < longest);
        const unsigned cost = cost_of(&loads, shortest, longest);
        if (cost < best_cost) {
            best = loads;
            best_cost = cost;
        }
    }
    return best;
}

/* It runs for each of millions of keys, so no branch depends on one. */
struct fks_words fks_loads_take(const struct fks_loads *loads, struct fks_key key)
{
    static const char zeros[sizeof(uint64_t)];
    const char *const sources[] = {zeros, fks_key_chars(key)};
    const uint64_t len = loads->has_len ? key.len : 0;
    uint64_t head = loads->len_word == 0 ? len : 0;
    uint64_t tail = len - head;
    for (const struct fks_load *load = loads->list; load < loads->list + loads->count; load++) {
        const char *const bytes = sources[key.len >= load->width] + load->offsets[key.len];
        const uint64_t bits = phf_load(bytes, load->width) << 8 * load->shift;
        if (load->word == 0)
            head |= bits;
        else
            tail |= bits;
    }
    return (struct fks_words){{head, tail}};
}
