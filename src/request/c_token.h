/* The one tokenizer of C and C++: translation phases 2 and 3, as gcc and clang do them by default.
   So blanks may follow the backslash that joins two lines, and there are digraphs but no trigraphs.
   It reads the text where it lies, and a token keeps the splices that are inside it. */
#ifndef REQUEST_C_TOKEN_H
#define REQUEST_C_TOKEN_H

#include "support/span.h"

enum c_kind {
    C_END,
    C_BLANKS,
    C_NEWLINE,
    C_SPLICE, /* between two tokens */
    C_COMMENT,
    C_NAME,
    C_NUMBER,
    C_CHARACTER, /* a literal includes its prefix */
    C_STRING,
    C_RAW_STRING,
    C_PUNCTUATOR /* or any other byte */
};

/* C++ has raw strings and digit separators. */
enum c_dialect { C_PLAIN, C_WITH_CXX };

struct c_token {
    struct span source;
    enum c_kind kind;
    char symbol; /* the character that a punctuator is, or that a digraph stands for, or NUL */
    /* Never closed. A quote then takes the rest of its line, and a comment or raw string all. */
    bool is_open;
    bool is_spliced;
};

/* Takes the first token off `*text`. */
struct c_token c_token_take(struct span *text, enum c_dialect dialect);

/* The same, after any white space and closed comments. */
struct c_token c_token_take_code(struct span *text, enum c_dialect dialect);

static inline bool c_token_is_space(struct c_token token)
{
    return token.kind >= C_BLANKS && token.kind <= C_COMMENT && !token.is_open;
}

/* Writes the token without its splices to `out`, which has room for its source. */
struct span c_token_spell(struct c_token token, char *out);

bool c_token_is(struct c_token token, const char *spelling);

#endif
