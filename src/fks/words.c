/* The lookup may not read outside the query, and a branch on the query's length would often be
   mispredicted. So for each width of 1, 2 and 4 bytes, the code loads from the start of the query
   and from its end. A load that is wider than the query gives zeros. The results are shifted into
   place and ORed together. Where two loads overlap they read the same bytes, so the overlap does no
   harm. */
#include "fks/words.h"

enum { WORD_BYTES = 8 };

struct lengths {
    unsigned shortest, longest;
};

/* Loads the `width` bytes that end at `end`. If `end` is term 0, loads the first `width` bytes. */
static fks_term load(struct fks_formula *formula, struct lengths lengths, unsigned width,
                     fks_term end, unsigned guard)
{
    return fks_load(formula, (struct fks_load){width, end, end ? width : 0,
                                               guard > lengths.shortest ? guard : 0});
}

static fks_term hide(struct fks_formula *formula, fks_term term)
{
    return fks_add_node(formula, (struct fks_node){FKS_HIDE, .operands = {term}});
}

/* Returns the right shift that turns the string's last eight bytes into its last padded word. */
static fks_term describe_shift(struct fks_formula *formula, struct lengths lengths)
{
    const fks_term bits = fks_apply(formula, fks_length(formula), FKS_MULTIPLY, 8);
    if (lengths.longest <= WORD_BYTES)
        return fks_join(formula, fks_constant(formula, 64), FKS_SUBTRACT, bits);
    fks_term unused = fks_join(formula, fks_constant(formula, 0), FKS_SUBTRACT, bits);
    if (lengths.shortest < lengths.longest)
        unused = hide(formula, unused);
    return fks_name(formula, "shift_", FKS_SIZE_T, fks_apply(formula, unused, FKS_MODULO, 64));
}

/* Reads a string of up to 8 bytes. Two loads of width w cover any length from w to 2w - 1. The
   loads from the string's end are first put at the top of the word, so that a single shift moves
   them all into place. */
static fks_term describe_one_word(struct fks_formula *formula, struct lengths lengths,
                                  fks_term shift)
{
    fks_term front = 0;
    fks_term back = 0;
    for (unsigned width = 1; width < WORD_BYTES && width <= lengths.longest; width *= 2) {
        if (2 * width <= lengths.shortest)
            continue;
        front = fks_join(formula, front, FKS_OR, load(formula, lengths, width, 0, width));
        if (width == 1 || width == lengths.longest)
            continue;
        const unsigned rest = width == 2 ? 1 : width;
        const fks_term last = load(formula, lengths, rest, fks_length(formula), rest);
        back =
            fks_join(formula, back, FKS_OR,
                     fks_apply(formula, last, FKS_SHIFT_LEFT, UINT64_C(8) * (WORD_BYTES - rest)));
    }
    return fks_join(formula, front, FKS_OR,
                    back ? fks_join(formula, back, FKS_SHIFT_RIGHT, shift) : 0);
}

static fks_term describe_head(struct fks_formula *formula, struct lengths lengths, fks_term shift)
{
    if (lengths.shortest >= WORD_BYTES)
        return load(formula, lengths, WORD_BYTES, 0, 0);
    const fks_term one_word = describe_one_word(formula, lengths, shift);
    if (lengths.longest <= WORD_BYTES)
        return one_word;
    struct fks_node branch = {.operation = FKS_IF_ABOVE};
    branch.operands[3] = fks_name(formula, "up_to_8_", 64,
                                  hide(formula, fks_name(formula, "joined_", 64, one_word)));
    branch.operands[2] =
        fks_name(formula, "over_8_", 64,
                 hide(formula, load(formula, lengths, WORD_BYTES, 0, WORD_BYTES + 1)));
    branch.operands[0] = hide(formula, fks_length(formula));
    branch.operands[1] = fks_constant(formula, WORD_BYTES);
    return fks_add_node(formula, branch);
}

struct fks_words fks_words_describe(struct fks_formula *formula, struct fks_padding padding,
                                    unsigned shortest, unsigned longest)
{
    const struct lengths lengths = {shortest, longest};
    const fks_term shift = describe_shift(formula, lengths);
    struct fks_words words = {describe_head(formula, lengths, shift), 0};
    if (longest > WORD_BYTES)
        words.tail = fks_join(
            formula, load(formula, lengths, WORD_BYTES, fks_length(formula), WORD_BYTES + 1),
            FKS_SHIFT_RIGHT, shift);
    if (padding.is_tagged) {
        fks_term *const last = padding.size > WORD_BYTES ? &words.tail : &words.head;
        const fks_term most = fks_constant(formula, padding.size - 1);
        const fks_term tag = fks_join(formula, most, FKS_SUBTRACT, fks_length(formula));
        *last = fks_join(formula, *last, FKS_OR,
                         fks_apply(formula, fks_cast(formula, 64, tag), FKS_SHIFT_LEFT,
                                   UINT64_C(8) * ((padding.size - 1) % WORD_BYTES)));
    }
    if (padding.size < WORD_BYTES)
        words.head = fks_cast(formula, 32, words.head);
    fks_name(formula, "head_", 64, words.head);
    if (words.tail)
        fks_name(formula, "tail_", 64, words.tail);
    return words;
}
