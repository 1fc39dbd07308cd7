/* Integer keys: decimal, 0x or 0b, with a sign and with _ between digits. */
#ifndef REQUEST_INTEGER_H
#define REQUEST_INTEGER_H

#include "fks/keys.h"
#include "support/span.h"

/* In the order of enum fks_key_type, and ending with NULL. */
extern const char *const key_type_names[];

/* Stores the integer as struct fks_keys holds it and returns NULL. Otherwise returns what is wrong,
   worded to follow the quoted text, and valid until the next call. */
const char *integer_parse(struct span text, enum fks_key_type type, uint64_t *number);

/* The integer in decimal. Use as integer_format(number, type).text. */
struct decimal {
    char text[24];
};
struct decimal integer_format(uint64_t number, enum fks_key_type type);

#endif
