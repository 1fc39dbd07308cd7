/* Strings end to end, each with its NUL, and an array of where they start. */
#ifndef EMIT_POOL_H
#define EMIT_POOL_H

#include "emit/emitter.h"

struct pool {
    const char *name;
    /* One for each key. Only a packed pool may leave some out, if nothing reads their starts. */
    const struct string_list *strings;
    bool has_lead;   /* whether one more comes before them */
    bool shows_keys; /* in a comment beside each */
    /* Whether its starts may be single bytes that say how far each is from an even spacing. Only
       for the listed keys, whose labels tell the compiler how many come before each. */
    bool is_lean;
    uint32_t padding; /* bytes that may be read past the end of the last */
};

/* Binds the flag LAYOUT_OF_NAME, for whether the starts need the macro phf_in_NAME, and these
   holes:

     @NAME@ and @NAME_starts@       the definitions
     @NAME_base@                    the address of the first string
     @NAME_start[i]@                where string i starts
     @NAME_at[i]@, @NAME_len[i]@    string i, and its length */
void pool_bind(struct emitter *emitter, struct pool pool);

#endif
