/* Splits a command line into options and file names, by the rules of GNU's getopt_long(). Not
   every C library has that function. */
#ifndef CLI_OPTION_PARSER_H
#define CLI_OPTION_PARSER_H

#include "support/span.h"

struct known_option {
    const char *name; /* NULL if the option has only a letter */
    int code;         /* the option's letter if it has one, and otherwise above UCHAR_MAX */
    bool takes_argument;
    /* If an abbreviation fits several options, only those of the lowest rank count. */
    unsigned rank;
};

/* Set the first three members, and leave the others zero. */
struct option_parser {
    const struct known_option *options; /* two names with the same code are one option */
    size_t option_count;
    char *const *words;  /* those not yet read, followed by NULL */
    const char *bundle;  /* the letters not yet read in a word such as -tCE */
    bool is_past_dashes; /* after the word "--", every word is a file name */
};

enum parsed_kind {
    PARSED_END,
    PARSED_OPTION,
    PARSED_FILE_NAME,
    /* The others are mistakes. */
    PARSED_UNKNOWN,
    PARSED_AMBIGUOUS,
    PARSED_MISSING_ARGUMENT,
    PARSED_UNWANTED_ARGUMENT
};

struct parsed_word {
    enum parsed_kind kind;
    int code;
    const char *argument; /* the option's argument or the file name; NULL for a flag */
    bool is_long;
    struct span name; /* the option as it was typed, without its dashes */
};

struct parsed_word option_parser_next(struct option_parser *parser);

/* Whether the option's name starts with `abbreviation`. */
bool option_parser_fits(const struct known_option *option, struct span abbreviation);

#endif
