#include "emit/lookup/formula_code.h"

#include <inttypes.h>

#include "emit/spelling/list_line.h"
#include "emit/spelling/literal.h"
#include "support/memory.h"

enum { MAX_DECIMAL = INT16_MAX, WIDEST_LOAD = 8 };

/* The precedence of an expression. Compilers warn of a sum or a shift that has no brackets inside
   an operator of lower precedence, so only a product is left without brackets there. */
enum precedence { LOOSE, SUM, PRODUCT, TIGHT };

static const struct {
    const char *sign;
    enum precedence binding;
} operators[] = {
    [FKS_IF_ABOVE] = {NULL, LOOSE},    [FKS_MINIMUM] = {NULL, LOOSE},
    [FKS_MULTIPLY] = {"*", PRODUCT},   [FKS_DIVIDE] = {"/", PRODUCT},
    [FKS_MODULO] = {"%", PRODUCT},     [FKS_ADD] = {"+", SUM},
    [FKS_SUBTRACT] = {"-", SUM},       [FKS_SHIFT_LEFT] = {"<<", LOOSE},
    [FKS_SHIFT_RIGHT] = {">>", LOOSE}, [FKS_OR] = {"|", LOOSE},
};

/* Returns the code for a term, in brackets if its precedence is lower than `least`. */
static const char *operand(struct emitter *emitter, const struct formula_code *code, fks_term term,
                           enum precedence least)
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

/* The offset is added before `back` is subtracted, so that the pointer never goes outside the
   key. */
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

/* As an operand of |, another | or a shift needs no brackets, and a constant is clearest in
   hexadecimal. */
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
    const enum precedence own = operators[node->operation].binding;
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
    case FKS_WORD:
        return emitter_format(emitter, "phf_word(key, len, %s, is_padded_)",
                              code->values[node->operands[0]]);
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

/* Declares a pointer fromN_ for each bit N that is set in `guards`. That pointer is the query if
   the query has at least N bytes, and otherwise points to zeros. There are enough zeros on both
   sides for the widest load. */
static void declare_guards(struct buffer *lines, unsigned guards, int indent)
{
    if (guards == 0)
        return;
    buffer_format(
        lines,
        "%*s/* fromN_ is the query if that has at least N bytes. Otherwise it points into zeros. "
        "*/\n"
        "%*s/* Without opaque(), the compiler would turn these choices into branches, which "
        "are hard to predict. */\n",
        indent, "", indent, "");
    buffer_format(lines, "%*sconst char *const zeros_ = phf_opaque(&\"", indent, "");
    for (int i = 0; i < 2 * (WIDEST_LOAD - 1); i++)
        buffer_add_text(lines, "\\0");
    buffer_format(lines, "\"[%d]);\n", WIDEST_LOAD - 1);
    /* Compilers use branches if they can see that one test implies another. So `len` is hidden in
       every test except the first. */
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
    declare_guards(&lines, guards, LINE_INDENT * depth);
    for (size_t term = 1; term <= formula->last; term++)
        if (is_needed[term] && formula->nodes[term].name)
            buffer_format(&lines, "%*sconst %s %s = %s;\n", LINE_INDENT * depth, "",
                          type_code(emitter, formula->nodes[term].bits), formula->nodes[term].name,
                          code->definitions[term]);
    return emitter_keep(emitter, buffer_text(&lines));
}
