/* A C file as its readers see it: tokens with their places, and no space, comment or splice. */
#ifndef INPUT_MACRO_TOKENS_H
#define INPUT_MACRO_TOKENS_H

#include "input/source.h"
#include "request/c_token.h"
#include "request/origins.h"

struct token {
    struct span text; /* without splices; valid as long as the file is */
    struct span source;
    struct place place;
    enum c_kind kind;
    char symbol;  /* as in struct c_token */
    bool is_open; /* a quote that is never closed */
    bool starts_line;
    bool after_space;
    bool after_splice;
};

/* Set `source` and `origins`, and zero the rest. */
struct token_file {
    struct source *source;
    struct origins *origins; /* takes the line markers, which readers never see */
    struct buffer text;
    char *spellings; /* of spliced tokens, each at the offset that it has in `text` */
};

/* A copy looks ahead. */
struct tokens {
    struct token next; /* C_END at the end */
    struct token_file *file;
    struct cursor cursor; /* after `next` */
    bool ends_with_line;
};

/* Reads all of the file. A comment or raw string that is never closed is a fatal error. */
struct tokens tokens_open(struct token_file *file);

/* The same for a sample of a file that may be no C at all. Start `file` as all zeros. Nothing is
   reported, and line markers are ordinary directives. */
struct tokens tokens_open_sample(struct token_file *file, struct cursor sample);

void tokens_close(struct token_file *file);

struct token tokens_take(struct tokens *tokens);

/* Takes the next token if it is this symbol. */
bool tokens_skip(struct tokens *tokens, char symbol);

/* Takes all that is left of the line, and returns it. */
struct tokens tokens_take_line(struct tokens *tokens);

static inline bool tokens_remain(const struct tokens *tokens)
{
    return tokens->next.kind != C_END && !diag_stopped();
}

static inline bool token_starts_directive(const struct token *token)
{
    return token->symbol == '#' && token->starts_line;
}

/* How many brackets are open after `token`, if `depth` were before it. */
size_t token_depth_after(const struct token *token, size_t depth);

/* Turns the \u escapes that cc -E writes in names into UTF-8. Returns false after an error. */
bool token_decode_names(struct buffer *text, struct place place);

#endif
