#include "emit/spelling/template.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>

#include "emit/spelling/wrap.h"
#include "support/diag.h"
#include "support/memory.h"

enum { MAX_NESTING = 16 };

struct binding {
    char *name;
    struct span variant;
    bool on;
    char *text;
    bool is_code;
    template_block_writer *write;
    const void *context;
};

/* One open #if. If it does not test WITH_X or USED(), it is meant for the C compiler, and is copied
   to the output. */
struct template_condition {
    bool is_ours;
    bool copying;
    bool decided;
};

struct expansion {
    size_t depth;
    struct template_condition open[MAX_NESTING];
};

static _Noreturn void broken_template(const char *what, struct span name)
{
    diag_program_error("internal error in a template: %s %s", what, diag_quote(name).text);
    abort();
}

static size_t binding_count(const struct template_scope *scope)
{
    return scope->bindings.len / sizeof(struct binding);
}

static struct binding binding_at(const struct template_scope *scope, size_t at)
{
    struct binding binding;
    memcpy(&binding, scope->bindings.data + at * sizeof binding, sizeof binding);
    return binding;
}

/* Returns the position of the binding, or the number of bindings if there is none. */
static size_t find_binding(const struct template_scope *scope, struct span variant,
                           struct span name)
{
    size_t at = 0;
    while (at < binding_count(scope) && !(span_is(name, binding_at(scope, at).name) &&
                                          span_equals(variant, binding_at(scope, at).variant)))
        at++;
    return at;
}

static void bind(struct template_scope *scope, const char *name, struct binding binding)
{
    assert(find_binding(scope, scope->variant, span_of(name)) == binding_count(scope));
    binding.name = memory_format("%s", name);
    binding.variant = scope->variant;
    buffer_append(&scope->bindings, &binding, sizeof binding);
}

static struct binding lookup(const struct template_scope *scope, struct span name)
{
    size_t at = find_binding(scope, scope->variant, name);
    if (at == binding_count(scope))
        at = find_binding(scope, span_of(""), name);
    if (at == binding_count(scope))
        broken_template("nothing is bound to", name);
    return binding_at(scope, at);
}

void template_flag(struct template_scope *scope, const char *name, bool on)
{
    bind(scope, name, (struct binding){.on = on});
}

void template_text(struct template_scope *scope, const char *name, char *text)
{
    bind(scope, name, (struct binding){.text = text});
}

void template_code(struct template_scope *scope, const char *name, const char *format, ...)
{
    struct buffer code = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&code, format, arguments);
    va_end(arguments);
    bind(scope, name, (struct binding){.text = buffer_text(&code), .is_code = true});
}

void template_number(struct template_scope *scope, const char *name, uint64_t number)
{
    template_text(scope, name, memory_format("%" PRIu64, number));
}

void template_block(struct template_scope *scope, const char *name, template_block_writer *write,
                    const void *context)
{
    bind(scope, name, (struct binding){.write = write, .context = context});
}

char *template_substitute(const char *code, const char *index)
{
    struct buffer out = {0};
    for (const char *c = code; *c; c++)
        buffer_add_span(&out, *c == '$' ? span_of(index) : (struct span){c, 1});
    return buffer_text(&out);
}

char *template_fill(const struct template_scope *scope, const char *name, const char *index)
{
    return template_substitute(lookup(scope, span_of(name)).text, index);
}

static bool is_used(const struct template_scope *scope, struct span name)
{
    char *const entry = memory_format(" %.*s ", (int)name.len, name.data);
    const bool found = span_contains(buffer_span(&scope->used), entry);
    free(entry);
    return found;
}

bool template_uses(const struct template_scope *scope, const char *name)
{
    return is_used(scope, span_of(name));
}

static struct span next_token(struct span *code)
{
    const struct span token =
        span_take(*code, is_identifier_char(code->data[0]) ? span_take_word(*code).len : 1);
    *code = span_drop(*code, token.len);
    return token;
}

static void add_token(struct template_scope *scope, struct span token, struct buffer *out)
{
    const char *const prefix = span_starts(token, "NAME_")    ? scope->public_prefix
                               : span_starts(token, "UPPER_") ? scope->upper_prefix
                               : span_starts(token, "phf_")   ? scope->private_prefix
                                                              : NULL;
    if (prefix) {
        buffer_add_text(out, prefix);
        token = span_drop(token, span_find(token, '_') + 1);
    }
    if (prefix == scope->private_prefix && scope->is_dry_run && !is_used(scope, token))
        buffer_format(&scope->used, " %.*s ", (int)token.len, token.data);
    if (prefix == scope->public_prefix && scope->is_dry_run && scope->public_names)
        symbols_add(scope->public_names, token, sizeof(struct span));
    buffer_add_span(out, token);
}

static void add_code(struct template_scope *scope, struct span code, struct buffer *out)
{
    while (code.len > 0) {
        if (span_starts(code, "/*")) {
            const size_t len = span_find_text(code, "*/");
            buffer_add_span(out, span_take(code, len));
            code = span_drop(code, len);
            continue;
        }
        const struct span token = next_token(&code);
        const char *const spelling = dialect_spell(scope->dialect, token);
        for (struct span rest = spelling ? span_of(spelling) : token; rest.len > 0;)
            add_token(scope, next_token(&rest), out);
    }
}

void template_write(struct template_scope *scope, const char *format, ...)
{
    struct buffer code = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&code, format, arguments);
    va_end(arguments);
    add_code(scope, buffer_span(&code), &scope->writer->pending);
    buffer_free(&code);
}

static bool holds(const struct template_scope *scope, struct span term)
{
    const struct span word = span_take_word(span_drop(term, span_starts(term, "!")));
    const struct span used = span_take_word(span_drop(term, span_find(term, '_') + 1));
    const bool on = span_is(word, "USED") ? is_used(scope, used) : lookup(scope, word).on;
    return on != span_starts(term, "!");
}

/* build-aux/embed-templates has refused any other form, such as a mix of && and ||. */
static bool evaluate(const struct template_scope *scope, struct span expression)
{
    const bool needs_all = span_contains(expression, "&&");
    while (expression.len > 0) {
        const struct span term = span_take(expression, span_find(expression, ' '));
        if (holds(scope, term) != needs_all)
            return !needs_all;
        expression = span_drop(expression, term.len + strlen(" && "));
    }
    return needs_all;
}

static bool is_copying(const struct expansion *expansion)
{
    return expansion->open[expansion->depth].copying;
}

/* Keeps track of conditional directives. Returns true if `line` is one that is resolved here, and
   so is not copied. */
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
        const bool is_ours = span_contains(line, "WITH_") || span_contains(line, "USED(");
        expansion->open[++expansion->depth] = (struct template_condition){is_ours, outer, !outer};
    } else if (expansion->depth == 0) {
        broken_template("unmatched", line);
    }

    struct template_condition *const condition = &expansion->open[expansion->depth];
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

/* Fills in a hole that is bound to text or code. The caller handles holes that are bound to a
   function. */
static void add_hole(struct template_scope *scope, struct span hole, struct buffer *out)
{
    const struct span name = span_take(hole, span_find(hole, '['));
    if (name.len == hole.len && !lookup(scope, name).is_code) {
        buffer_add_text(out, lookup(scope, name).text);
        return;
    }
    const struct span brackets = span_drop(hole, name.len);
    char *const key = memory_format("%.*s%s", (int)name.len, name.data, brackets.len ? "[]" : "");
    char *const index = brackets.len ? memory_copy(brackets.data + 1, brackets.len - 2) : NULL;
    char *const code = template_fill(scope, key, index ? index : "");
    add_code(scope, span_of(code), out);
    free(code);
    free(index);
    free(key);
}

static void write_due_blank_line(struct template_scope *scope)
{
    if (scope->blank_line_due && !scope->is_dry_run)
        writer_text(scope->writer, "\n");
    scope->blank_line_due = false;
}

/* Writes the lines of `text`, and adds a newline after the last. Only our own code may be wrapped,
   because the user's text could be damaged by a line break. */
static void write_template_lines(struct template_scope *scope, struct span text, bool may_wrap)
{
    while (text.len > 0 && !scope->is_dry_run) {
        const struct span line = span_next_line(&text);
        write_due_blank_line(scope);
        if (may_wrap && !span_contains(line, "/*"))
            wrap_add_line(&scope->writer->pending, line);
        else
            writer_span(scope->writer, line);
        writer_text(scope->writer, "\n");
    }
}

static void copy_line(struct template_scope *scope, struct span line)
{
    struct buffer out = {0};
    bool may_wrap = true;
    /* Sections that are left out leave runs of empty lines behind. Each run becomes a single empty
       line. */
    scope->blank_line_due |= line.len == 0;
    while (line.len > 0) {
        const struct span code = span_take(line, span_find(line, '@'));
        add_code(scope, code, &out);
        line = span_drop(line, code.len + 1);
        const struct span hole = span_take(line, span_find(line, '@'));
        line = span_drop(line, hole.len + 1);
        const bool is_plain = hole.len > 0 && !span_ends(hole, "]");
        const struct binding binding = is_plain ? lookup(scope, hole) : (struct binding){0};
        if (binding.write && !scope->is_dry_run) {
            write_due_blank_line(scope);
            binding.write(binding.context);
        } else if (!binding.write && hole.len > 0) {
            add_hole(scope, hole, &out);
            may_wrap &= !binding.text || binding.is_code || !strpbrk(binding.text, " \t");
        }
    }
    write_template_lines(scope, buffer_span(&out), may_wrap);
    buffer_free(&out);
}

static const char *const *lines_of(struct span name)
{
    const struct template_file *file = template_files;
    while (file->name && !span_is(name, file->name))
        file++;
    if (!file->name)
        broken_template("no file", name);
    return file->lines;
}

void template_expand(struct template_scope *scope, const char *file)
{
    const char *const *next_lines[MAX_NESTING] = {lines_of(span_of(file))};
    struct span variants[MAX_NESTING] = {{0}};
    struct expansion expansion = {.open = {{.copying = true}}};
    scope->blank_line_due = false;

    for (size_t open_files = 1; open_files > 0;) {
        scope->variant = variants[open_files - 1];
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
            const struct span rest = span_drop(line, span_find(line, '"') + 1);
            const struct span name = span_take(rest, span_find(rest, '"'));
            variants[open_files] = span_drop(rest, name.len + strlen("\" as "));
            next_lines[open_files++] = lines_of(name);
        } else {
            copy_line(scope, line);
        }
    }
}

/* A name that one pass finds to be used may switch on code that uses more names. So the passes
   repeat until no new name turns up. */
void template_find_uses(struct template_scope *scope, const char *file)
{
    scope->is_dry_run = true;
    for (size_t known = SIZE_MAX; known != scope->used.len;) {
        known = scope->used.len;
        template_expand(scope, file);
    }
    scope->is_dry_run = false;
}

void template_scope_free(struct template_scope *scope)
{
    for (size_t i = 0; i < binding_count(scope); i++) {
        free(binding_at(scope, i).name);
        free(binding_at(scope, i).text);
    }
    buffer_free(&scope->bindings);
    buffer_free(&scope->used);
    free(scope->public_prefix);
    free(scope->upper_prefix);
    free(scope->private_prefix);
}
