/* A pull parser for RFC 8259, exactly. It reports nothing, so it can try a guess.

   It is our own because fksgen must build with libc alone, and because every key needs its line:
   the common libraries give positions only for syntax errors, and libyaml refuses surrogate pairs,
   long names and tabs. */
#ifndef INPUT_JSON_PARSER_H
#define INPUT_JSON_PARSER_H

#include "input/cursor.h"
#include "support/buffer.h"

enum { JSON_MAX_DEPTH = 1000 };

enum json_kind {
    JSON_ABSENT,
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT,
};

struct json_value {
    enum json_kind kind;
    struct span text; /* of a scalar, as written but without its quotes */
    struct place place;
};

struct json_item {
    struct json_value name; /* absent in an array */
    struct json_value value;
};

/* Set `cursor`, and zero the rest. A copy looks ahead. */
struct json_parser {
    struct cursor cursor;
    const char *problem; /* NULL so far; once set, the cursor stays at the fault */
    size_t depth;
    bool at_first_item;
    bool in_object[JSON_MAX_DEPTH];
};

static inline bool json_is_collection(struct json_value value)
{
    return value.kind == JSON_ARRAY || value.kind == JSON_OBJECT;
}

/* Both read a scalar whole, and only enter a collection. json_next() reads an item of the innermost
   one, or else leaves it and returns false. It also does so after a problem. */
struct json_value json_root(struct json_parser *parser);
bool json_next(struct json_parser *parser, struct json_item *item);

/* Moves past what is left of `value`, which was the last to be read. Returns how many items that
   held. */
size_t json_skip(struct json_parser *parser, struct json_value value);

/* A parser that has just entered `collection` again, which `parser` has read. */
struct json_parser json_reenter(const struct json_parser *parser, struct json_value collection);

/* Once the root has been left, notes a problem if more follows. */
void json_expect_end(struct json_parser *parser);

/* Replaces `out` with what a scalar says. Returns false if it has half of a surrogate pair. */
bool json_decode(struct json_value value, struct buffer *out);

/* Whether a file that starts with `text` is meant as JSON, even if it has a mistake. */
bool json_is_likely(struct cursor text);

#endif
