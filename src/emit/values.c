#include "emit/values.h"

#include "emit/literal.h"
#include "emit/pool.h"
#include "emit/user_code.h"
#include "request/initializer.h"
#include "support/memory.h"

static char *declarator(const struct emitter *emitter)
{
    const struct span type = span_of(emitter->request->settings.value_type);
    const size_t at = initializer_name_place(type);
    return memory_format("%.*s%s%svalue_type%s", (int)at, type.data,
                         strchr("* ", type.data[at - 1]) ? "" : " ", emitter->scope->public_prefix,
                         type.data + at);
}

/* In C++ each value has braces of its own, so that two cannot run together into one struct. */
static void write_c_values(const void *context)
{
    const struct emitter *const emitter = context;
    const struct entries *const entries = &emitter->request->entries;
    const char *const fallback = emitter->request->settings.default_value;
    const bool braced = emitter->shape.dialect == DIALECT_CXX;
    struct user_code code = {braced ? "    /* default */ {" : "    /* default */ ",
                             span_of(fallback ? fallback : ""), braced ? "}," : ","};
    if (fallback)
        user_code_write(emitter, code, 0, &(uint32_t){0});

    struct buffer before = {0};
    uint32_t next_line = 0;
    for (uint32_t i = 0; i < entries->count; i++) {
        before.len = 0;
        buffer_add_text(&before, "    ");
        if (!emitter->shape.packed) {
            literal_add_key_comment(&before, &emitter->table->keys, i);
            buffer_add_char(&before, ' ');
        }
        buffer_add_text(&before, braced ? "{" : "");
        code.before = buffer_text(&before);
        code.text = string_list_at(&entries->values, i);
        user_code_write(emitter, code, entries_value_line(entries, i), &next_line);
    }
    user_code_end(emitter);
    buffer_free(&before);
}

static const struct string_list *with_default_first(struct emitter *emitter)
{
    const struct entries *const entries = &emitter->request->entries;
    struct string_list *const list = emitter_keep(emitter, memory_array(1, sizeof *list));
    string_list_add(list, span_of(emitter->request->settings.default_value));
    for (uint32_t i = 0; i < entries->count; i++)
        string_list_add(list, string_list_at(&entries->values, i));
    emitter_keep(emitter, list->text.data);
    emitter_keep(emitter, list->starts.data);
    return list;
}

static void bind_text_values(struct emitter *emitter, const char *found)
{
    struct template_scope *const scope = emitter->scope;
    const bool has_default = emitter->shape.has_default;
    const size_t counted = emitter->objects.len;
    pool_bind(emitter, (struct pool){"value_text",
                                     has_default ? with_default_first(emitter)
                                                 : &emitter->request->entries.values,
                                     .has_lead = has_default, .shows_keys = true});
    emitter->objects.len = counted; /* values are no part of the table's size */
    template_code(scope, "found_type", "char");
    template_code(scope, "got_type", "const char *");
    template_code(scope, "value[]", "%s", emitter_fill(emitter, "value_text_at[]", "$"));
    template_code(scope, "found_value", "%s", emitter_fill(emitter, "value[]", found));
}

static void bind_c_values(struct emitter *emitter, const char *found)
{
    struct template_scope *const scope = emitter->scope;
    const struct settings *const settings = &emitter->request->settings;
    template_code(scope, "found_type", "NAME_value_type");
    template_code(scope, "got_type", "NAME_value_type ");
    template_code(scope, "value[]", "%s",
                  emitter->shape.dialect == DIALECT_CXX ? "phf_values<phf_make_values>(0)[$].value"
                                                        : "phf_values[$]");
    template_code(scope, "found_value", "&%s", emitter_fill(emitter, "value[]", found));
    template_code(scope, "in_flash", "%s", settings->progmem ? " phf_in_flash" : "");
    template_code(scope, "and_default", "%s", emitter->shape.has_default ? " + 1" : "");
    template_number(scope, "value_count", emitter->table->keys.count + emitter->shape.has_default);
    template_text(scope, "value_type", memory_format("%s", settings->value_type));
    template_text(scope, "value_declarator", declarator(emitter));
    template_block(scope, "values", write_c_values, emitter);
}

void values_bind(struct emitter *emitter)
{
    const struct shape shape = emitter->shape;
    const char *const found = shape.has_default ? "(size_t)number + 1" : "(size_t)number";
    template_flag(emitter->scope, "TEXT_VALUES", shape.text_values);
    template_flag(emitter->scope, "C_VALUES", shape.c_values);
    template_flag(emitter->scope, "DEFAULT", shape.has_default);
    if (shape.text_values)
        bind_text_values(emitter, found);
    else if (shape.c_values)
        bind_c_values(emitter, found);
}
