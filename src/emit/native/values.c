#include "emit/native/values.h"

#include <stdlib.h>

#include "emit/data/pool.h"
#include "emit/data/user_code.h"
#include "emit/native/alternatives.h"
#include "emit/native/subscripts.h"
#include "emit/spelling/literal.h"
#include "support/memory.h"
#include "syntax/initializer.h"

static char *declarator(const struct emitter *emitter)
{
    const struct span type = span_of(emitter->request->settings.value_type);
    const size_t at = initializer_name_place(type);
    return memory_format("%.*s%s%svalue_type%s", (int)at, type.data,
                         strchr("* ", type.data[at - 1]) ? "" : " ", emitter->scope->public_prefix,
                         type.data + at);
}

/* Whether to put the value in braces. Without them, C would use two consecutive numbers to fill one
   struct. In C++, every value is wrapped in a struct, and so always needs braces. */
static bool needs_braces(const struct emitter *emitter, struct span value)
{
    const struct span type = span_of(emitter->request->settings.value_type);
    const bool is_literal = span_find_any(span_take(value, 1), "0123456789+-'\"") == 0;
    return emitter->shape.dialect == DIALECT_CXX || (is_literal && initializer_is_struct(type));
}

static void write_value(const struct emitter *emitter, const char *comment, struct span value)
{
    const bool braced = needs_braces(emitter, value);
    char *const before = memory_format("%s%s", comment, braced ? "{" : "");
    user_code_write(emitter, (struct user_code){before, value, braced ? "}," : ","});
    free(before);
}

/* A subscript is written as its enumerator. The + makes that an int, which converts to the user's
   own enum type without a warning. A designator stays as it is, since it may have that very type,
   and C++ would not convert an int back. */
static struct span value_of(const struct emitter *emitter, uint32_t key, uint32_t index,
                            struct buffer *text)
{
    const struct alternative alternative = alternatives_at(emitter, key, index);
    if (emitter->request->array_layout.run_count == 0 ||
        subscripts_has_designator(emitter, alternative))
        return alternative.value;
    text->len = 0;
    buffer_add_char(text, '+');
    subscripts_add_name(text, emitter, key, index);
    return buffer_span(text);
}

static void write_c_values(const void *context)
{
    const struct emitter *const emitter = context;
    const char *const fallback = emitter->request->settings.default_value;
    if (fallback)
        write_value(emitter, "    /* default */ ", span_of(fallback));

    struct buffer comment = {0};
    struct buffer text = {0};
    for (uint32_t key = 0; key < emitter->table->keys.count; key++) {
        bool has_directive = false;
        comment.len = 0;
        buffer_add_text(&comment, "    ");
        literal_add_key_comment(&comment, &emitter->table->keys, key);
        buffer_add_char(&comment, ' ');
        for (uint32_t i = 0; i < alternatives_count(emitter, key); i++) {
            has_directive = alternatives_write_directive(emitter->writer, emitter, key, i);
            write_value(emitter, buffer_text(&comment), value_of(emitter, key, i, &text));
        }
        if (has_directive)
            writer_text(emitter->writer, "#endif\n");
    }
    buffer_free(&comment);
    buffer_free(&text);
}

/* The next two functions return the code for value number $. If there is a default, it is value
   number 0. */

static const char *bind_text_pool(struct emitter *emitter)
{
    const char *const fallback = emitter->request->settings.default_value;
    struct pool pool = {"value_text", "value_text_starts", &emitter->request->entries.values,
                        .shows_keys = true};
    if (fallback || emitter->shape.has_conditions) {
        struct pool_draft draft = {0};
        if (fallback)
            pool_draft_add(&draft, span_of(fallback), FKS_NO_KEY);
        for (uint32_t key = 0; key < emitter->table->keys.count; key++)
            for (uint32_t i = 0; i < alternatives_count(emitter, key); i++)
                pool_draft_add(&draft, alternatives_at(emitter, key, i).value, key);
        pool_take_draft(emitter, &pool, draft);
    }
    const struct bound_pool *const bound = pool_bind(emitter, pool);
    return emitter_format(emitter, "%s + %s", bound->base, bound->start);
}

static const char *bind_c_array(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    template_code(scope, "in_flash", "%s",
                  emitter->request->settings.progmem ? " phf_in_flash(\".progmem.gcc.phf_values\")"
                                                     : "");
    template_number(scope, "value_count", emitter->table->keys.count + emitter->shape.has_default);
    template_block(scope, "values", write_c_values, emitter);
    return emitter->shape.dialect == DIALECT_CXX ? "phf_values<phf_make_values>(0)[$].value_"
                                                 : "phf_values[$]";
}

/* Compilers turn a chain of comparisons with constants into a jump table or a subtraction, which
   they do not do for a loop. */
static void write_comparisons(const void *context)
{
    const struct emitter *const emitter = context;
    for (uint32_t i = 0; i < emitter->table->keys.count; i++) {
        char *const label = memory_format("phf_%s", emitter->labels[i]);
        char *const test = template_fill(emitter->scope, "has_value[]", label);
        template_write(emitter->scope, "    if (%s) return %s;\n", test, label);
        free(test);
        free(label);
    }
}

static void bind_reverse(struct emitter *emitter)
{
    const char *const value = emitter_fill(emitter, "copied_key_value[]", "$");
    if (emitter->shape.has_conditions)
        template_code(emitter->scope, "has_value[]", "%s != 0 && %s == value",
                      emitter_fill(emitter, "value_number[]", "$"), value);
    else
        template_code(emitter->scope, "has_value[]", "%s == value", value);
    template_block(emitter->scope, "comparisons", write_comparisons, emitter);
}

void values_bind(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct shape shape = emitter->shape;
    if (!shape.text_values && !shape.c_values)
        return;
    const char *place = shape.has_default ? "$ + 1" : "$";
    if (shape.has_conditions)
        place =
            emitter_format(emitter, "(size_t)%s%s", emitter_fill(emitter, "value_number[]", "$"),
                           shape.has_default ? "" : " - 1");
    template_code(scope, "value[]", "%s",
                  shape.text_values ? bind_text_pool(emitter) : bind_c_array(emitter));
    template_code(scope, "key_value[]", "%s", emitter_fill(emitter, "value[]", place));
    template_code(scope, "address_of", "%s", shape.c_values ? "&" : "");
    /* A value in flash cannot be read as an ordinary object. */
    const bool is_in_flash = shape.c_values && emitter->request->settings.progmem;
    template_code(scope, "copied_value[]", "%s",
                  is_in_flash ? "phf_copy_value($)" : emitter_fill(emitter, "value[]", "$"));
    template_code(scope, "copied_key_value[]", "%s",
                  emitter_fill(emitter, "copied_value[]", place));
    bind_reverse(emitter);
}

void values_bind_type(struct emitter *emitter)
{
    struct template_scope *const scope = emitter->scope;
    const struct shape shape = emitter->shape;
    template_flag(scope, "WITH_TEXT_VALUES", shape.text_values);
    template_flag(scope, "WITH_C_VALUES", shape.c_values);
    template_flag(scope, "WITH_REVERSE", emitter->request->settings.with_reverse);
    template_flag(scope, "WITH_DEFAULT", shape.has_default);
    template_code(scope, "found_type", "%s", shape.c_values ? "NAME_value_type" : "char");
    template_code(scope, "got_type", "%s", shape.c_values ? "NAME_value_type " : "const char *");
    if (shape.c_values) {
        template_text(scope, "value_type",
                      memory_format("%s", emitter->request->settings.value_type));
        template_text(scope, "value_declarator", declarator(emitter));
    }
}
