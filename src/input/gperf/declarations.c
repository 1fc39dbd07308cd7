#include "input/gperf/declarations.h"

#include "syntax/c_syntax.h"
#include "syntax/c_token.h"

static void apply_directive(enum gperf_option option, struct span value, struct place place,
                            struct gperf_options *options)
{
    const char *const name = gperf_option_table[option].name;
    if (option != GPERF_INITIALIZER_SUFFIX && span_find_any(value, " \t") < value.len) {
        diag_error(place, "unexpected text after the value of %s", name);
        return;
    }
    /* An option that is already set, by the command line or an earlier declaration, keeps its
       value. */
    const char *const problem =
        gperf_has(options, option) ? NULL : gperf_set(options, option, value);
    if (problem)
        diag_error(place, "invalid %s %s: %s", name, diag_quote(value).text, problem);
}

static void read_directive(struct span line, struct place place, struct gperf_options *options)
{
    const bool is_definition = span_starts(line, "%define ") || span_starts(line, "%define\t");
    const struct span text = is_definition ? span_trim(span_drop(line, strlen("%define")))
                                           : span_drop(span_trim(line), 1);
    const struct span name = span_take(text, span_find_any(text, " \t="));
    const struct span rest = span_drop(text, name.len);
    const enum gperf_option option = gperf_find_directive(name, is_definition);

    if (option == GPERF_OPTION_COUNT) {
        diag_error(place, "unknown declaration %s", diag_quote(span_trim(line)).text);
        return;
    }
    const struct gperf_option_info *const info = &gperf_option_table[option];
    if (info->form == GPERF_FLAG && rest.len > 0)
        diag_error(place, "%%%s takes no value", info->name);
    else if (info->form == GPERF_ASSIGNMENT && !span_starts(rest, "="))
        diag_error(place, "expected %%%s=VALUE", info->name);
    else if (is_definition && (rest.len == 0 || !is_blank(rest.data[0])))
        diag_error(place, "expected %%define %s VALUE", info->name);
    else
        apply_directive(option, is_definition ? span_trim(rest) : span_drop(rest, 1), place,
                        options);
}

/* The length of `text` without the space and comments at its end. */
static size_t code_len(struct span text)
{
    size_t len = 0;
    for (struct span rest = text;;) {
        const struct c_token token = c_token_take_code(&rest, C_PLAIN);
        if (token.kind == C_END || token.kind == C_COMMENT)
            return len;
        if (token.is_open)
            return text.len;
        len = text.len - rest.len;
    }
}

/* Adds the name of the struct's type. That is the words at the start of `text`, up to the struct's
   body or the end of the line. */
static void add_type_name(struct buffer *name, struct span text)
{
    while (text.len > 0 && text.data[0] != '{' && text.data[0] != ';') {
        const struct span code = c_skip_space(text);
        const struct span space = span_take(text, text.len - code.len);
        if (space.len == 0)
            buffer_add_char(name, text.data[0]);
        else if (span_contains(space, "\n") && !span_is(buffer_span(name), "struct"))
            break;
        else
            buffer_add_char(name, ' ');
        text = space.len > 0 ? code : span_drop(text, 1);
    }
    name->len -= span_ends(buffer_span(name), " ");
}

/* `leftover` is the section with everything except the struct replaced by empty lines, so the
   struct keeps its line number. */
static void find_struct(struct span leftover, struct gperf_file *file)
{
    struct span text = c_skip_space(leftover);
    file->struct_line =
        1 + (uint32_t)span_count(span_take(leftover, leftover.len - text.len), '\n');
    text = span_take(text, code_len(text));

    add_type_name(&file->struct_type, text);
    const struct span type = buffer_span(&file->struct_type);
    if (type.len == 0 || span_is(type, "struct") || span_starts(type, "typedef ") ||
        span_starts(type, "#")) {
        diag_error(
            (struct place){type.len > 0 ? file->struct_line : 1, 1},
            "struct-type needs a declaration such as 'struct entry { ... };' before the %%%%");
        return;
    }

    /* A bare typedef name says which type to use, and declares nothing. */
    const struct span after_type = c_skip_space(span_drop(text, type.len));
    if (c_is_identifier(type) && span_starts(after_type, ";")) {
        const struct span name = span_take(text, text.len - after_type.len + 1);
        file->struct_line += (uint32_t)span_count(name, '\n');
        text = span_drop(text, name.len);
    } else if (c_is_identifier(type) && text.len == type.len) {
        text.len = 0;
    }
    buffer_add_span(&file->struct_declaration, text);
    if (text.len > 0 && !span_ends(text, ";") && !span_ends(text, "#endif"))
        buffer_add_char(&file->struct_declaration, ';');
}

static void check_member_name(const struct gperf_options *options, enum gperf_option option)
{
    const struct span name = span_of(gperf_get(options, option));
    if (strcmp(gperf_get(options, GPERF_LANGUAGE), "C++") == 0 && span_contains(name, "::"))
        diag_error(WHOLE_FILE,
                   "invalid %s %s: in C++ the function is a member of the class; qualify "
                   "class-name instead",
                   gperf_option_table[option].name, diag_quote(name).text);
}

void gperf_read_declarations(struct span text, struct gperf_options *options,
                             struct gperf_file *file)
{
    struct buffer leftover = {0};
    bool in_code = false;
    for (struct place place = {1, 1}; text.len > 0 && !diag_stopped(); place.line++) {
        const struct span line = span_next_line(&text);
        if (span_starts(line, "%{")) {
            if (file->prologue.line > 0)
                diag_error(place, "a second %%{ section; there may be only one");
            file->prologue = (struct gperf_code){span_take(span_drop(line, 2), 0), place.line};
            in_code = true;
        } else if (span_starts(line, "%}")) {
            if (in_code)
                file->prologue.text.len = (size_t)(line.data - file->prologue.text.data);
            else
                diag_error(place, "%%} without %%{");
            if (span_trim(line).len > 2)
                diag_warning(place, "text after %%} is ignored");
            in_code = false;
        } else if (!in_code && span_starts(line, "%")) {
            read_directive(line, place, options);
        } else if (!in_code) {
            buffer_add_span(&leftover, line);
        }
        buffer_add_char(&leftover, '\n');
    }
    if (in_code)
        diag_error((struct place){file->prologue.line, 1}, "%%{ is not closed before the %%%%");
    else if (gperf_has(options, GPERF_STRUCT_TYPE))
        find_struct(buffer_span(&leftover), file);
    buffer_free(&leftover);
    check_member_name(options, GPERF_LOOKUP_NAME);
    check_member_name(options, GPERF_HASH_NAME);
}
