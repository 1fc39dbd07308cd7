/* The tokenizer that all reading of C and C++ uses. A "splice" is a backslash at the end of a line,
   which joins that line to the next.

   The tokenizer follows the defaults of gcc and clang: blanks may follow the backslash of a splice,
   and there are digraphs but no trigraphs. It does not copy the text, so a token's source still
   contains any splices that are inside the token. */
#ifndef SYNTAX_C_TOKEN_H
#define SYNTAX_C_TOKEN_H

#include "support/span.h"

enum c_kind {
    C_END,
    C_BLANKS,
    C_NEWLINE,
    C_SPLICE, /* a splice between two tokens */
    C_COMMENT,
    C_NAME,
    C_NUMBER,
    C_CHARACTER, /* a literal includes its prefix */
    C_STRING,
    C_RAW_STRING,
    C_PUNCTUATOR /* also any byte that fits no other kind */
};

/* C++ has raw strings. */
enum c_dialect { C_PLAIN, C_WITH_CXX };

struct c_token {
    struct span source;
    enum c_kind kind;
    /* For a punctuator of one character, or a digraph that stands for one: that character.
       Otherwise NUL. */
    char symbol;
    /* Whether the token is never closed. An open quote takes the rest of its line. An open comment
       or raw string takes the rest of the text. */
    bool is_open;
    bool is_spliced;
};

/* Takes the first token off `*text`. */
struct c_token c_token_take(struct span *text, enum c_dialect dialect);

/* Like c_token_take(), but first skips white space and complete comments. */
struct c_token c_token_take_code(struct span *text, enum c_dialect dialect);

static inline bool c_token_is_space(struct c_token token)
{
    return token.kind >= C_BLANKS && token.kind <= C_COMMENT && !token.is_open;
}

/* Writes the token without its splices to `out`, which must have room for the token's source. */
struct span c_token_spell(struct c_token token, char *out);

bool c_token_is(struct c_token token, const char *spelling);

#endif
