/* No load may leave the string, and a branch on its length would be mispredicted. So there is a
   load at each end for each width, one that is too wide gives zeros, and all are joined: where they
   overlap, they agree. */
#include "fks/words.h"

enum { WORD = 8 };

struct lengths {
    unsigned shortest, longest;
};

/* `width` bytes that end at `end`, or if that is none, that start the string. */
static fks_term load(struct fks_formula *formula, struct lengths lengths, unsigned width,
                     fks_term end, unsigned guard)
{
    return fks_load(formula, (struct fks_load){width, end, end ? width : 0,
                                               guard > lengths.shortest ? guard : 0});
}

/* The bits of a word that `count` bytes leave unused. */
static fks_term unused_bits(struct fks_formula *formula, unsigned size, fks_term count)
{
    const fks_term used = fks_apply(formula, count, FKS_MULTIPLY, 8);
    return fks_join(formula, fks_constant(formula, UINT64_C(8) * size), FKS_SUBTRACT, used);
}

static fks_term describe_head(struct fks_formula *formula, struct lengths lengths)
{
    if (lengths.shortest >= WORD)
        return load(formula, lengths, WORD, 0, 0);
    fks_term end = fks_length(formula);
    if (lengths.longest > WORD)
        end =
            fks_name(formula, "head_len_", FKS_SIZE_T, fks_apply(formula, end, FKS_MINIMUM, WORD));

    /* A width serves lengths from itself to just short of its double. The loads at the end are put
       at the top of the word, so that one shift takes them all to their place. */
    fks_term front = 0;
    fks_term back = 0;
    for (unsigned width = 1; width < WORD && width <= lengths.longest; width *= 2) {
        if (2 * width <= lengths.shortest)
            continue;
        front = fks_join(formula, front, FKS_OR, load(formula, lengths, width, 0, width));
        if (width == 1 || width == lengths.longest)
            continue;
        const unsigned rest = width == 2 ? 1 : width;
        const fks_term last = load(formula, lengths, rest, end, rest);
        back = fks_join(formula, back, FKS_OR,
                        fks_apply(formula, last, FKS_SHIFT_LEFT, UINT64_C(8) * (WORD - rest)));
    }
    if (back)
        back = fks_join(formula, back, FKS_SHIFT_RIGHT, unused_bits(formula, WORD, end));
    return fks_join(formula, front, FKS_OR, back);
}

static fks_term describe_tail(struct fks_formula *formula, struct lengths lengths)
{
    if (lengths.longest <= WORD)
        return 0;
    const fks_term len = fks_length(formula);
    const fks_term last = load(formula, lengths, WORD, len, WORD + 1);
    const fks_term unused = unused_bits(formula, 2 * WORD, len);
    return fks_join(formula, last, FKS_SHIFT_RIGHT, fks_apply(formula, unused, FKS_MODULO, 64));
}

struct fks_words fks_words_describe(struct fks_formula *formula, struct fks_padding padding,
                                    unsigned shortest, unsigned longest)
{
    const struct lengths lengths = {shortest, longest};
    struct fks_words words = {describe_head(formula, lengths), 0};
    words.tail = describe_tail(formula, lengths);
    if (padding.is_tagged) {
        fks_term *const last = padding.size > WORD ? &words.tail : &words.head;
        const fks_term most = fks_constant(formula, padding.size - 1);
        const fks_term tag = fks_join(formula, most, FKS_SUBTRACT, fks_length(formula));
        *last = fks_join(formula, *last, FKS_OR,
                         fks_apply(formula, fks_cast(formula, 64, tag), FKS_SHIFT_LEFT,
                                   UINT64_C(8) * ((padding.size - 1) % WORD)));
    }
    if (padding.size < WORD)
        words.head = fks_cast(formula, 32, words.head);
    fks_name(formula, "head_", 64, words.head);
    if (words.tail)
        fks_name(formula, "tail_", 64, words.tail);
    return words;
}
