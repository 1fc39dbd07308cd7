#include "fks/formula.h"

#include <assert.h>

#include "support/compiler.h"
#include "support/endian.h"

fks_term fks_add_node(struct fks_formula *formula, struct fks_node node)
{
    /* This holds for any input, because the size of a formula does not grow with the keys. */
    assert(formula->last + 1 < FKS_MAX_TERMS);
    formula->nodes[++formula->last] = node;
    return formula->last;
}

fks_term fks_constant(struct fks_formula *formula, uint64_t value)
{
    return fks_add_node(formula, (struct fks_node){FKS_CONSTANT, .constant = value});
}

fks_term fks_length(struct fks_formula *formula)
{
    for (fks_term term = 1; term <= formula->last; term++)
        if (formula->nodes[term].operation == FKS_LENGTH)
            return term;
    return fks_add_node(formula, (struct fks_node){.operation = FKS_LENGTH});
}

fks_term fks_load(struct fks_formula *formula, struct fks_load load)
{
    return fks_add_node(formula, (struct fks_node){FKS_LOAD, {load.offset}, .load = load});
}

fks_term fks_cast(struct fks_formula *formula, unsigned bits, fks_term term)
{
    return fks_add_node(formula, (struct fks_node){FKS_CAST, {term}, .bits = bits});
}

fks_term fks_join(struct fks_formula *formula, fks_term left, enum fks_operation operation,
                  fks_term right)
{
    if (!left || !right)
        return left | right;
    return fks_add_node(formula, (struct fks_node){operation, .operands = {left, right}});
}

fks_term fks_apply(struct fks_formula *formula, fks_term left, enum fks_operation operation,
                   uint64_t right)
{
    const bool changes_nothing = operation == FKS_MULTIPLY || operation == FKS_DIVIDE
                                     ? right == 1
                                     : right == 0 && operation >= FKS_ADD;
    if (!left || changes_nothing)
        return left;
    return fks_join(formula, left, operation, fks_constant(formula, right));
}

fks_term fks_name(struct fks_formula *formula, const char *name, unsigned bits, fks_term term)
{
    struct fks_node *const node = &formula->nodes[term];
    if (!node->name) {
        node->name = name;
        node->bits = node->operation == FKS_CAST ? node->bits : bits;
    }
    return term;
}

/* This loop runs for millions of keys, so it has no branch that depends on a key. */
static ALWAYS_INLINE void load_each(struct fks_load load, size_t width, const struct fks_key *keys,
                                    uint32_t count, const uint64_t *offsets, uint64_t *out)
{
    static const char zeros[sizeof(uint64_t)];
    for (uint32_t i = 0; i < count; i++) {
        const size_t is_long_enough = keys[i].len >= load.guard;
        const char *const sources[] = {zeros, fks_key_chars(keys[i])};
        const size_t offset = ((size_t)offsets[i] - load.back) * is_long_enough;
        out[i] = endian_load(sources[is_long_enough] + offset, width);
    }
}

static void evaluate_load(struct fks_load load, const struct fks_key *keys, uint32_t count,
                          const uint64_t *offsets, uint64_t *out)
{
    if (load.width == 1)
        load_each(load, 1, keys, count, offsets, out);
    else if (load.width == 2)
        load_each(load, 2, keys, count, offsets, out);
    else if (load.width == 4)
        load_each(load, 4, keys, count, offsets, out);
    else
        load_each(load, 8, keys, count, offsets, out);
}

static uint64_t word_of(struct fks_key key, size_t offset)
{
    uint64_t word = 0;
    for (size_t i = 0; i < sizeof word && offset + i < key.len; i++)
        word |= (uint64_t)key.bytes[offset + i] << 8 * i;
    return word;
}

static uint64_t evaluate_call(const struct fks_formula *formula, const struct fks_node *node,
                              struct fks_key key, const struct fks_values *values, uint32_t at)
{
    unsigned char folded[FKS_MAX_KEY_LEN];
    uint64_t operands[FKS_MAX_OPERANDS];
    for (size_t i = 0; i < FKS_MAX_OPERANDS; i++)
        operands[i] = values->of[node->operands[i]][at];
    if (formula->ignore_case && node->function->takes_string)
        key = fks_key_fold(key, folded);
    return node->function->call(key, operands);
}

#define FOR_EACH_KEY(value)                                                                        \
    for (uint32_t i = 0; i < count; i++)                                                           \
        out[i] = (value);                                                                          \
    break

static void evaluate_node(const struct fks_formula *formula, fks_term term,
                          const struct fks_key *keys, uint32_t count, struct fks_values *values)
{
    const struct fks_node *const node = &formula->nodes[term];
    const uint64_t *const left = values->of[node->operands[0]];
    const uint64_t *const right = values->of[node->operands[1]];
    const uint64_t constant = node->constant;
    const uint64_t mask = UINT64_MAX >> (64 - node->bits) % 64;
    uint64_t *const out = values->of[term];
    switch (node->operation) {
    case FKS_CONSTANT:
        FOR_EACH_KEY(constant);
    case FKS_LENGTH:
        FOR_EACH_KEY(keys[i].len);
    case FKS_NUMBER:
        FOR_EACH_KEY(keys[i].number);
    case FKS_LOAD:
        evaluate_load(node->load, keys, count, left, out);
        break;
    case FKS_WORD:
        FOR_EACH_KEY(word_of(keys[i], (size_t)left[i]));
    case FKS_CAST:
        FOR_EACH_KEY(left[i] & mask);
    case FKS_CALL:
        FOR_EACH_KEY(evaluate_call(formula, node, keys[i], values, i));
    case FKS_HIDE:
        FOR_EACH_KEY(left[i]);
    case FKS_IF_ABOVE:
        FOR_EACH_KEY(values->of[node->operands[3 - (left[i] > right[i])]][i]);
    case FKS_MINIMUM:
        FOR_EACH_KEY(left[i] < right[i] ? left[i] : right[i]);
    case FKS_MULTIPLY:
        FOR_EACH_KEY(left[i] * right[i]);
    case FKS_DIVIDE:
        FOR_EACH_KEY(left[i] / right[i]);
    case FKS_MODULO:
        FOR_EACH_KEY(left[i] & (right[i] - 1));
    case FKS_ADD:
        FOR_EACH_KEY(left[i] + right[i]);
    case FKS_SUBTRACT:
        FOR_EACH_KEY(left[i] - right[i]);
    case FKS_SHIFT_LEFT:
        FOR_EACH_KEY(left[i] << right[i]);
    case FKS_SHIFT_RIGHT:
        FOR_EACH_KEY(left[i] >> right[i]);
    case FKS_OR:
        FOR_EACH_KEY(left[i] | right[i]);
    }
}

void fks_evaluate(const struct fks_formula *formula, const struct fks_key *keys, uint32_t count,
                  struct fks_values *values)
{
    assert(count <= FKS_BATCH);
    for (unsigned term = 0; count > 0 && term <= formula->last; term++)
        evaluate_node(formula, (fks_term)term, keys, count, values);
}
