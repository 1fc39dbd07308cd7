#include "fks/reduction.h"

#include "fks/arithmetic.h"

#define CASE_BITS UINT64_C(0x2020202020202020)

FKS_FUNCTION(case_bits, false, in[0]);
FKS_FUNCTION(halves, false, in[0], in[1]);
FKS_FUNCTION(mix16, false, (unsigned)in[0], (unsigned)in[1], (unsigned)in[2]);
FKS_FUNCTION(mix32, false, (uint32_t)in[0], (unsigned)in[1], (uint32_t)in[2]);
FKS_FUNCTION(hash16, true, fks_key_chars(key), key.len, (uint16_t)in[0]);
FKS_FUNCTION(hash32, true, fks_key_chars(key), key.len, (uint32_t)in[0]);
FKS_FUNCTION(polynomial, true, fks_key_chars(key), key.len, in[0]);
_Static_assert(FKS_MAX_OPERANDS == 6, "describe_blocks() fills every operand of phf_blocks()");
FKS_FUNCTION(blocks, true, fks_key_chars(key), key.len, (size_t)in[0], in[1], in[2], in[3], in[4],
             in[5]);

struct describer {
    const struct fks_reduction *reduction;
    struct fks_formula *formula;
    struct fks_random *random;
};

/* The top bit is set so that the printed constant has a type of the full width in C. A product with
   the constant then has that width too. */
uint64_t fks_draw_factor(struct fks_random *random, unsigned bits)
{
    return (fks_random_next(random) | UINT64_C(1) << 63) >> (64 - bits) | 1;
}

static fks_term call_of(struct describer in, const struct fks_function *function, fks_term first,
                        fks_term second, fks_term third)
{
    return fks_add_node(in.formula,
                        (struct fks_node){FKS_CALL, {first, second, third}, .function = function});
}

/* Returns `total` plus `term` times a random factor. */
static fks_term add_product(struct describer in, fks_term total, fks_term term)
{
    return fks_join(in.formula, total, FKS_ADD,
                    fks_apply(in.formula, term, FKS_MULTIPLY, fks_draw_factor(in.random, 64)));
}

/* Ignores case by setting bit 0x20 of every byte. That is quicker than fold_case(), but it also
   makes some bytes that are not letters alike. If keys then collide, a stronger method takes
   over. */
static fks_term set_case_bits(struct describer in, fks_term word, unsigned bits)
{
    return fks_apply(in.formula, word, FKS_OR,
                     in.formula->ignore_case ? CASE_BITS >> (64 - bits) : 0);
}

static fks_term fold_case(struct describer in, fks_term word)
{
    if (!word || !in.formula->ignore_case)
        return word;
    return fks_join(in.formula, word, FKS_OR, call_of(in, &case_bits_function, word, 0, 0));
}

static fks_term describe_integer(struct describer in)
{
    const fks_term key = fks_add_node(in.formula, (struct fks_node){.operation = FKS_NUMBER});
    return fks_cast(in.formula, 8 * fks_type_size(in.reduction->type), key);
}

/* A string is mixed in one byte at a time, and an integer 16 bits at a time. */
static fks_term describe_mix(struct describer in, unsigned bits)
{
    struct fks_formula *const formula = in.formula;
    const fks_term factor = fks_constant(formula, fks_draw_factor(in.random, bits));
    if (in.reduction->type == FKS_STRING)
        return call_of(in, bits == 16 ? &hash16_function : &hash32_function, factor, 0, 0);
    const fks_term key = describe_integer(in);
    fks_term hash = fks_constant(formula, 0);
    for (unsigned at = 0; at < 8 * fks_type_size(in.reduction->type); at += 16) {
        const fks_term piece = fks_cast(formula, 16, fks_apply(formula, key, FKS_SHIFT_RIGHT, at));
        hash = call_of(in, bits == 16 ? &mix16_function : &mix32_function, hash, piece, factor);
    }
    return hash;
}

/* A change in the top byte of a word can reach only the top byte of that word's product. So two
   keys that differ only in the top bytes of their two words would often have the same sum. The
   upper half of the first word is therefore also shifted down, and gets a product of its own. There
   the top byte reaches many more bits. */
static fks_term describe_split(struct describer in, struct fks_words words)
{
    struct fks_formula *const formula = in.formula;
    const fks_term head = fks_name(formula, "folded_", 64, fold_case(in, words.head));
    fks_term total = add_product(in, 0, head);
    total = add_product(in, total, fold_case(in, words.tail));
    if (in.reduction->padding.size > sizeof(uint32_t))
        total = add_product(in, total, fks_apply(formula, head, FKS_SHIFT_RIGHT, 32));
    return add_product(in, total, fks_length(formula));
}

/* The string must have at least two bytes. */
static fks_term describe_ends(struct fks_formula *formula, bool with_middle,
                              struct fks_words *words)
{
    const fks_term len = fks_length(formula);
    words->head = fks_name(formula, "head_", 64, fks_load(formula, (struct fks_load){.width = 2}));
    words->tail =
        fks_name(formula, "tail_", 64, fks_load(formula, (struct fks_load){2, len, .back = 2}));
    fks_term ends =
        fks_join(formula, words->head, FKS_OR, fks_apply(formula, words->tail, FKS_SHIFT_LEFT, 16));
    if (with_middle) {
        const struct fks_load middle = {1, .offset = fks_apply(formula, len, FKS_DIVIDE, 2)};
        ends = fks_join(formula, ends, FKS_ADD,
                        fks_apply(formula, fks_load(formula, middle), FKS_SHIFT_LEFT, 12));
    }
    return fks_cast(formula, 32, ends);
}

/* If a string is too short to have a word at the sample's offset, the word is moved just far enough
   to fit. */
static fks_term describe_sample(struct describer in, int sample)
{
    struct fks_formula *const formula = in.formula;
    const unsigned distance = (unsigned)(sample < 0 ? -1 - sample : sample);
    const unsigned shortest =
        in.reduction->min_len > FKS_MAX_SHORT_LEN ? in.reduction->min_len : FKS_MAX_SHORT_LEN + 1;
    const fks_term len = fks_length(formula);
    struct fks_load load = {.width = 8};
    if (distance + 8 > shortest) {
        load.offset = fks_apply(formula, len, FKS_MINIMUM, distance + 8);
        load.offset = sample < 0 ? fks_join(formula, len, FKS_SUBTRACT, load.offset) : load.offset;
        load.back = sample < 0 ? 0 : 8;
    } else if (sample < 0) {
        load = (struct fks_load){8, len, .back = distance + 8};
    } else if (sample > 0) {
        load.offset = fks_constant(formula, distance);
    }
    return set_case_bits(in, fks_load(formula, load), 64);
}

static fks_term describe_sampled(struct describer in)
{
    fks_term total = add_product(in, 0, fks_length(in.formula));
    for (unsigned i = 0; i < in.reduction->sample_count; i++)
        total = add_product(in, total, describe_sample(in, in.reduction->samples[i]));
    return total;
}

static fks_term describe_masked_sample(struct describer in, int sample)
{
    struct fks_formula *const formula = in.formula;
    const fks_term len = fks_length(formula);
    if (sample == FKS_THE_LENGTH)
        return fks_cast(formula, 64, len);
    const fks_term offset =
        sample == FKS_LAST_WORD
            ? fks_join(formula, len, FKS_SUBTRACT, fks_apply(formula, len, FKS_MINIMUM, 8))
            : fks_constant(formula, (uint64_t)sample);
    return set_case_bits(
        in, fks_add_node(formula, (struct fks_node){FKS_WORD, .operands = {offset}}), 64);
}

/* The factors are the same in every attempt, so the samples that the plan has tested are sure to
   tell the keys apart. The first two factors cost no multiplication. */
static fks_term describe_masked(struct describer in)
{
    struct fks_random factors = fks_random_stream(0, 0);
    fks_term total = 0;
    for (unsigned i = 0; i < in.reduction->sample_count; i++) {
        const uint64_t factor = i < 2 ? 1 + 4 * i : fks_draw_factor(&factors, 64);
        const fks_term sample = describe_masked_sample(in, in.reduction->samples[i]);
        total = fks_join(in.formula, total, FKS_ADD,
                         fks_apply(in.formula, sample, FKS_MULTIPLY, factor));
    }
    return total;
}

static fks_term describe_blocks(struct describer in)
{
    const uint32_t span = in.reduction->span;
    struct fks_node node = {FKS_CALL,
                            {span > 0 ? fks_constant(in.formula, span) : fks_length(in.formula)},
                            .function = &blocks_function};
    for (size_t i = 1; i < FKS_MAX_OPERANDS; i++)
        node.operands[i] = fks_constant(in.formula, fks_draw_factor(in.random, 64));
    return fks_add_node(in.formula, node);
}

static fks_term draw_point(struct describer in)
{
    return fks_constant(in.formula, fks_random_next(in.random) % FKS_PRIME);
}

static void describe_number(struct describer in, enum fks_method method, struct fks_reduced *out)
{
    const struct fks_reduction *const reduction = in.reduction;
    const struct fks_words words = out->words;
    out->bits = 64;
    out->is_spread = method == FKS_SPLIT || method == FKS_SAMPLED || method == FKS_BLOCKS;
    switch (method) {
    case FKS_INTEGER:
        out->number = describe_integer(in);
        if (fks_type_size(reduction->type) <= sizeof(uint32_t))
            out->bits = 32;
        else if (reduction->below_prime)
            out->number = call_of(in, &halves_function, out->number, draw_point(in), 0);
        break;
    case FKS_ADDED:
        out->bits = reduction->padding.size > sizeof(uint32_t) ? 64 : 32;
        out->number = set_case_bits(in, words.head, out->bits);
        out->number = fks_join(in.formula, out->number, FKS_ADD, set_case_bits(in, words.tail, 64));
        break;
    case FKS_ENDS:
    case FKS_ENDS_AND_MIDDLE:
        out->bits = 32;
        out->number = describe_ends(in.formula, method == FKS_ENDS_AND_MIDDLE, &out->words);
        break;
    case FKS_SPLIT:
        out->number = describe_split(in, words);
        break;
    case FKS_SAMPLED:
        out->number = describe_sampled(in);
        break;
    case FKS_MASKED:
        out->number = describe_masked(in);
        break;
    case FKS_BLOCKS:
        out->number = describe_blocks(in);
        break;
    case FKS_POLYNOMIAL:
        out->number = call_of(in, &polynomial_function, draw_point(in), 0, 0);
        break;
    default:
        out->bits = method == FKS_MIX16 ? 16 : 32;
        out->number = describe_mix(in, out->bits);
        out->second = method == FKS_MIX32_TWICE ? describe_mix(in, 32) : 0;
    }
}

struct fks_reduced fks_reduction_describe(const struct fks_reduction *reduction,
                                          enum fks_class class, struct fks_formula *formula,
                                          struct fks_random *random)
{
    struct fks_reduced reduced = {0};
    if (class == FKS_SHORT && reduction->padding.size > 0)
        reduced.words = fks_words_describe(
            formula, reduction->padding, reduction->min_len,
            reduction->max_len < FKS_MAX_SHORT_LEN ? reduction->max_len : FKS_MAX_SHORT_LEN);
    describe_number((struct describer){reduction, formula, random}, reduction->methods[class],
                    &reduced);
    return reduced;
}

fks_term fks_spread(struct fks_formula *formula, struct fks_reduced reduced,
                    struct fks_random *random)
{
    const uint64_t factor = reduced.is_spread ? 1 : fks_draw_factor(random, 64);
    return fks_name(formula, "spread_", 64,
                    fks_apply(formula, reduced.number, FKS_MULTIPLY, factor));
}

const char *fks_method_name(enum fks_method method)
{
    static const char *const names[] = {
        [FKS_UNUSED] = "none",
        [FKS_INTEGER] = "integer",
        [FKS_ADDED] = "added",
        [FKS_SPLIT] = "split",
        [FKS_SAMPLED] = "sampled",
        [FKS_BLOCKS] = "blocks",
        [FKS_POLYNOMIAL] = "polynomial",
        [FKS_ENDS] = "ends",
        [FKS_ENDS_AND_MIDDLE] = "ends-and-middle",
        [FKS_MASKED] = "masked",
        [FKS_MIX16] = "mix16",
        [FKS_MIX32] = "mix32",
        [FKS_MIX32_TWICE] = "mix32-twice",
    };
    return names[method];
}
