/* Usage: tokenizer [FILE]...
   Splits C source into tokens, and counts them by kind and each reserved word by name. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

/* fksgen --macro=KEYWORD --value-type='enum token' --include=token.h --default=TOK_IDENTIFIER
          --name=kw --static keywords.def -o keywords.h */
#include "keywords.h"

enum kind { KEYWORD, IDENTIFIER, NUMBER, LITERAL, PUNCTUATION, KIND_COUNT };

static unsigned long kind_counts[KIND_COUNT];
static unsigned long keyword_counts[TOK_IDENTIFIER];

static int peek(FILE *in)
{
    return ungetc(getc(in), in);
}

static bool is_word_char(int c)
{
    return isalnum(c) || c == '_';
}

static enum kind read_word(FILE *in, int first)
{
    /* One byte more than the longest keyword is enough to know that a word is not one. */
    char word[KW_MAX_LEN + 1] = {(char)first};
    size_t len = 1;
    while (is_word_char(peek(in))) {
        const char c = (char)getc(in);
        if (len < sizeof word)
            word[len++] = c;
    }
    const enum token token = kw_get(word, len);
    if (token == TOK_IDENTIFIER)
        return IDENTIFIER;
    keyword_counts[token]++;
    return KEYWORD;
}

/* Reads up to `closer` or the end of the line, but for those that a backslash escapes. */
static void skip_until(FILE *in, int closer)
{
    for (int c = getc(in); c != EOF && c != closer && c != '\n'; c = getc(in))
        if (c == '\\')
            getc(in);
}

static void skip_block_comment(FILE *in)
{
    getc(in);
    for (int previous = 0, c = getc(in); c != EOF && (previous != '*' || c != '/'); c = getc(in))
        previous = c;
}

static void tokenize(FILE *in)
{
    for (int c = getc(in); c != EOF; c = getc(in)) {
        if (isdigit(c)) {
            while (is_word_char(peek(in)) || peek(in) == '.')
                getc(in);
            kind_counts[NUMBER]++;
        } else if (is_word_char(c)) {
            kind_counts[read_word(in, c)]++;
        } else if (c == '"' || c == '\'') {
            skip_until(in, c);
            kind_counts[LITERAL]++;
        } else if (c == '/' && peek(in) == '*') {
            skip_block_comment(in);
        } else if (c == '/' && peek(in) == '/') {
            skip_until(in, '\n');
        } else if (!isspace(c)) {
            kind_counts[PUNCTUATION]++;
        }
    }
}

int main(int argc, char **argv)
{
    static const char *const kind_names[] = {"keywords", "identifiers", "numbers", "literals",
                                             "punctuation"};
    if (argc == 1)
        tokenize(stdin);
    for (int i = 1; i < argc; i++) {
        FILE *const in = fopen(argv[i], "r");
        if (in)
            tokenize(in);
        if (!in || ferror(in)) {
            perror(argv[i]);
            return EXIT_FAILURE;
        }
        fclose(in);
    }
    for (int kind = 0; kind < KIND_COUNT; kind++)
        printf("%lu %s\n", kind_counts[kind], kind_names[kind]);
    for (int32_t i = 0; i < KW_COUNT; i++)
        if (keyword_counts[i] > 0)
            printf("%8lu %s\n", keyword_counts[i], kw_key(i, NULL));
    return EXIT_SUCCESS;
}
