/* What a word of C can be. */
#ifndef TOKEN_H
#define TOKEN_H

/* The reserved words come first, so they count from 0 to just below TOK_IDENTIFIER. */
enum token {
#define KEYWORD(spelling, token) token,
#include "keywords.def"
#undef KEYWORD
    TOK_IDENTIFIER
};

#endif
