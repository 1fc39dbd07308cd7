#include "emit/template.h"

#include <inttypes.h>
#include <stdlib.h>

#include "emit/wrap.h"
#include "support/diag.h"
#include "support/memory.h"

enum { MAX_NESTING = 16 };

/* One open #if. Those without a WITH_ flag are the C compiler's, and are copied. */
struct condition {
    bool is_ours;
    bool copying;
    bool decided;
};

struct expansion {
    size_t depth;
    struct condition open[MAX_NESTING];
};

static _Noreturn void broken_template(const char *what, struct span name)
{
    diag_program_error("internal error in a template: %s %s", what, diag_quote(name).text);
    abort();
}

static void bind(struct template_scope *scope, struct template_binding binding)
{
    if (scope->binding_count == TEMPLATE_MAX_BINDINGS)
        broken_template("no room for", span_of(binding.name));
    scope->bindings[scope->binding_count++] = binding;
}

static const struct template_binding *lookup(const struct template_scope *scope, struct span name)
{
    for (size_t i = 0; i < scope->binding_count; i++)
        if (span_is(name, scope->bindings[i].name))
            return &scope->bindings[i];
    broken_template("nothing is bound to", name);
}

static bool is_c99_name(struct span word)
{
    static const char *const names[] = {"bool",     "false",    "offsetof", "true", "uint8_t",
                                        "uint16_t", "uint32_t", "uint64_t", NULL};
    return names_find(names, word) >= 0;
}

static void add_word(const struct template_scope *scope, struct span word, struct buffer *out)
{
    const char *const prefix = span_starts(word, "NAME_")    ? scope->public_prefix
                               : span_starts(word, "UPPER_") ? scope->upper_prefix
                               : span_starts(word, "phf_")   ? scope->private_prefix
                                                             : NULL;
    if (prefix) {
        buffer_add_text(out, prefix);
        word = span_drop(word, span_find(word, '_') + 1);
    } else if (scope->c89 && is_c99_name(word)) {
        buffer_add_text(out, scope->private_prefix);
    }
    buffer_add_span(out, word);
}

static void add_code(const struct template_scope *scope, struct span code, struct buffer *out)
{
    while (code.len > 0) {
        const size_t len = is_identifier_char(code.data[0]) ? span_take_word(code).len : 1;
        add_word(scope, span_take(code, len), out);
        code = span_drop(code, len);
    }
}

void template_flag(struct template_scope *scope, const char *name, bool on)
{
    bind(scope, (struct template_binding){.name = name, .on = on});
}

void template_text(struct template_scope *scope, const char *name, char *text)
{
    bind(scope, (struct template_binding){.name = name, .text = text});
}

void template_code(struct template_scope *scope, const char *name, const char *code)
{
    struct buffer text = {0};
    add_code(scope, span_of(code), &text);
    template_text(scope, name, buffer_text(&text));
}

void template_number(struct template_scope *scope, const char *name, uint64_t number)
{
    template_text(scope, name, memory_format("%" PRIu64, number));
}

void template_block(struct template_scope *scope, const char *name, template_block_writer *write,
                    const void *context)
{
    bind(scope, (struct template_binding){.name = name, .write = write, .context = context});
}

static bool evaluate(const struct template_scope *scope, struct span expression)
{
    const bool needs_all = span_contains(expression, "&&");
    while (expression.len > 0) {
        const struct span term = span_take(expression, span_find(expression, ' '));
        const struct span flag = span_drop(term, span_find(term, '_') + 1);
        if ((lookup(scope, flag)->on != span_starts(term, "!")) != needs_all)
            return !needs_all;
        expression = span_drop(expression, term.len + strlen(" && "));
    }
    return needs_all;
}

static bool is_copying(const struct expansion *expansion)
{
    return expansion->open[expansion->depth].copying;
}

/* Follows conditional directives, and returns whether `line` is one of ours. */
static bool take_conditional(const struct template_scope *scope, struct expansion *expansion,
                             struct span line)
{
    const bool opens = span_starts(line, "#if");
    const bool closes = span_starts(line, "#endif");
    if (!opens && !closes && !span_starts(line, "#el"))
        return false;
    if (opens) {
        if (expansion->depth + 1 == MAX_NESTING)
            broken_template("too deep at", line);
        const bool outer = is_copying(expansion);
        expansion->open[++expansion->depth] =
            (struct condition){span_contains(line, "WITH_"), outer, !outer};
    } else if (expansion->depth == 0) {
        broken_template("unmatched", line);
    }

    struct condition *const condition = &expansion->open[expansion->depth];
    if (closes) {
        expansion->depth--;
    } else if (condition->is_ours) {
        condition->copying =
            !condition->decided &&
            (span_is(line, "#else") || evaluate(scope, span_drop(line, span_find(line, ' ') + 1)));
        condition->decided |= condition->copying;
    }
    return condition->is_ours;
}

static bool is_block_hole(struct span line)
{
    return span_starts(line, "@") && span_find(span_drop(line, 1), '@') + 2 == line.len;
}

static void copy_line(struct template_scope *scope, struct span line)
{
    const bool is_block = is_block_hole(line);
    if (is_block) {
        const char *const text = lookup(scope, span_take(span_drop(line, 1), line.len - 2))->text;
        if (text && text[0] == '\0')
            return;
    }
    /* Dropped sections leave runs of empty lines, of which one is kept. */
    if (scope->blank_line_due && line.len > 0)
        writer_text(scope->writer, "\n");
    scope->blank_line_due = line.len == 0;

    const bool in_directive = scope->directive_continues || span_starts(line, "#");
    scope->directive_continues = span_ends(line, "\\");

    /* Only lines with a prefix can outgrow the template, and in them no hole holds prose. */
    struct buffer *const out = &scope->writer->pending;
    const size_t start = out->len;
    bool may_wrap =
        (span_contains(line, "phf_") || span_contains(line, "NAME_")) && !span_contains(line, "/*");
    while (line.len > 0) {
        const struct span code = span_take(line, span_find(line, '@'));
        add_code(scope, code, out);
        line = span_drop(line, code.len + 1);
        const struct span name = span_take(line, span_find(line, '@'));
        line = span_drop(line, name.len + 1);
        const struct template_binding *const hole = name.len > 0 ? lookup(scope, name) : NULL;
        if (hole && hole->write) {
            hole->write(hole->context);
            may_wrap = false;
        } else if (hole && hole->text) {
            buffer_add_text(out, hole->text);
        }
    }
    if (may_wrap)
        wrap_last_line(out, start, in_directive);
    if (!is_block && !scope->blank_line_due)
        writer_text(scope->writer, "\n");
}

static const char *const *lines_of(struct span name)
{
    for (const struct template_file *file = template_files; file->name; file++)
        if (span_is(name, file->name))
            return file->lines;
    broken_template("no file", name);
}

void template_expand(struct template_scope *scope, const char *file)
{
    const char *const *next_lines[MAX_NESTING] = {lines_of(span_of(file))};
    struct expansion expansion = {.open = {{.copying = true}}};

    for (size_t open_files = 1; open_files > 0;) {
        const char *const text = *next_lines[open_files - 1]++;
        if (!text) {
            open_files--;
            continue;
        }
        const struct span line = span_of(text);
        if (take_conditional(scope, &expansion, line) || !is_copying(&expansion) ||
            span_starts(line, "//"))
            continue;
        if (span_starts(line, "#include \"") && open_files < MAX_NESTING) {
            const struct span name = span_drop(line, span_find(line, '"') + 1);
            next_lines[open_files++] = lines_of(span_take(name, name.len - 1));
        } else {
            copy_line(scope, line);
        }
    }
}

void template_scope_free(struct template_scope *scope)
{
    for (size_t i = 0; i < scope->binding_count; i++)
        free(scope->bindings[i].text);
    free(scope->public_prefix);
    free(scope->upper_prefix);
    free(scope->private_prefix);
}
