/* Arithmetic on a query, as data. The core evaluates it and the emitter prints it, so a table is
   built, checked and looked up by one description. */
#ifndef FKS_FORMULA_H
#define FKS_FORMULA_H

#include "fks/keys.h"

enum {
    FKS_MAX_TERMS = 96,
    FKS_MAX_OPERANDS = 6,
    FKS_BATCH = 64, /* keys that are evaluated together */
    FKS_SIZE_T = 0, /* in place of a type's number of bits */
};

/* A place in a formula's `nodes`. 0 stands for none. */
typedef uint8_t fks_term;

/* All are evaluated in 64 bits. Where C would not agree on some machine, there must be a cast. */
enum fks_operation {
    FKS_CONSTANT,
    FKS_LENGTH, /* of a string */
    FKS_NUMBER, /* an integer key */
    FKS_LOAD,   /* bytes of a string, as a little-endian number */
    FKS_CAST,
    FKS_CALL,
    FKS_HIDE,     /* its operand, which the compiler must work out as it is written */
    FKS_IF_ABOVE, /* the third operand if the first is above the second, and otherwise the fourth */
    FKS_MINIMUM,
    FKS_MULTIPLY,
    FKS_DIVIDE,
    FKS_MODULO, /* by a power of two */
    FKS_ADD,
    FKS_SUBTRACT,
    FKS_SHIFT_LEFT,
    FKS_SHIFT_RIGHT,
    FKS_OR,
};

/* One of those in templates/hash.h. */
struct fks_function {
    const char *name;
    bool takes_string; /* ahead of its operands */
    uint64_t (*call)(struct fks_key key, const uint64_t *operands);
};

/* `width` bytes, from `back` bytes before `offset`, which may be none for 0. */
struct fks_load {
    unsigned width;
    fks_term offset;
    unsigned back;
    unsigned guard; /* a string that is shorter than this gives zeros */
};

struct fks_node {
    enum fks_operation operation;
    fks_term operands[FKS_MAX_OPERANDS];
    uint64_t constant;
    struct fks_load load;
    const struct fks_function *function;
    unsigned bits;    /* of the type of a cast, or of a variable */
    const char *name; /* of the variable that holds it, if any */
};

/* Starts as all zeros, but for `ignore_case`. A node comes after its operands. */
struct fks_formula {
    bool ignore_case; /* in functions that take the string */
    fks_term last;
    struct fks_node nodes[FKS_MAX_TERMS];
};

/* Each of these adds a term, unless one that it is given has the same value. */

fks_term fks_add_node(struct fks_formula *formula, struct fks_node node);
fks_term fks_constant(struct fks_formula *formula, uint64_t value);
fks_term fks_length(struct fks_formula *formula);
fks_term fks_load(struct fks_formula *formula, struct fks_load load);
fks_term fks_cast(struct fks_formula *formula, unsigned bits, fks_term term);

/* If either term is none, the other. */
fks_term fks_join(struct fks_formula *formula, fks_term left, enum fks_operation operation,
                  fks_term right);

/* If `left` is none, so is the result. */
fks_term fks_apply(struct fks_formula *formula, fks_term left, enum fks_operation operation,
                   uint64_t right);

/* Puts a term in a variable, whose type must hold it. One that has a name keeps it. */
fks_term fks_name(struct fks_formula *formula, const char *name, unsigned bits, fks_term term);

/* The value of each term for each key. */
struct fks_values {
    uint64_t of[FKS_MAX_TERMS][FKS_BATCH];
};

/* How many of `total` keys are in the batch that starts at `first`. */
static inline uint32_t fks_batch_size(uint32_t first, uint32_t total)
{
    return total - first < FKS_BATCH ? total - first : FKS_BATCH;
}

/* `count` is at most FKS_BATCH, and no load may leave a key. None has the value 0. */
void fks_evaluate(const struct fks_formula *formula, const struct fks_key *keys, uint32_t count,
                  struct fks_values *values);

#endif
