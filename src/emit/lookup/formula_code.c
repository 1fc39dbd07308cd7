#include "emit/lookup/formula_code.h"

#include <inttypes.h>

#include "emit/spelling/literal.h"
#include "emit/spelling/row.h"
#include "support/memory.h"

enum { MAX_DECIMAL = INT16_MAX, WIDEST_LOAD = 8 };

/* How tightly code holds together. Compilers warn of a sum or shift that is not in brackets inside
   a looser operator, so only a product goes without. */
enum binding { LOOSE, SUM, PRODUCT, TIGHT };

static const struct {
    const char *sign;
    enum binding binding;
} operators[] = {
    [FKS_IF_ABOVE] = {NULL, LOOSE},    [FKS_MINIMUM] = {NULL, LOOSE},
    [FKS_MULTIPLY] = {"*", PRODUCT},   [FKS_DIVIDE] = {"/", PRODUCT},
    [FKS_MODULO] = {"%", PRODUCT},     [FKS_ADD] = {"+", SUM},
    [FKS_SUBTRACT] = {"-", SUM},       [FKS_SHIFT_LEFT] = {"<<", LOOSE},
    [FKS_SHIFT_RIGHT] = {">>", LOOSE}, [FKS_OR] = {"|", LOOSE},
};

/* The term as an operand that must hold together at least so tightly. */
static const char *operand(struct emitter *emitter, const struct formula_code *code, fks_term term,
                           enum binding least)
{
    const struct fks_node *const node = &code->formula->nodes[term];
    const bool is_operator = !node->name && node->operation >= FKS_IF_ABOVE;
    if (!is_operator || operators[node->operation].binding >= least)
        return code->values[term];
    return emitter_format(emitter, "(%s)", code->values[term]);
}

const char *formula_code_shift(struct emitter *emitter, const struct formula_code *code,
                               fks_term term)
{
    return operand(emitter, code, term, PRODUCT);
}

static const char *type_code(struct emitter *emitter, unsigned bits)
{
    return bits == FKS_SIZE_T ? "size_t" : emitter_format(emitter, "uint%u_t", bits);
}

static const char *hex_code(struct emitter *emitter, uint64_t value)
{
    struct buffer text = {0};
    literal_add_number(&text, value, emitter->shape.dialect, "phf_");
    return emitter_keep(emitter, buffer_text(&text));
}

/* The offset is added before `back` is taken away, so that no pointer leaves the key. */
static const char *load_code(struct emitter *emitter, const struct formula_code *code,
                             struct fks_load load)
{
    const char *address = load.guard ? emitter_format(emitter, "from%u_", load.guard) : "key";
    if (load.offset)
        address = emitter_format(emitter, "%s + %s", address,
                                 operand(emitter, code, load.offset, PRODUCT));
    if (load.back > 0)
        address = emitter_format(emitter, "%s - %u", address, load.back);
    return emitter_format(emitter, "phf_load(%s, %u)", address, load.width);
}

static const char *call_code(struct emitter *emitter, const struct formula_code *code,
                             const struct fks_node *node)
{
    const char *arguments = node->function->takes_string ? "key, len" : "";
    for (size_t i = 0; i < FKS_MAX_OPERANDS && node->operands[i]; i++)
        arguments = emitter_format(emitter, "%s%s%s", arguments, arguments[0] ? ", " : "",
                                   code->values[node->operands[i]]);
    return emitter_format(emitter, "%s(%s)", node->function->name, arguments);
}

/* Within an OR, another OR or a shift reads well without brackets, and a constant as bits. */
static const char *or_operand(struct emitter *emitter, const struct formula_code *code,
                              fks_term term)
{
    const struct fks_node *const node = &code->formula->nodes[term];
    if (node->operation == FKS_CONSTANT)
        return hex_code(emitter, node->constant);
    return operand(emitter, code, term, node->operation >= FKS_SHIFT_LEFT ? LOOSE : PRODUCT);
}

static const char *operator_code(struct emitter *emitter, const struct formula_code *code,
                                 const struct fks_node *node)
{
    const fks_term left = node->operands[0];
    const fks_term right = node->operands[1];
    if (node->operation == FKS_MINIMUM)
        return emitter_format(emitter, "%s < %s ? %s : %s", operand(emitter, code, left, SUM),
                              operand(emitter, code, right, SUM), code->values[left],
                              code->values[right]);
    if (node->operation == FKS_IF_ABOVE)
        return emitter_format(emitter, "%s > %s ? %s : %s", operand(emitter, code, left, SUM),
                              operand(emitter, code, right, SUM), code->values[node->operands[2]],
                              code->values[node->operands[3]]);
    if (node->operation == FKS_OR)
        return emitter_format(emitter, "%s | %s", or_operand(emitter, code, left),
                              or_operand(emitter, code, right));
    const enum binding own = operators[node->operation].binding;
    return emitter_format(emitter, "%s %s %s",
                          operand(emitter, code, left, own == LOOSE ? PRODUCT : own),
                          operators[node->operation].sign,
                          operand(emitter, code, right, own == PRODUCT ? TIGHT : PRODUCT));
}

static const char *definition_code(struct emitter *emitter, const struct formula_code *code,
                                   const struct fks_node *node)
{
    switch (node->operation) {
    case FKS_CONSTANT:
        return node->constant > MAX_DECIMAL ? hex_code(emitter, node->constant)
                                            : emitter_format(emitter, "%" PRIu64, node->constant);
    case FKS_LENGTH:
        return "len";
    case FKS_NUMBER:
        return "key";
    case FKS_LOAD:
        return load_code(emitter, code, node->load);
    case FKS_CAST:
        return emitter_format(emitter, "(%s)%s", type_code(emitter, node->bits),
                              operand(emitter, code, node->operands[0], TIGHT));
    case FKS_CALL:
        return call_code(emitter, code, node);
    case FKS_HIDE:
        return emitter_format(emitter, "phf_opaque(%s)", code->values[node->operands[0]]);
    default:
        return operator_code(emitter, code, node);
    }
}

const struct formula_code *formula_code_make(struct emitter *emitter,
                                             const struct fks_formula *formula)
{
    struct formula_code *const code = emitter_keep(emitter, memory_array(1, sizeof *code));
    code->formula = formula;
    for (size_t term = 1; term <= formula->last; term++) {
        const struct fks_node *const node = &formula->nodes[term];
        code->definitions[term] = definition_code(emitter, code, node);
        code->values[term] = node->name ? node->name : code->definitions[term];
    }
    return code;
}

/* `guards` has a bit for each. There are zeros for the widest load on either side of the pointer.
 */
static void declare_guards(struct buffer *lines, unsigned guards, int indent)
{
    if (guards == 0)
        return;
    buffer_format(lines,
                  "%*s/* A load that is too wide reads zeros. Values are hidden, or choices would "
                  "become branches. */\n",
                  indent, "");
    buffer_format(lines, "%*sconst char *const zeros_ = phf_opaque(&\"", indent, "");
    for (int i = 0; i < 2 * (WIDEST_LOAD - 1); i++)
        buffer_add_text(lines, "\\0");
    buffer_format(lines, "\"[%d]);\n", WIDEST_LOAD - 1);
    /* Compilers branch when they see that one test implies another, so the first may stay plain. */
    const char *len = "len";
    for (unsigned guard = 1; guards >> guard != 0; guard++) {
        if (!(guards >> guard & 1))
            continue;
        buffer_format(lines, "%*sconst char *const from%u_ = %s >= %u ? key : zeros_;\n", indent,
                      "", guard, len, guard);
        len = "phf_opaque(len)";
    }
}

const char *formula_code_declare(struct emitter *emitter, const struct formula_code *code,
                                 const fks_term *terms, size_t count, int depth)
{
    const struct fks_formula *const formula = code->formula;
    bool is_needed[FKS_MAX_TERMS] = {0};
    unsigned guards = 0;
    for (size_t i = 0; i < count; i++)
        is_needed[terms[i]] = true;
    for (size_t term = formula->last; term > 0; term--) {
        const struct fks_node *const node = &formula->nodes[term];
        for (size_t i = 0; is_needed[term] && i < FKS_MAX_OPERANDS; i++)
            is_needed[node->operands[i]] = true;
        if (is_needed[term] && node->load.guard > 0)
            guards |= 1U << node->load.guard;
    }

    struct buffer lines = {0};
    declare_guards(&lines, guards, ROW_INDENT * depth);
    for (size_t term = 1; term <= formula->last; term++)
        if (is_needed[term] && formula->nodes[term].name)
            buffer_format(&lines, "%*sconst %s %s = %s;\n", ROW_INDENT * depth, "",
                          type_code(emitter, formula->nodes[term].bits), formula->nodes[term].name,
                          code->definitions[term]);
    return emitter_keep(emitter, buffer_text(&lines));
}
