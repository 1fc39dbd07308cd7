/* The lookup of a whole program. TABLE names the file with its keywords, and without one every word
   is an identifier. */
#ifndef WORD_KIND_H
#define WORD_KIND_H

#include "bench.h"

#ifdef TABLE
#include TABLE
#endif

/* A keyword's kind is FIRST_KEYWORD plus its index. */
enum token { END, NUMBER, LITERAL, PUNCTUATOR, IDENTIFIER, FIRST_KEYWORD };

/* Stores the kind of each token of a text, and returns their number. 64 NULs follow the text. */
EXPORTED size_t bench_lex(const char *source, size_t len, unsigned char *kinds);

static inline int kind_of_word(const char *text, size_t len)
{
#if defined GPERF_INTERFACE
    const struct keyword *const keyword = in_word_set(text, len);
    return keyword ? FIRST_KEYWORD + keyword->index : IDENTIFIER;
#elif defined KINDS_ARE_VALUES
    return table_get(text, len);
#elif defined PADDED
    const int32_t index = table_index_padded(text, len);
    return index >= 0 ? FIRST_KEYWORD + index : IDENTIFIER;
#elif defined TABLE
    const int32_t index = table_index(text, len);
    return index >= 0 ? FIRST_KEYWORD + index : IDENTIFIER;
#else
    (void)text;
    (void)len;
    return IDENTIFIER;
#endif
}

#endif
