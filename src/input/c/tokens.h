/* The tokens of a C file, each with its line and column. White space, comments and splices are
   skipped. */
#ifndef INPUT_C_TOKENS_H
#define INPUT_C_TOKENS_H

#include "input/text/source.h"
#include "request/origins.h"
#include "syntax/c_token.h"

struct token {
    struct span text; /* without splices; valid until tokens_close() */
    struct span source;
    struct place place;
    enum c_kind kind;
    char symbol;  /* as in struct c_token */
    bool is_open; /* a quote that is never closed */
    bool starts_line;
    bool after_space;
    bool after_splice;
};

/* Set the first four members, and zero the rest. */
struct token_file {
    struct source *source;
    struct origins *origins; /* gets the #line markers, which are not returned as tokens */
    /* This is called once for each token, in order, when the token is first taken. */
    void (*watch)(void *context, const struct token *token);
    void *watch_context;

    size_t watched_len; /* how much of `text` has gone to `watch` */
    struct buffer text;
    /* The text of the tokens that contain a splice, with the splices removed. Each is at the same
       offset as in `text`. */
    char *spellings;
};

/* A cursor among the tokens. To look ahead, read from a copy. */
struct tokens {
    struct token next; /* C_END at the end */
    struct token_file *file;
    struct cursor cursor; /* after `next` */
    bool ends_with_line;
};

/* Loads the whole file, and returns a cursor at its first token. A comment or raw string that
   is never closed is a fatal error. */
struct tokens tokens_open(struct token_file *file);

/* Like tokens_open(), for the start of a file that may not be C at all. `file` must start as all
   zeros. No errors are reported, and #line markers are returned like other directives. */
struct tokens tokens_open_sample(struct token_file *file, struct cursor sample);

void tokens_close(struct token_file *file);

struct token tokens_take(struct tokens *tokens);

/* Takes the next token if it is this symbol, and returns whether it was. */
bool tokens_skip(struct tokens *tokens, char symbol);

/* Skips an opening bracket and everything up to its closing bracket. Stops early at a ';' or a
   directive. */
void tokens_skip_brackets(struct tokens *tokens);

/* Takes the rest of the current line, and returns tokens that cover only that part. */
struct tokens tokens_take_line(struct tokens *tokens);

static inline bool tokens_remain(const struct tokens *tokens)
{
    return tokens->next.kind != C_END && !diag_stopped();
}

static inline bool token_starts_directive(const struct token *token)
{
    return token->symbol == '#' && token->starts_line;
}

/* Returns how many brackets are open after `token`, given that `depth` were open before it. */
size_t token_depth_after(const struct token *token, size_t depth);

/* Turns the \u escapes that cc -E writes in names into UTF-8. Returns false after an error. */
bool token_decode_names(struct buffer *text, struct place place);

#endif
