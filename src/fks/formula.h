/* A formula describes a computation on a key, such as its hash, as a list of operations. The
   generator evaluates the formula to build and check a table, and the emitter prints the same
   formula as C. So the generator and the generated code cannot disagree. */
#ifndef FKS_FORMULA_H
#define FKS_FORMULA_H

#include "fks/keys.h"

enum {
    FKS_MAX_TERMS = 112,
    FKS_MAX_OPERANDS = 6,
    FKS_BATCH = 64, /* how many keys are evaluated together */
    FKS_SIZE_T = 0, /* as a number of bits, this stands for the type size_t */
};

/* A term is the index of a node in a formula. Term 0 stands for "no term", and evaluates to 0. */
typedef uint8_t fks_term;
_Static_assert(FKS_MAX_TERMS - 1 <= UINT8_MAX, "an fks_term must hold the number of any term");

/* The generator evaluates every operation in 64 bits. If the printed C could give another result on
   some machine, the formula must have a cast. */
enum fks_operation {
    FKS_CONSTANT,
    FKS_LENGTH, /* the length of a string key */
    FKS_NUMBER, /* an integer key */
    FKS_LOAD,   /* bytes of a string, as a little-endian number */
    /* The eight bytes of a string at an offset, with zeros in place of those past its end. */
    FKS_WORD,
    FKS_CAST,
    FKS_CALL,
    /* Gives its operand unchanged, but hides the value from the optimizer. It is printed as
       opaque(). */
    FKS_HIDE,
    /* Gives operand 0 > operand 1 ? operand 2 : operand 3. */
    FKS_IF_ABOVE,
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

/* A function of templates/hash.h that a formula can call. */
struct fks_function {
    const char *name;
    bool takes_string; /* the key and its length are passed before the operands */
    uint64_t (*call)(struct fks_key key, const uint64_t *operands);
};

/* Reads `width` bytes of a string key, starting at `offset` minus `back`. */
struct fks_load {
    unsigned width;
    fks_term offset;
    unsigned back;
    unsigned guard; /* if the key is shorter than this, the result is 0 */
};

struct fks_node {
    enum fks_operation operation;
    fks_term operands[FKS_MAX_OPERANDS];
    uint64_t constant;
    struct fks_load load;
    const struct fks_function *function;
    unsigned bits;    /* the width of the cast's type, or of the variable's type */
    const char *name; /* the C variable that holds the value, or NULL */
};

/* To start a formula, set `ignore_case` and zero the rest. Each node comes after its operands. */
struct fks_formula {
    bool ignore_case; /* applies to the functions that take the whole string */
    fks_term last;
    struct fks_node nodes[FKS_MAX_TERMS];
};

/* Each of these functions returns the term for the result. It adds a node, unless an existing term
   already has that value. */

fks_term fks_add_node(struct fks_formula *formula, struct fks_node node);
fks_term fks_constant(struct fks_formula *formula, uint64_t value);
fks_term fks_length(struct fks_formula *formula);
fks_term fks_load(struct fks_formula *formula, struct fks_load load);
fks_term fks_cast(struct fks_formula *formula, unsigned bits, fks_term term);

/* Applies an operation to two terms. If one of them is term 0, returns the other. */
fks_term fks_join(struct fks_formula *formula, fks_term left, enum fks_operation operation,
                  fks_term right);

/* Applies an operation to a term and a constant. If `left` is term 0, returns term 0. */
fks_term fks_apply(struct fks_formula *formula, fks_term left, enum fks_operation operation,
                   uint64_t right);

/* Makes the printed C keep a term in a variable, whose type must be wide enough. A term that
   already has a name keeps that name. */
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

/* Evaluates every term for `count` keys, which may be at most FKS_BATCH. The keys must be long
   enough for the formula's loads. */
void fks_evaluate(const struct fks_formula *formula, const struct fks_key *keys, uint32_t count,
                  struct fks_values *values);

#endif
