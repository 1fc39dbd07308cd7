#include "cli/option_parser.h"

bool option_parser_fits(const struct known_option *option, struct span abbreviation)
{
    return option->name && span_has_prefix(span_of(option->name), abbreviation);
}

/* Completes `parsed`. `attached` is the argument in the option's own word, or NULL. */
static struct parsed_word with_argument(struct option_parser *parser, struct parsed_word parsed,
                                        const struct known_option *option, const char *attached)
{
    parsed.code = option->code;
    parsed.argument = attached;
    if (option->takes_argument && !attached && *parser->words)
        parsed.argument = *parser->words++;
    if (option->takes_argument)
        parsed.kind = parsed.argument ? PARSED_OPTION : PARSED_MISSING_ARGUMENT;
    else
        parsed.kind = parsed.argument ? PARSED_UNWANTED_ARGUMENT : PARSED_OPTION;
    return parsed;
}

static struct parsed_word parse_letter(struct option_parser *parser)
{
    const char *const letter = parser->bundle;
    const struct parsed_word parsed = {.kind = PARSED_UNKNOWN, .name = {letter, 1}};
    const char *const rest = letter[1] ? letter + 1 : NULL;
    for (size_t i = 0; i < parser->option_count; i++) {
        const struct known_option *const option = &parser->options[i];
        if (option->code == (unsigned char)*letter) {
            parser->bundle = option->takes_argument ? NULL : rest;
            return with_argument(parser, parsed, option, option->takes_argument ? rest : NULL);
        }
    }
    return parsed;
}

/* `text` is NAME or NAME=ARGUMENT. */
static struct parsed_word parse_long_option(struct option_parser *parser, const char *text)
{
    struct parsed_word parsed = {.is_long = true, .name = {text, strcspn(text, "=")}};
    const char *const attached = text[parsed.name.len] ? text + parsed.name.len + 1 : NULL;
    const struct known_option *best = NULL;
    bool is_tied = false;
    for (size_t i = 0; i < parser->option_count; i++) {
        const struct known_option *const option = &parser->options[i];
        if (!option_parser_fits(option, parsed.name))
            continue;
        if (span_is(parsed.name, option->name))
            return with_argument(parser, parsed, option, attached);
        if (!best || option->rank < best->rank) {
            best = option;
            is_tied = false;
        }
        is_tied |= option->rank == best->rank && option->code != best->code;
    }
    if (best && !is_tied)
        return with_argument(parser, parsed, best, attached);
    parsed.kind = best ? PARSED_AMBIGUOUS : PARSED_UNKNOWN;
    return parsed;
}

struct parsed_word option_parser_next(struct option_parser *parser)
{
    if (parser->bundle)
        return parse_letter(parser);
    if (!parser->is_past_dashes && *parser->words && strcmp(*parser->words, "--") == 0) {
        parser->is_past_dashes = true;
        parser->words++;
    }
    if (!*parser->words)
        return (struct parsed_word){.kind = PARSED_END};

    const char *const word = *parser->words++;
    if (parser->is_past_dashes || word[0] != '-' || word[1] == '\0')
        return (struct parsed_word){.kind = PARSED_FILE_NAME, .argument = word};
    if (word[1] == '-')
        return parse_long_option(parser, word + 2);
    parser->bundle = word + 1;
    return parse_letter(parser);
}
