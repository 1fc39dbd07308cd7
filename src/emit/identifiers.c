#include "emit/identifiers.h"

#include <inttypes.h>
#include <regex.h>
#include <search.h>
#include <stdio.h>
#include <stdlib.h>

#include "fks/arithmetic.h"
#include "request/integer.h"
#include "support/memory.h"
#include "support/path.h"
#include "support/utf8.h"

enum { HASH_DIGITS = 6 };

static const char *const symbol_names[128] = {
    [' '] = "SPACE",      ['!'] = "BANG",      ['"'] = "QUOTE",     ['#'] = "HASH",
    ['$'] = "DOLLAR",     ['%'] = "PERCENT",   ['&'] = "AMPERSAND", ['\''] = "APOSTROPHE",
    ['('] = "LPAREN",     [')'] = "RPAREN",    ['*'] = "STAR",      ['+'] = "PLUS",
    [','] = "COMMA",      ['-'] = "MINUS",     ['.'] = "DOT",       ['/'] = "SLASH",
    [':'] = "COLON",      [';'] = "SEMICOLON", ['<'] = "LESS",      ['='] = "EQUALS",
    ['>'] = "GREATER",    ['?'] = "QUESTION",  ['@'] = "AT",        ['['] = "LBRACKET",
    ['\\'] = "BACKSLASH", [']'] = "RBRACKET",  ['^'] = "CARET",     ['`'] = "BACKQUOTE",
    ['{'] = "LBRACE",     ['|'] = "BAR",       ['}'] = "RBRACE",    ['~'] = "TILDE",
};

/* C++ reserves names with two underscores in a row, and the prefix ends in one. */
static void add_underscore(struct buffer *name)
{
    if (name->len > 0 && name->data[name->len - 1] != '_')
        buffer_add_char(name, '_');
}

static bool is_alphanumeric(char c)
{
    return is_letter(c) || is_digit(c);
}

/* As the hyphen in content-type. */
static bool joins_words(struct span key, size_t at)
{
    return key.data[at] == '_' ||
           (span_find_any(span_take(span_drop(key, at), 1), "- ./") == 0 && at > 0 &&
            at + 1 < key.len && is_alphanumeric(key.data[at - 1]) &&
            is_alphanumeric(key.data[at + 1]));
}

/* Adds a word for the character that `rest` starts with, and returns that character's length. */
static size_t add_symbol(struct buffer *name, struct span rest)
{
    uint32_t code_point = 0;
    const size_t len = utf8_decode(rest, &code_point);
    char code[16];
    if (len > 1)
        snprintf(code, sizeof code, "U%04" PRIX32, code_point);
    else
        snprintf(code, sizeof code, "X%02X", (unsigned char)rest.data[0]);
    add_underscore(name);
    buffer_add_text(name, len == 1 && symbol_names[code_point] ? symbol_names[code_point] : code);
    add_underscore(name);
    return len > 0 ? len : 1;
}

static char *spell(struct span key, size_t max_len)
{
    struct buffer name = {0};
    for (size_t at = 0; at < key.len && name.len <= max_len + 1;) {
        if (is_alphanumeric(key.data[at])) {
            buffer_add_char(&name, to_upper(key.data[at++]));
        } else if (joins_words(key, at)) {
            add_underscore(&name);
            at++;
        } else {
            at += add_symbol(&name, span_drop(key, at));
        }
    }
    name.len -= span_ends(buffer_span(&name), "_");
    if (name.len == 0)
        buffer_add_text(&name, key.len == 0 ? "EMPTY" : "UNDERSCORE");
    if (name.len > max_len) {
        const uint64_t hash =
            phf_polynomial((const unsigned char *)key.data, key.len, FKS_PRIME / 97);
        char digits[HASH_DIGITS + 1];
        snprintf(digits, sizeof digits, "%06X", (unsigned)(hash % 0xfffffd));
        name.len = max_len - HASH_DIGITS - 1;
        add_underscore(&name);
        buffer_add_text(&name, digits);
    }
    char *const spelled = memory_copy(name.data, name.len);
    buffer_free(&name);
    return spelled;
}

/* Returns `name`, or in its place one that does not make a macro of <stdint.h> with `prefix`. */
static char *avoid_stdint(const regex_t *macros, const char *prefix, char *name)
{
    char *const whole = memory_format("%s%s", prefix, name);
    const bool is_macro = regexec(macros, whole, 0, NULL, 0) == 0;
    free(whole);
    if (!is_macro)
        return name;
    char *const other = memory_format("%s_2", name);
    free(name);
    return other;
}

struct taken_name {
    const char *name;
    uint32_t last_suffix; /* tried for keys that wanted this name, so that none is tried twice */
};

static int compare_names(const void *left, const void *right)
{
    return strcmp(((const struct taken_name *)left)->name,
                  ((const struct taken_name *)right)->name);
}

/* Returns whoever holds the name, which is `claim` if it was free. */
static struct taken_name *take(void **tree, struct taken_name *claim, const char *name)
{
    *claim = (struct taken_name){name, 1};
    struct taken_name *const *const holder = tsearch(claim, tree, compare_names);
    if (!holder)
        memory_exhausted();
    return *holder;
}

char **identifiers_for_keys(const struct fks_keys *keys, const char *prefix, size_t max_len)
{
    static const char *const constants[] = {"COUNT", "MIN_LEN", "MAX_LEN"};
    const size_t claim_count = keys->count + COUNT_OF(constants);
    struct taken_name *const claims = memory_array(claim_count, sizeof *claims);
    char **const names = memory_array((size_t)keys->count + 1, sizeof *names);
    void *tree = NULL;
    regex_t macros;
    if (regcomp(&macros,
                "^(SIZE|PTRDIFF|WCHAR|WINT|SIG_ATOMIC|U?INT(PTR|MAX|(_LEAST|_FAST)?(8|16|32|64)))"
                "_(MIN|MAX|WIDTH)$",
                REG_EXTENDED | REG_NOSUB) != 0)
        memory_exhausted();

    for (size_t i = 0; i < COUNT_OF(constants); i++)
        take(&tree, &claims[keys->count + i], constants[i]);
    for (uint32_t i = 0; i < keys->count; i++) {
        const struct fks_key key = fks_key_at(keys, i);
        names[i] = keys->type == FKS_STRING
                       ? spell((struct span){(const char *)key.bytes, key.len}, max_len)
                       : spell(span_of(integer_format(key.number, keys->type).text), max_len);
        names[i] = avoid_stdint(&macros, prefix, names[i]);
        struct taken_name *const holder = take(&tree, &claims[i], names[i]);
        for (const struct taken_name *last = holder; last != &claims[i];) {
            free(names[i]);
            names[i] = memory_format("%s_%" PRIu32, holder->name, ++holder->last_suffix);
            last = take(&tree, &claims[i], names[i]);
        }
    }
    for (size_t i = 0; i < claim_count; i++)
        tdelete(&claims[i], &tree, compare_names);
    regfree(&macros);
    free(claims);
    return names;
}

void identifiers_free(char **names)
{
    for (size_t i = 0; names && names[i]; i++)
        free(names[i]);
    free(names);
}

char *identifier_from(struct span text)
{
    struct buffer name = {0};
    for (size_t i = 0; i < text.len; i++) {
        if (is_identifier_char(text.data[i]))
            buffer_add_char(&name, text.data[i]);
        else
            add_underscore(&name);
    }
    return buffer_text(&name);
}

char *identifier_for_table(const struct request *request)
{
    if (request->settings.name)
        return memory_format("%s", request->settings.name);

    const char *const base = request->path ? path_base(request->path) : "";
    const char *const dot = strrchr(base, '.');
    char *const stem = identifier_from(
        span_take(span_of(base), dot && dot != base ? (size_t)(dot - base) : SIZE_MAX));
    const char *const lead = stem[0] == '\0' ? "keys" : is_digit(stem[0]) ? "keys_" : "";
    char *const name = memory_format("%s%s", lead, stem);
    free(stem);
    return name;
}
