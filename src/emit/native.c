#include "emit/native.h"

#include <stdlib.h>

#include "emit/emitter.h"
#include "emit/identifiers.h"
#include "emit/literal.h"
#include "emit/user_code.h"
#include "support/memory.h"
#include "support/path.h"

enum { MAX_ENUMERATOR_LEN = 200 };

static char *table_name(const struct request *request)
{
    if (request->settings.name || !request->path)
        return memory_format("%s", request->settings.name ? request->settings.name : "keys");

    const char *const base = path_base(request->path);
    const char *const dot = strrchr(base, '.');
    char *const stem = identifier_from(
        span_take(span_of(base), dot && dot != base ? (size_t)(dot - base) : SIZE_MAX));
    char *const name = memory_format("%s%s",
                                     stem[0] == '\0'     ? "keys"
                                     : is_digit(stem[0]) ? "keys_"
                                                         : "",
                                     stem);
    free(stem);
    return name;
}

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

/* The typedef's name goes inside a type such as int (*)(void) or char [4]. */
static void write_value_declarator(const void *context)
{
    const struct emitter *const emitter = context;
    const struct span type = span_of(emitter->request->settings.value_type);
    size_t at = span_find(type, '[');
    for (size_t i = 0; i < at; i++)
        if (type.data[i] == '(' && span_starts(span_trim_left(span_drop(type, i + 1)), "*") &&
            !span_ends(type, ">"))
            at = i + span_find_any(span_drop(type, i), ")[");
    writer_format(emitter->scope.writer, "%.*s%s%svalue_type%s", (int)at, type.data,
                  strchr("* ", type.data[at - 1]) ? "" : " ", emitter->scope.public_prefix,
                  type.data + at);
}

static void write_enumerators(const void *context)
{
    const struct emitter *const emitter = context;
    const struct fks_keys *const keys = &emitter->table->keys;
    struct writer *const writer = emitter->scope.writer;
    char **const names =
        identifiers_for_keys(keys, emitter->scope.upper_prefix, MAX_ENUMERATOR_LEN);
    for (uint32_t i = 0; i < keys->count; i++) {
        writer_format(writer, "    %s%s,", emitter->scope.upper_prefix, names[i]);
        if (keys->type == FKS_STRING) {
            writer_text(writer, " ");
            literal_write_key_comment(writer, string_list_at(&emitter->request->entries.keys, i));
        }
        writer_text(writer, "\n");
    }
    identifiers_free(names);
}

static void write_values(const void *context)
{
    const struct emitter *const emitter = context;
    const struct entries *const entries = &emitter->request->entries;
    uint32_t next_line = 0;
    for (uint32_t i = 0; i < entries->count; i++)
        user_code_write(emitter,
                        (struct user_code){"    ", string_list_at(&entries->values, i), ","},
                        entries_value_line(entries, i), &next_line);
}

static void bind_signatures(struct template_scope *scope, const struct emitter *emitter)
{
    const struct settings *const settings = &emitter->request->settings;
    const bool strings = settings->key_type == FKS_STRING;
    template_code(scope, "public", settings->is_static ? "phf_public " : "");
    template_text(scope, "key_parameters",
                  strings ? memory_format("const char *key, size_t len")
                          : memory_format("%s_t key", key_type_names[settings->key_type]));
    template_text(scope, "batch_parameters",
                  strings ? memory_format("const char *const *keys, const size_t *lens")
                          : memory_format("const %s_t *keys", key_type_names[settings->key_type]));
    template_code(scope, "key_arguments", strings ? "key, len" : "key");
    template_code(scope, "search_arguments", strings ? "(const unsigned char *)key, len" : "key");
    template_code(scope, "found_type", emitter->shape.text_values ? "char" : "NAME_value_type");
}

static void write_file(struct writer *writer, const struct request *request,
                       const struct fks_table *table, const char *file)
{
    const struct settings *const settings = &request->settings;
    const struct length_range lengths = emitter_key_lengths(&table->keys);
    char *const name = table_name(request);
    struct emitter emitter;
    struct template_scope *const scope = &emitter.scope;

    emitter_open(&emitter, writer, name, request, table);
    template_flag(scope, "KEYS", table->keys.count > 0);
    template_flag(scope, "ENUM", settings->with_enum && table->keys.count > 0);
    template_flag(scope, "BATCH", settings->with_batch);
    template_flag(scope, "STATIC", settings->is_static);
    template_text(scope, "guard", memory_format("FKSGEN_%s_h", name));
    template_text(scope, "includes", include_lines(settings));
    template_number(scope, "key_count", table->keys.count);
    template_number(scope, "min_len", lengths.min);
    template_number(scope, "max_len", lengths.max);
    template_block(scope, "enumerators", write_enumerators, &emitter);
    template_block(scope, "value_declarator", write_value_declarator, &emitter);
    template_block(scope, "values", write_values, &emitter);
    bind_signatures(scope, &emitter);
    template_expand(scope, file);
    emitter_close(&emitter);
    free(name);
}

void native_write_source(struct writer *writer, const struct request *request,
                         const struct fks_table *table)
{
    write_file(writer, request, table, "source.c.in");
}

void native_write_header(struct writer *writer, const struct request *request,
                         const struct fks_table *table)
{
    /* Static functions are of no use to a file that has only their prototypes. */
    write_file(writer, request, table, request->settings.is_static ? "source.c.in" : "header.h.in");
}
