/* Integer keys: decimal, 0x or 0b, with a sign and with _ between digits. */
#ifndef REQUEST_INTEGER_H
#define REQUEST_INTEGER_H

#include "fks/keys.h"
#include "support/span.h"

/* In the order of enum fks_key_type, and ending with NULL. */
extern const char *const key_type_names[];

/* The base of an integer without a prefix. With none given it is ten, but a leading zero is
   refused. In base 16, 0b is no prefix. */
enum integer_base { INTEGER_ANY_BASE, INTEGER_DECIMAL = 10, INTEGER_HEXADECIMAL = 16 };

/* Stores the integer as struct fks_keys holds it and returns NULL. Otherwise returns what is wrong,
   worded to follow the quoted text, and valid until the next call. */
const char *integer_parse_in(enum integer_base given, struct span text, enum fks_key_type type,
                             uint64_t *number);

static inline const char *integer_parse(struct span text, enum fks_key_type type, uint64_t *number)
{
    return integer_parse_in(INTEGER_ANY_BASE, text, type, number);
}

/* Whether `text` is digits of this base and nothing else, but for a sign. */
bool integer_is_bare(struct span text, enum integer_base base);

/* The integer in decimal. Use as integer_format(number, type).text. */
struct decimal {
    char text[24];
};
struct decimal integer_format(uint64_t number, enum fks_key_type type);

#endif
