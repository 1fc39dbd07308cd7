#include "emit/native/enumerators.h"

#include <stdlib.h>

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
                                              avoids_input ? &request->declared_names : NULL,
                                              identifier_constant_count(&request->settings));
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

/* Integers always get different names. */
void enumerators_report_namesakes(const struct request *request)
{
    enum { MAX_REPORTS = 5 };
    const struct entries *const entries = &request->entries;
    const struct fks_keys keys = entries_keys(entries, &request->settings);
    if (!request->settings.with_enum || keys.type != FKS_STRING)
        return;
    struct symbols taken = {0};
    size_t reports = 0;
    for (uint32_t i = 0; i < keys.count && reports < MAX_REPORTS; i++) {
        char *const name = identifier_for_key(&keys, i, MAX_ENUMERATOR_LEN);
        const size_t count_before = taken.count;
        struct holder {
            struct span name;
            uint32_t key;
        } *const holder = symbols_add(&taken, span_of(name), sizeof *holder);
        if (taken.count > count_before) {
            holder->key = i;
        } else {
            diag_caution(
                entries_place(entries, i),
                "the keys %s and %s both give the enumerator %s, so the later key's gets a "
                "number; exchanging the two keys would exchange their enumerators",
                diag_quote(string_list_at(&entries->keys, holder->key)).text,
                diag_quote(string_list_at(&entries->keys, i)).text, name);
            reports++;
        }
        free(name);
    }
    symbols_free(&taken);
}
