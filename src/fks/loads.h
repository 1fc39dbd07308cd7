/* The loads that take a short key whole, without a branch and without leaving it. They are planned
   from the shortest and longest length, and packed into one or two words. */
#ifndef FKS_LOADS_H
#define FKS_LOADS_H

#include "fks/arithmetic.h"
#include "fks/keys.h"

enum { FKS_MAX_SHORT_LEN = 15, FKS_MAX_LOADS = 6 };

/* Where a load lies. The last two move a byte inward for every eight of the key. */
enum fks_anchor { FKS_START, FKS_END, FKS_THIRD, FKS_MIDDLE, FKS_NEAR_START, FKS_NEAR_END };

struct fks_load {
    enum fks_anchor anchor;
    unsigned width; /* a key of fewer bytes than this gives zeros */
    unsigned word;
    unsigned shift; /* bytes below it in its word; what it pushes past the top is lost */
    uint8_t offsets[FKS_MAX_SHORT_LEN + 1]; /* by the key's length; 0 where that is too short */
};

struct fks_loads {
    unsigned count;
    struct fks_load list[FKS_MAX_LOADS];
    unsigned word_count;
    unsigned word_size; /* 4 or 8 */
    bool has_len;       /* as the lowest byte of words[len_word] */
    unsigned len_word;
    unsigned guard;     /* the width of the loads that the shortest key is too short for, or 0 */
    bool narrow_sample; /* the loads at the ends all lie in the low half of the first word */
};

struct fks_words {
    uint64_t word[2];
};

static inline size_t fks_third(size_t len)
{
    return len * 3 / 8;
}

/* The cheapest loads under which no two strings of `shortest` to `longest` bytes have the same
   words, for 1 <= shortest <= longest <= FKS_MAX_SHORT_LEN.
   With `needs_len`, the words hold the length even if there is only one. */
struct fks_loads fks_loads_plan(size_t shortest, size_t longest, bool needs_len);

/* `key` has a length that was planned for. */
struct fks_words fks_loads_take(const struct fks_loads *loads, struct fks_key key);

#endif
