#include "emit/native/enumerators.h"

#include "emit/spelling/identifiers.h"
#include "emit/spelling/literal.h"
#include "syntax/cxx_names.h"

/* In C++ an enumerator has no prefix, so it could start with a digit or be the name of a macro. An
   underscore is added in those cases. That cannot make two names equal, because no other name
   starts or ends with an underscore. */
static void write_enumerators(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_keys *const keys = &emitter->table->keys;
    const char *const prefix = emitter->scope->upper_prefix;
    const bool is_bare = prefix[0] == '\0';
    /* An enumerator is renamed to avoid the input's names only if the output includes the input.
       Otherwise existing programs may be using the enumerator, so it keeps its name. */
    const struct request *const request = emitter->request;
    const bool avoids_input = request->output_sees_input && !is_bare;
    char **const names = identifiers_for_keys(keys, prefix, MAX_ENUMERATOR_LEN,
                                              avoids_input ? &request->declared_names : NULL);
    for (uint32_t i = 0; i < keys->count; i++) {
        writer_format(emitter->writer, "    %s%s%s,",
                      is_bare && is_digit(names[i][0]) ? "_" : prefix, names[i],
                      is_bare && cxx_is_likely_macro(span_of(names[i])) ? "_" : "");
        if (keys->type == FKS_STRING) {
            writer_text(emitter->writer, " ");
            literal_add_key_comment(&emitter->writer->pending, keys, i);
        }
        writer_text(emitter->writer, "\n");
    }
    identifiers_free(names);
}

void enumerators_bind(struct emitter *emitter)
{
    template_flag(emitter->scope, "WITH_ENUM",
                  emitter->request->settings.with_enum && emitter->table->keys.count > 0);
    template_block(emitter->scope, "enumerators", write_enumerators, emitter);
}
