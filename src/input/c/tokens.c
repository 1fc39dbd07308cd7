#include "input/c/tokens.h"

#include <stdlib.h>

#include "support/memory.h"
#include "syntax/c_syntax.h"

/* Returns the token's text without splices. Each token has its own fixed place in `spellings`, so
   reading a token twice, as looking ahead does, uses no more memory. */
static struct span spell_token(struct token_file *file, struct c_token token)
{
    if (!token.is_spliced)
        return token.source;
    if (!file->spellings)
        file->spellings = memory_array(file->text.len, 1);
    return c_token_spell(token, file->spellings + (token.source.data - file->text.data));
}

/* Reads the following token into `next`. */
static void scan(struct tokens *tokens)
{
    struct token *const next = &tokens->next;
    struct c_token token;
    *next = (struct token){.starts_line = next->source.data == NULL};
    for (;;) {
        struct span rest = tokens->cursor.rest;
        token = c_token_take(&rest, C_WITH_CXX);
        next->place = tokens->cursor.place;
        if (token.kind == C_NEWLINE && tokens->ends_with_line)
            token = (struct c_token){.source = span_take(token.source, 0)};
        cursor_take(&tokens->cursor, token.source.len);
        if (!c_token_is_space(token))
            break;
        next->starts_line |= token.kind == C_NEWLINE;
        next->after_splice |= token.kind == C_SPLICE;
        next->after_space |= token.kind != C_SPLICE;
    }
    next->text = spell_token(tokens->file, token);
    next->source = token.source;
    next->kind = token.kind;
    next->symbol = token.symbol;
    next->is_open = token.is_open;
    if (!tokens->file->source)
        return;
    if (token.is_open && (token.kind == C_COMMENT || token.kind == C_RAW_STRING))
        diag_fatal(next->place, "this %s is never closed",
                   token.kind == C_COMMENT ? "comment" : "raw string");
    else if (token.kind == C_NAME)
        source_warn_of_invisible(tokens->file->source, next->text, next->place);
}

static bool parse_line_number(struct span text, uint32_t *number)
{
    uint64_t value = 0;
    for (size_t i = 0; i < text.len && value <= INT32_MAX; i++)
        value = is_digit(text.data[i]) ? value * 10 + digit_value(text.data[i]) : UINT64_MAX;
    *number = (uint32_t)value;
    return text.len > 0 && value <= INT32_MAX;
}

/* If `next` starts a marker such as #line 7, #line 7 "file" or # 7 "file", records the marker and
   skips its line. cc -E puts such markers anywhere, even among the arguments of a call. */
static bool skip_line_marker(struct tokens *tokens)
{
    struct tokens line = *tokens;
    uint32_t number = 0;
    line.ends_with_line = true;
    scan(&line);
    const bool has_keyword = span_is(line.next.text, "line");
    if (has_keyword)
        scan(&line);
    if (!parse_line_number(line.next.text, &number))
        return false;
    scan(&line);

    struct buffer file = {0};
    struct span name = line.next.text;
    const bool is_marker =
        span_starts(name, "\"") ? !c_unquote(&name, &file) : has_keyword && line.next.kind == C_END;
    if (is_marker) {
        while (line.next.kind != C_END)
            scan(&line);
        origins_mark(tokens->file->origins, line.cursor.place.line + 1, buffer_span(&file), number);
        tokens->cursor = line.cursor;
    }
    buffer_free(&file);
    return is_marker;
}

/* Looking ahead takes a token more than once, but only the first time counts. */
static void show_to_watcher(struct token_file *file, const struct token *token)
{
    const size_t start = (size_t)(token->source.data - file->text.data);
    if (start < file->watched_len)
        return;
    file->watched_len = start + token->source.len;
    file->watch(file->watch_context, token);
}

struct token tokens_take(struct tokens *tokens)
{
    const struct token taken = tokens->next;
    if (tokens->file->watch && taken.kind != C_END)
        show_to_watcher(tokens->file, &taken);
    do
        scan(tokens);
    while (token_starts_directive(&tokens->next) && tokens->file->origins &&
           skip_line_marker(tokens));
    return taken;
}

struct tokens tokens_open(struct token_file *file)
{
    struct tokens tokens = {.file = file, .cursor = source_read_all(file->source, &file->text)};
    origins_show(file->origins);
    tokens_take(&tokens);
    return tokens;
}

struct tokens tokens_open_sample(struct token_file *file, struct cursor sample)
{
    buffer_add_span(&file->text, sample.rest);
    struct tokens tokens = {.file = file, .cursor = {buffer_span(&file->text), sample.place}};
    tokens_take(&tokens);
    return tokens;
}

void tokens_close(struct token_file *file)
{
    buffer_free(&file->text);
    free(file->spellings);
}

bool tokens_skip(struct tokens *tokens, char symbol)
{
    const bool is_next = tokens->next.symbol == symbol;
    if (is_next)
        tokens_take(tokens);
    return is_next;
}

void tokens_skip_brackets(struct tokens *tokens)
{
    size_t depth = 0;
    do {
        const struct token token = tokens_take(tokens);
        depth = token_depth_after(&token, depth);
    } while (depth > 0 && tokens_remain(tokens) && tokens->next.symbol != ';' &&
             !token_starts_directive(&tokens->next));
}

struct tokens tokens_take_line(struct tokens *tokens)
{
    struct tokens line = *tokens;
    line.ends_with_line = true;
    do
        tokens_take(tokens);
    while (tokens->next.kind != C_END && !tokens->next.starts_line);
    return line;
}

size_t token_depth_after(const struct token *token, size_t depth)
{
    const char c = token->symbol;
    if (c == '(' || c == '[' || c == '{')
        return depth + 1;
    return depth - (depth > 0 && (c == ')' || c == ']' || c == '}'));
}

bool token_decode_names(struct buffer *text, struct place place)
{
    if (!span_contains(buffer_span(text), "\\"))
        return true;
    struct buffer quoted = {0};
    buffer_add_char(&quoted, '"');
    buffer_add_span(&quoted, buffer_span(text));
    buffer_add_char(&quoted, '"');
    struct span rest = buffer_span(&quoted);
    const char *const problem = c_unquote(&rest, text);
    if (problem)
        diag_error(place, "%s", problem);
    buffer_free(&quoted);
    return !problem;
}
