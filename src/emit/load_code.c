#include "emit/load_code.h"

enum { SAMPLE_SIZE = 4 };

/* As offset_of() in src/fks/loads.c. */
static const char *address_code(struct emitter *emitter, struct fks_load load, const char *base)
{
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    if (reduction->min_len == reduction->max_len || load.anchor == FKS_START) {
        const size_t offset = load.offsets[reduction->min_len];
        return offset > 0 ? emitter_format(emitter, "%s + %zu", base, offset) : base;
    }
    switch (load.anchor) {
    case FKS_END:
        return emitter_format(emitter, "%s + len - %u", base, load.width);
    case FKS_THIRD:
        return emitter_format(emitter, "%s + (uint32_t)len * 3 / 8", base);
    case FKS_MIDDLE:
        return emitter_format(emitter, "%s + (len + 1) / 2 - %u", base, load.width / 2);
    case FKS_NEAR_START:
        return emitter_format(emitter, "%s + len / 8", base);
    default:
        return emitter_format(emitter, "%s + (len - len / 8) - %u", base, load.width);
    }
}

static const char *load_code(struct emitter *emitter, struct fks_load load)
{
    const bool is_guarded = load.width > emitter->table->reduction.min_len;
    return emitter_format(emitter, "phf_load(%s, %u)",
                          address_code(emitter, load, is_guarded ? "phf_wide" : "key"), load.width);
}

/* `first`, joined with the loads that start in bytes `from` up to `to` of a word. */
static const char *join_loads(struct emitter *emitter, const char *first, unsigned word,
                              unsigned from, unsigned to)
{
    const struct fks_loads *const loads = &emitter->table->reduction.loads;
    const char *code = from == 0 && loads->has_len && word == loads->len_word ? "len" : first;
    for (const struct fks_load *load = loads->list; load < loads->list + loads->count; load++)
        if (load->word == word && load->shift >= from && load->shift < to)
            code = emitter_format(
                emitter, "%s%s%s%s", code, code[0] ? " | " : "", load_code(emitter, *load),
                load->shift > 0 ? emitter_format(emitter, " << %u", 8 * load->shift) : "");
    return code;
}

static void declare(const struct emitter *emitter, struct buffer *code, const char *name,
                    unsigned size, const char *value)
{
    const bool folds = emitter->table->keys.ignore_case;
    const bool needs_brackets = folds || size < 8;
    buffer_format(code, "    const uint%u_t %s = %s%s%s%s%s;\n", 8 * size, name,
                  size < 8 ? "(uint32_t)" : "", folds ? "phf_fold" : "", needs_brackets ? "(" : "",
                  value, needs_brackets ? ")" : "");
}

/* Whether the first word is the sample and whole loads above it. The hash then need not wait for
   those. */
static bool head_extends_sample(const struct emitter *emitter)
{
    const struct fks_loads *const loads = &emitter->table->reduction.loads;
    for (const struct fks_load *load = loads->list; load < loads->list + loads->count; load++)
        if (load->word == 0 && load->shift < SAMPLE_SIZE && load->shift + load->width > SAMPLE_SIZE)
            return false;
    return loads->word_size > SAMPLE_SIZE && !emitter->table->keys.ignore_case;
}

/* Declares what the hash needs, and with `all` both words. */
static void declare_words(struct emitter *emitter, struct buffer *code, bool all)
{
    const struct fks_reduction *const reduction = &emitter->table->reduction;
    const struct fks_loads *const loads = &reduction->loads;
    const bool samples = reduction->short_method == FKS_SAMPLE;
    const bool has_sample = samples && loads->narrow_sample;
    const bool sample_is_first = has_sample && (!all || head_extends_sample(emitter));
    all |= reduction->short_method == FKS_WHOLE || reduction->short_method == FKS_SPLIT;

    if (sample_is_first)
        declare(emitter, code, "sample", SAMPLE_SIZE, join_loads(emitter, "", 0, 0, SAMPLE_SIZE));
    if (all || (samples && !has_sample))
        declare(emitter, code, "head", loads->word_size,
                join_loads(emitter, sample_is_first ? "sample" : "", 0,
                           sample_is_first ? SAMPLE_SIZE : 0, 8));
    if (all && loads->word_count > 1)
        declare(emitter, code, "tail", loads->word_size, join_loads(emitter, "", 1, 0, 8));
    if (has_sample && !sample_is_first)
        buffer_add_text(code, "    const uint32_t sample = (uint32_t)head;\n");
}

/* A load that is wider than the query reads zeros instead. Were the compiler to see them, it would
   choose by a branch. */
static void bind_declarations(struct emitter *emitter, const char *hole, bool all)
{
    const unsigned guard = emitter->table->reduction.loads.guard;
    struct buffer words = {0};
    declare_words(emitter, &words, all);

    struct buffer code = {0};
    if (span_contains(buffer_span(&words), "phf_wide")) {
        buffer_add_text(&code, "    const char *const zeros = phf_opaque(&\"");
        for (unsigned i = 1; i < 2 * guard - 1; i++)
            buffer_add_text(&code, "\\0");
        buffer_format(&code,
                      "\"[%u]);\n    const char *const phf_wide = len >= %u ? key : zeros;\n",
                      guard - 1, guard);
    }
    template_code(emitter->scope, hole, "%s%s", buffer_text(&code), buffer_text(&words));
    buffer_free(&code);
    buffer_free(&words);
}

void load_code_bind(struct emitter *emitter)
{
    const char *const head = emitter_fill(emitter, "words.head[]", "$");
    bind_declarations(emitter, "short_loads", true);
    bind_declarations(emitter, "hashed_loads", false);
    if (emitter->table->reduction.loads.word_count > 1)
        template_code(emitter->scope, "same_words[]", "((%s ^ head) | (%s ^ tail)) == 0", head,
                      emitter_fill(emitter, "words.tail[]", "$"));
    else
        template_code(emitter->scope, "same_words[]", "%s == head", head);
}
