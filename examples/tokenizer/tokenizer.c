/* Usage: tokenizer [FILE]...
   Splits C source into tokens, and counts them by kind, and each reserved word and operator by
   name. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

/* fksgen --macro=KEYWORD --value-type='enum token' --include=token.h --default=TOK_IDENTIFIER
          --name=kw --static keywords.def -o keywords.h */
#include "keywords.h"
/* fksgen --longest-prefix --name=op --static operators.txt -o operators.h */
#include "operators.h"

enum kind { KEYWORD, IDENTIFIER, NUMBER, LITERAL, OPERATOR, OTHER, KIND_COUNT };

static unsigned long kind_counts[KIND_COUNT];
static unsigned long keyword_counts[TOK_IDENTIFIER];
static unsigned long operator_counts[OP_COUNT];

/* Each of the next functions reads from `at`, and returns where it stopped. The text ends in a NUL.
 */

static const char *skip_word(const char *at, bool is_number)
{
    while (isalnum((unsigned char)*at) || *at == '_' || (is_number && *at == '.'))
        at++;
    return at;
}

/* Goes past `closer` or the end of the line, but not those that a backslash escapes. */
static const char *skip_past(const char *at, char closer)
{
    for (; *at != '\0' && *at != closer && *at != '\n'; at++)
        if (at[0] == '\\' && at[1] != '\0')
            at++;
    return at + (*at != '\0');
}

static const char *skip_block_comment(const char *at)
{
    for (at += 2; *at != '\0'; at++)
        if (at[0] == '*' && at[1] == '/')
            return at + 2;
    return at;
}

static const char *read_word(const char *at)
{
    const char *const end = skip_word(at, false);
    const enum token token = kw_get(at, (size_t)(end - at));
    kind_counts[token == TOK_IDENTIFIER ? IDENTIFIER : KEYWORD]++;
    if (token != TOK_IDENTIFIER)
        keyword_counts[token]++;
    return end;
}

/* In "<<=1" this finds "<<=", and not "<" or "<<". */
static const char *read_operator(const char *at, const char *end)
{
    size_t len = 0;
    const int32_t index = op_index_prefix(at, (size_t)(end - at), &len);
    kind_counts[index < 0 ? OTHER : OPERATOR]++;
    if (index < 0)
        return at + 1;
    operator_counts[index]++;
    return at + len;
}

static void tokenize(const char *at, const char *end)
{
    while (at < end) {
        if (isspace((unsigned char)*at)) {
            at++;
        } else if (isdigit((unsigned char)*at)) {
            at = skip_word(at, true);
            kind_counts[NUMBER]++;
        } else if (skip_word(at, false) > at) {
            at = read_word(at);
        } else if (*at == '"' || *at == '\'') {
            at = skip_past(at + 1, *at);
            kind_counts[LITERAL]++;
        } else if (at[0] == '/' && at[1] == '*') {
            at = skip_block_comment(at);
        } else if (at[0] == '/' && at[1] == '/') {
            at = skip_past(at, '\n');
        } else {
            at = read_operator(at, end);
        }
    }
}

/* Returns false if the stream cannot be read, or memory runs out. */
static bool tokenize_stream(FILE *in)
{
    char *text = NULL;
    size_t len = 0;
    for (size_t room = BUFSIZ; !feof(in); room *= 2) {
        char *const larger = ferror(in) ? NULL : realloc(text, room + 1);
        if (!larger) {
            free(text);
            return false;
        }
        text = larger;
        len += fread(text + len, 1, room - len, in);
        text[len] = '\0';
    }
    if (text)
        tokenize(text, text + len);
    free(text);
    return true;
}

int main(int argc, char **argv)
{
    static const char *const kind_names[] = {"keywords", "identifiers", "numbers",
                                             "literals", "operators",   "others"};
    for (int i = argc > 1; i < argc; i++) {
        FILE *const in = i > 0 ? fopen(argv[i], "r") : stdin;
        if (!in || !tokenize_stream(in)) {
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
    for (int32_t i = 0; i < OP_COUNT; i++)
        if (operator_counts[i] > 0)
            printf("%8lu %s\n", operator_counts[i], op_key(i, NULL));
    return EXIT_SUCCESS;
}
