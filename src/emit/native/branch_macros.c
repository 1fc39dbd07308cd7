/* A macro is named after its branch's condition, and is not numbered, so that a new #if in the
   input renames no other macro. */
#include "emit/native/branch_macros.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>

#include "emit/spelling/identifiers.h"
#include "support/memory.h"

enum { MAX_NAME_LEN = 32 };

/* Two branches are sure to be compiled together if they have the same condition, follow the same
   branches of their group, and are nested in the same way. Such branches have the same
   `description`, and share a macro. */
struct distinct_branch {
    struct span description;
    uint32_t number; /* counts from 1 */
    uint32_t macro;  /* counts from 1; 0 if no such branch needs a macro */
};

struct branch_macros {
    const struct emitter *emitter;
    uint32_t count;
    const char **names; /* each macro once */
    bool *defines; /* by branch: whether it is the first of the branches that share its macro */
};

static bool opens_group(enum condition_kind kind)
{
    return kind == CONDITION_IF || kind == CONDITION_IFDEF || kind == CONDITION_IFNDEF;
}

static struct distinct_branch *find_distinct(struct symbols *known, uint32_t parent,
                                             uint32_t previous, struct condition condition)
{
    char *const description = memory_format("%" PRIu32 " %" PRIu32 " %d %s", parent, previous,
                                            (int)condition.kind, condition.expression.data);
    struct distinct_branch *const branch = symbols_add(known, span_of(description), sizeof *branch);
    if (branch->number == 0)
        branch->number = (uint32_t)known->count;
    free(description);
    return branch;
}

/* `tested` is the branch's expression, or for #else the expression of the branch before. */
static void add_words(struct string_list *words, enum condition_kind kind, struct span tested)
{
    const char *const lead = kind == CONDITION_ELSE     ? "else_"
                             : kind == CONDITION_IFNDEF ? "not_"
                                                        : "";
    char *const identifier = identifier_from(tested);
    char *const text = memory_format("%s%s", lead, identifier);
    string_list_add(words, span_of(text));
    free(text);
    free(identifier);
}

/* Adds the words that name each macro to `words`, and stores each branch's macro in `macro_of`. */
static void assign_macros(const struct conditions *conditions, struct string_list *words,
                          uint32_t *macro_of)
{
    struct symbols known = {0};
    struct open_branch {
        uint32_t number;
        struct span tested;
    } open[CONDITIONS_MAX_NESTING + 1] = {{0}};
    size_t depth = 0;
    for (uint32_t i = 0; i < conditions->count; i++) {
        const struct condition condition = conditions_at(conditions, i);
        const bool opens = opens_group(condition.kind);
        /* The reader has refused a file whose #if lines do not pair up, or nest too deeply. */
        assert(opens ? depth < CONDITIONS_MAX_NESTING : depth > 0);
        if (condition.kind == CONDITION_ENDIF) {
            depth--;
            continue;
        }
        if (opens)
            open[++depth].number = 0;
        struct distinct_branch *const branch =
            find_distinct(&known, open[depth - 1].number, open[depth].number, condition);
        open[depth].number = branch->number;
        if (condition.kind != CONDITION_ELSE)
            open[depth].tested = condition.expression;
        if (condition.branch > 0 && branch->macro == 0) {
            add_words(words, condition.kind, open[depth].tested);
            branch->macro = string_list_count(words);
        }
        if (condition.branch > 0)
            macro_of[condition.branch] = branch->macro - 1;
    }
    symbols_free(&known);
}

static void name_macros(struct emitter *emitter, struct branch_macros *macros)
{
    const struct conditions *const conditions = &emitter->request->conditions;
    const size_t room = (size_t)conditions->branch_count + 1;
    struct string_list words = {0};
    uint32_t *const macro_of = memory_array(room, sizeof *macro_of);
    assign_macros(conditions, &words, macro_of);

    const struct fks_keys keys = {.count = string_list_count(&words),
                                  .text = (const void *)words.text.data,
                                  .starts = string_list_starts(&words)};
    char **const names = identifiers_for_keys(&keys, "", MAX_NAME_LEN, NULL, 0);
    macros->count = keys.count;
    macros->names = emitter_keep(emitter, memory_array(room, sizeof *macros->names));
    for (uint32_t i = 0; i < macros->count; i++)
        macros->names[i] =
            emitter_format(emitter, "%sbranch_%s", emitter->scope->private_prefix, names[i]);

    emitter->branch_macros = emitter_keep(emitter, memory_array(room, sizeof *macros->names));
    macros->defines = emitter_keep(emitter, memory_array(room, sizeof *macros->defines));
    for (uint32_t branch = 1, defined = 0; branch <= conditions->branch_count; branch++) {
        emitter->branch_macros[branch] = macros->names[macro_of[branch]];
        /* The macros are numbered in the order in which they first appear. */
        macros->defines[branch] = macro_of[branch] == defined;
        defined += macros->defines[branch];
    }
    identifiers_free(names);
    string_list_free(&words);
    free(macro_of);
}

/* Returns the number of directives in the #if group that starts at `first`, if that group would
   only define macros again. Otherwise returns 0. */
static uint32_t needless_group_len(const struct branch_macros *macros, uint32_t first)
{
    size_t depth = 0;
    for (uint32_t i = first;; i++) {
        const struct condition condition = conditions_at(&macros->emitter->request->conditions, i);
        depth += opens_group(condition.kind);
        if (depth == 0 || macros->defines[condition.branch])
            return 0;
        if (condition.kind == CONDITION_ENDIF && --depth == 0)
            return i + 1 - first;
    }
}

/* Each macro is defined in only one place, because -Wunused-macros warns of a second #define. */
static void write_directives(const void *context)
{
    const struct branch_macros *const macros = context;
    const struct emitter *const emitter = macros->emitter;
    const struct conditions *const conditions = &emitter->request->conditions;
    for (uint32_t i = 0; i < conditions->count; i++) {
        const uint32_t needless = needless_group_len(macros, i);
        if (needless > 0) {
            i += needless - 1;
            continue;
        }
        const struct condition condition = conditions_at(conditions, i);
        writer_format(emitter->writer, "#%s%s", condition_keywords[condition.kind],
                      condition.expression.len > 0 ? " " : "");
        writer_span(emitter->writer, condition.expression);
        writer_text(emitter->writer, "\n");
        if (macros->defines[condition.branch])
            writer_format(emitter->writer, "#define %s 1\n",
                          emitter->branch_macros[condition.branch]);
    }
    for (uint32_t i = 0; i < macros->count; i++)
        writer_format(emitter->writer, "#ifndef %s\n#define %s 0\n#endif\n", macros->names[i],
                      macros->names[i]);
}

static void write_undefs(const void *context)
{
    const struct branch_macros *const macros = context;
    for (uint32_t i = 0; i < macros->count; i++)
        writer_format(macros->emitter->writer, "#undef %s\n", macros->names[i]);
}

void branch_macros_bind(struct emitter *emitter)
{
    template_flag(emitter->scope, "WITH_CONDITIONS", emitter->shape.has_conditions);
    if (!emitter->shape.has_conditions)
        return;
    struct branch_macros *const macros = emitter_keep(emitter, memory_array(1, sizeof *macros));
    macros->emitter = emitter;
    name_macros(emitter, macros);
    template_block(emitter->scope, "directives", write_directives, macros);
    template_block(emitter->scope, "undefs", write_undefs, macros);
}
