#include "emit/native/file.h"

#include <inttypes.h>
#include <stdlib.h>

#include "emit/lookup/prefix.h"
#include "emit/lookup/search.h"
#include "emit/native/alternatives.h"
#include "emit/native/array_search.h"
#include "emit/native/branch_macros.h"
#include "emit/native/enumerators.h"
#include "emit/native/families.h"
#include "emit/native/subscripts.h"
#include "emit/native/values.h"
#include "emit/spelling/identifiers.h"
#include "support/digest.h"
#include "support/memory.h"

/* The code with which a public function declares its key, and passes the key on to other
   functions. */
struct passing {
    const char *parameters; /* $ stands for the type of an integer key */
    const char *arguments;
    const char *search_arguments;
    const char *batch_parameters;
    const char *batch_arguments; /* $ stands for the key's position in the batch */
    /* Only for strings: the arguments for the keys from position $ on, and the two parts of key $.
     */
    const char *batch_from, *batch_text, *batch_length;
};

static const struct passing integers = {"$ key",   "key", "key", "const $ *keys",
                                        "keys[$]", "",    "",    ""};
static const struct passing c_strings = {
    "const char *key, size_t len",
    "key, len",
    "key, len",
    "const char *const *keys, const size_t *lens",
    "keys[$], lens[$]",
    "keys + $, lens + $",
    "keys[$]",
    "lens[$]",
};
static const struct passing cxx_strings = {
    "std::string_view key",
    "key",
    "key.data(), key.size()",
    "const std::string_view *keys",
    "keys[$]",
    "keys + $",
    "keys[$].data()",
    "keys[$].size()",
};

static char *include_lines(const struct settings *settings)
{
    struct buffer lines = {0};
    for (struct span rest = buffer_span(&settings->includes); rest.len > 0;) {
        buffer_add_text(&lines, "#include ");
        buffer_add_span(&lines, span_next_line(&rest));
        buffer_add_char(&lines, '\n');
    }
    return buffer_text(&lines);
}

static void bind_signatures(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct settings *const settings = &emitter->request->settings;
    const bool is_cxx = emitter->shape.dialect == DIALECT_CXX;
    const bool strings = settings->key_type == FKS_STRING;
    const struct passing *const passing = !strings ? &integers : is_cxx ? &cxx_strings : &c_strings;
    const char *const type = emitter_format(emitter, "%s_t", key_type_names[settings->key_type]);
    const char *const linkage = settings->is_static ? "phf_public " : "";

    template_code(scope, "public", "%s", is_cxx ? "constexpr " : linkage);
    template_code(scope, "batch_public", "%s", is_cxx ? "inline " : linkage);
    template_code(scope, "run_time_private", "%s", is_cxx ? "inline " : "static phf_inline ");
    template_code(scope, "noexcept", "%s", is_cxx ? " noexcept" : "");
    template_code(scope, "unused_key", "%s",
                  strings && !is_cxx ? "(void)key, (void)len" : "(void)key");
    template_code(scope, "integer_type", "%s", type);
    template_code(scope, "key_parameters", "%s",
                  (char *)emitter_keep(emitter, template_substitute(passing->parameters, type)));
    template_code(
        scope, "batch_parameters", "%s",
        (char *)emitter_keep(emitter, template_substitute(passing->batch_parameters, type)));
    template_code(scope, "key_arguments", "%s", passing->arguments);
    template_code(scope, "search_arguments", "%s", passing->search_arguments);
    template_code(scope, "batch_key[]", "%s", passing->batch_arguments);
    template_code(scope, "batch_from[]", "%s", passing->batch_from);
    template_code(scope, "batch_text[]", "%s", passing->batch_text);
    template_code(scope, "batch_length[]", "%s", passing->batch_length);
}

/* A macro is left out if the input has declared its name, which the macro would replace. */
static void bind_constants(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct fks_keys *const keys = &emitter->table->keys;
    const struct length_range lengths = shape_key_lengths(keys);
    const size_t values[IDENTIFIER_CONSTANTS] = {keys->count, lengths.min, lengths.max,
                                                 FKS_QUERY_PADDING};
    const char *definitions = "";
    const char *uses = "";
    for (size_t i = 0; i < identifier_constant_count(&emitter->request->settings); i++) {
        if (request_declares(emitter->request, scope->upper_prefix, identifier_constants[i]))
            continue;
        definitions = emitter_format(emitter, "%s#define UPPER_%s %zu\n", definitions,
                                     identifier_constants[i], values[i]);
        uses = emitter_format(emitter, "%s && UPPER_%s", uses, identifier_constants[i]);
    }
    template_code(scope, "constants", "%s", definitions);
    template_code(scope, "and_constants", "%s", uses);
    template_number(scope, "padding", FKS_QUERY_PADDING);
    template_number(scope, "min_len", lengths.min);
    template_number(scope, "max_len", lengths.max);
    if (emitter->shape.dialect == DIALECT_CXX)
        template_code(scope, "count", "(int32_t)count");
    else if (!request_declares(emitter->request, scope->upper_prefix, "COUNT"))
        template_code(scope, "count", "UPPER_COUNT");
    else
        template_number(scope, "count", keys->count);
}

/* The include guard of the declarations is the same in every release, so that a header works with a
   C file from any release. A static table has a different guard. That makes it clash with a static
   table of the same name from release 1.0, which has no digest to compare. */
static void bind_guard(struct emitter *emitter, const char *name)
{
    const char *const kind = emitter->request->settings.is_static ? "static" : "h";
    const uint64_t input = emitter->writer ? emitter->writer->stamp.input : 0;
    template_text(emitter->scope, "guard", memory_format("FKSGEN_%s_%s", name, kind));
    template_text(emitter->scope, "input_digest", memory_format("0x%016" PRIx64 "u", input));
}

/* Returns a name that differs for any two tables whose data or code may differ. */
static char *fingerprint(const struct writer *writer)
{
    char *const identity =
        memory_format("%s %" PRIx64, PACKAGE_VERSION, writer ? writer->stamp.input : 0);
    struct digest digest = {0};
    digest_add(&digest, span_of(identity));
    free(identity);
    return memory_format("%016" PRIx64, digest_finish(&digest));
}

static struct footprint write_file(struct writer *writer, const struct request *request,
                                   const struct fks_table *table, bool has_definitions,
                                   struct symbols *public_names)
{
    const struct settings *const settings = &request->settings;
    char *const name = identifier_for_table(request);
    struct emitter emitter;
    emitter_open(&emitter, writer, name, request, table);
    struct template_scope *const scope = emitter.scope;
    scope->public_names = public_names;

    template_flag(scope, "WITH_KEYS", table->keys.count > 0);
    template_flag(scope, "WITH_INDEX", emitter.shape.needs_index);
    template_flag(scope, "WITH_BATCH", settings->with_batch);
    template_flag(scope, "WITH_STAGES", emitter.shape.has_stages);
    template_flag(scope, "WITH_ARRAY_SEARCH", settings->searched_array != NULL);
    template_flag(scope, "WITH_STATIC", settings->is_static);
    template_flag(scope, "WITH_STD_INCLUDES", !settings->no_std_includes);
    bind_guard(&emitter, name);
    template_text(scope, "namespace", name);
    template_text(scope, "fingerprint", fingerprint(writer));
    template_text(scope, "includes", include_lines(settings));
    template_number(scope, "key_count", table->keys.count);
    bind_constants(&emitter);
    bind_signatures(&emitter);
    families_bind(&emitter);
    enumerators_bind(&emitter);
    values_bind_type(&emitter);
    if (has_definitions) {
        if (table->keys.count > 0)
            search_bind(&emitter);
        if (table->keys.count > 0 && settings->longest_prefix)
            prefix_bind(&emitter);
        branch_macros_bind(&emitter);
        subscripts_bind(&emitter);
        if (settings->searched_array) {
            array_search_bind(&emitter);
        } else {
            alternatives_bind(&emitter);
            values_bind(&emitter);
        }
    }
    const char *const file = has_definitions ? "source.c.in" : "header.h.in";
    return emitter_finish(&emitter, settings->language == LANGUAGE_CXX ? "cxx.hpp.in" : file);
}

struct footprint native_write_source(struct writer *writer, const struct request *request,
                                     const struct fks_table *table)
{
    return write_file(writer, request, table, true, NULL);
}

struct footprint native_write_header(struct writer *writer, const struct request *request,
                                     const struct fks_table *table)
{
    return write_file(writer, request, table, settings_header_is_table(&request->settings), NULL);
}

/* The declarations depend only on the keys, so the table need not have been built. */
void native_find_public_names(const struct request *request, struct symbols *names)
{
    const struct fks_table unbuilt = {.keys = entries_keys(&request->entries, &request->settings)};
    write_file(NULL, request, &unbuilt, false, names);
}
