/* Parses and prints integer keys. A key is decimal, or starts with 0x or 0b. It may have a sign,
   and _ between its digits. */
#ifndef REQUEST_INTEGER_H
#define REQUEST_INTEGER_H

#include "fks/keys.h"
#include "support/span.h"

/* In the order of enum fks_key_type, and ending with NULL. */
extern const char *const key_type_names[];

/* The base of an integer that has no prefix. With INTEGER_ANY_BASE, the base is ten, but a leading
   zero is refused because it could mean octal. In base 16, "0b" is two digits and not a prefix. */
enum integer_base { INTEGER_ANY_BASE, INTEGER_DECIMAL = 10, INTEGER_HEXADECIMAL = 16 };

/* On success, stores the integer in the form that struct fks_keys uses, and returns NULL. Otherwise
   returns a message, worded to follow the quoted text. The message is valid until the next call. */
const char *integer_parse_in(enum integer_base given, struct span text, enum fks_key_type type,
                             uint64_t *number);

static inline const char *integer_parse(struct span text, enum fks_key_type type, uint64_t *number)
{
    return integer_parse_in(INTEGER_ANY_BASE, text, type, number);
}

/* Whether `text` is only digits of this base, after an optional sign. */
bool integer_is_bare(struct span text, enum integer_base base);

/* Returns the integer in decimal. Use as integer_format(number, type).text. */
struct decimal {
    char text[24];
};
struct decimal integer_format(uint64_t number, enum fks_key_type type);

#endif
