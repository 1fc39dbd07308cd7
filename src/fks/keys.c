#include "fks/keys.h"

#include <string.h>

/* tolower() is not used, because the locale must not change a table. */
static unsigned char lower(unsigned char byte)
{
    return byte >= 'A' && byte <= 'Z' ? (unsigned char)(byte | 0x20) : byte;
}

bool fks_key_equal(const struct fks_keys *keys, struct fks_key left, struct fks_key right)
{
    if (keys->type != FKS_STRING)
        return left.number == right.number;
    if (left.len != right.len)
        return false;
    if (!keys->ignore_case)
        return left.len == 0 || memcmp(left.bytes, right.bytes, left.len) == 0;
    for (size_t i = 0; i < left.len; i++)
        if (lower(left.bytes[i]) != lower(right.bytes[i]))
            return false;
    return true;
}

struct fks_key fks_key_fold(struct fks_key key, unsigned char *folded)
{
    for (size_t i = 0; i < key.len; i++)
        folded[i] = lower(key.bytes[i]);
    key.bytes = folded;
    return key;
}
