#include "emit/native/families.h"

struct family {
    const char *suffix;
    const char *parameters;
    /* Whether the family has a function phf_search_SUFFIX. If not, it calls the plain functions. */
    bool has_own_search;
    const char *arguments; /* for that call */
};

static void bind_family(struct template_scope *scope, struct family family)
{
    scope->variant = span_of(family.suffix);
    template_code(scope, "contains_name", "NAME_contains_%s", family.suffix);
    template_code(scope, "index_name", "NAME_index_%s", family.suffix);
    template_code(scope, "find_name", "NAME_find_%s", family.suffix);
    template_code(scope, "get_name", "NAME_get_%s", family.suffix);
    template_code(scope, "parameters", "%s", family.parameters);
    template_flag(scope, "WITH_OWN_SEARCH", family.has_own_search);
    template_code(scope, "arguments", "%s", family.arguments);
    template_code(scope, "search", "phf_search_%s", family.suffix);
    scope->variant = span_of("");
}

void families_bind(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct settings *const settings = &emitter->request->settings;
    const char *const parameters = emitter_fill(emitter, "key_parameters", "");
    const char *const plain = emitter_fill(emitter, "key_arguments", "");
    const char *const searched = emitter_fill(emitter, "search_arguments", "");
    const bool has_masks = emitter->table->reduction.width > 0;

    template_flag(scope, "WITH_C_STRINGS", settings->with_c_strings);
    bind_family(scope, (struct family){
                           "str", "const char *key", false,
                           emitter->shape.dialect == DIALECT_CXX ? "key" : "key, phf_strlen(key)"});
    template_flag(scope, "WITH_PADDED", settings->padded);
    bind_family(scope,
                (struct family){"padded", parameters, has_masks, has_masks ? searched : plain});
    template_flag(scope, "WITH_PREFIX", settings->longest_prefix);
    bind_family(scope, (struct family){"prefix",
                                       emitter_format(emitter, "%s, size_t *matched", parameters),
                                       true, emitter_format(emitter, "%s, matched", searched)});
}
