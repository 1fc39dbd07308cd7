#include "emit/spelling/identifiers.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "fks/arithmetic.h"
#include "request/integer.h"
#include "support/digest.h"
#include "support/memory.h"
#include "support/path.h"
#include "support/utf8.h"
#include "syntax/cxx_names.h"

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

/* Never adds a second underscore in a row, because C++ reserves such names. Never adds one at the
   start either, because the prefix ends in one. */
static void add_underscore(struct buffer *name)
{
    if (name->len > 0 && name->data[name->len - 1] != '_')
        buffer_add_char(name, '_');
}

static bool is_alphanumeric(char c)
{
    return is_letter(c) || is_digit(c);
}

/* Whether the character at `at` only joins two words, like the hyphen in content-type. */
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

static char *spell_identifier(struct span key, size_t max_len)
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
        const uint64_t hash = phf_polynomial(key.data, key.len, FKS_PRIME / 97);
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

static bool is_stdint_macro(struct span name)
{
    static const char *const limits[] = {"_MIN", "_MAX", "_WIDTH", NULL};
    static const char *const types[] = {"SIZE",        "PTRDIFF",     "WCHAR",       "WINT",
                                        "SIG_ATOMIC",  "INTPTR",      "INTMAX",      "INT8",
                                        "INT16",       "INT32",       "INT64",       "INT_LEAST8",
                                        "INT_LEAST16", "INT_LEAST32", "INT_LEAST64", "INT_FAST8",
                                        "INT_FAST16",  "INT_FAST32",  "INT_FAST64",  NULL};
    name = span_drop(name, span_starts(name, "UINT"));
    for (const char *const *limit = limits; *limit; limit++)
        if (span_ends(name, *limit))
            return names_find(types, span_take(name, name.len - strlen(*limit))) >= 0;
    return false;
}

static bool is_reserved(const char *prefix, const char *name, const struct symbols *reserved)
{
    char *const whole = memory_format("%s%s", prefix, name);
    const bool found =
        is_stdint_macro(span_of(whole)) || (reserved && symbols_find(reserved, span_of(whole)));
    free(whole);
    return found;
}

struct taken_name {
    const char *name; /* NULL in a free cell */
    /* The last number that was added to this name for another key. The next such key continues from
       there. */
    uint32_t last_suffix;
};

/* A hash table of the names so far. It uses open addressing, and is at most half full. */
struct taken_names {
    struct taken_name *cells;
    size_t cell_count;
    /* A digest of all the keys. It seeds the hash, so that nobody can choose keys that all
       collide. */
    struct digest salt;
};

static struct taken_names make_room(const struct fks_keys *keys, size_t name_count)
{
    struct taken_names taken = {.cell_count = 2 * name_count};
    taken.cells = memory_array(taken.cell_count, sizeof *taken.cells);
    for (uint32_t i = 0; i < keys->count; i++) {
        const struct fks_key key = fks_key_at(keys, i);
        digest_add(&taken.salt, keys->type == FKS_STRING
                                    ? (struct span){(const char *)key.bytes, key.len}
                                    : (struct span){(const char *)&key.number, sizeof key.number});
    }
    return taken;
}

/* Returns the cell that holds the name, and adds the name if it is new. The name was new if the
   cell's pointer is `name` itself. */
static struct taken_name *reserve_name(struct taken_names *taken, const char *name)
{
    struct digest digest = taken->salt;
    digest_add(&digest, span_of(name));
    size_t at = (size_t)(digest_finish(&digest) % taken->cell_count);
    while (taken->cells[at].name && strcmp(taken->cells[at].name, name) != 0)
        at = (at + 1) % taken->cell_count;
    if (!taken->cells[at].name)
        taken->cells[at] = (struct taken_name){name, 1};
    return &taken->cells[at];
}

const char *const identifier_constants[] = {"COUNT", "MIN_LEN", "MAX_LEN", "PADDING"};

char *identifier_for_key(const struct fks_keys *keys, uint32_t index, size_t max_len)
{
    const struct fks_key key = fks_key_at(keys, index);
    return keys->type == FKS_STRING
               ? spell_identifier((struct span){(const char *)key.bytes, key.len}, max_len)
               : spell_identifier(span_of(integer_format(key.number, keys->type).text), max_len);
}

char **identifiers_for_keys(const struct fks_keys *keys, const char *prefix, size_t max_len,
                            const struct symbols *reserved, size_t constant_count)
{
    struct taken_names taken = make_room(keys, keys->count + IDENTIFIER_CONSTANTS);
    char **const names = memory_array((size_t)keys->count + 1, sizeof *names);

    for (size_t i = 0; i < constant_count; i++)
        reserve_name(&taken, identifier_constants[i]);
    for (uint32_t i = 0; i < keys->count; i++) {
        names[i] = identifier_for_key(keys, i, max_len);
        while (is_reserved(prefix, names[i], reserved)) {
            char *const taken_name = names[i];
            names[i] = memory_format("%s_2", taken_name);
            free(taken_name);
        }
        struct taken_name *const holder = reserve_name(&taken, names[i]);
        for (const struct taken_name *last = holder; last->name != names[i];) {
            free(names[i]);
            names[i] = memory_format("%s_%" PRIu32, holder->name, ++holder->last_suffix);
            last =
                is_reserved(prefix, names[i], reserved) ? holder : reserve_name(&taken, names[i]);
        }
    }
    free(taken.cells);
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

char *identifier_in_upper_case(const char *name)
{
    char *const upper = memory_format("%s", name);
    for (char *c = upper; *c; c++)
        *c = to_upper(*c);
    return upper;
}

char *identifier_for_table(const struct request *request)
{
    if (request->settings.name)
        return memory_format("%s", request->settings.name);
    if (request->settings.searched_array)
        return identifier_from(settings_searched_name(&request->settings));

    const char *const base = request->path ? path_base(request->path) : "";
    const char *const dot = strrchr(base, '.');
    char *const stem = identifier_from(
        span_take(span_of(base), dot && dot != base ? (size_t)(dot - base) : SIZE_MAX));
    const bool is_keyword =
        request->settings.language == LANGUAGE_CXX && cxx_namespace_is_reserved(span_of(stem));
    const char *const lead = !stem[0] ? "keys" : is_digit(stem[0]) || is_keyword ? "keys_" : "";
    char *const name = memory_format("%s%s", lead, stem);
    free(stem);
    return name;
}
