/* A strict JSON parser (RFC 8259), from which the caller takes one item at a time. It prints no
   messages, so it can also be used to test whether a file is JSON.

   No library is used, because fksgen must build with libc alone, and because every key needs its
   line number. The common libraries give positions only for syntax errors. libyaml refuses
   surrogate pairs, long names and tabs. */
#ifndef INPUT_JSON_PARSER_H
#define INPUT_JSON_PARSER_H

#include "input/text/cursor.h"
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
    /* A scalar as it was written, without its quotes. For an array or an object, its opening
       bracket. */
    struct span text;
    struct place place;
};

struct json_item {
    struct json_value name; /* absent in an array */
    struct json_value value;
};

/* To start, set `cursor` and zero the rest. To look ahead, read from a copy of the parser. */
struct json_parser {
    struct cursor cursor;
    const char *problem; /* NULL, or the syntax error at which the cursor has stopped */
    size_t depth;
    bool at_first_item;
    bool in_object[JSON_MAX_DEPTH];
};

static inline bool json_is_collection(struct json_value value)
{
    return value.kind == JSON_ARRAY || value.kind == JSON_OBJECT;
}

/* json_root() reads the file's outermost value, and json_next() reads the next item of the current
   array or object. If the value is itself an array or object, the parser enters it, and its items
   come next. At the end of an array or object, json_next() leaves it and returns false. It also
   returns false after a syntax error. */
struct json_value json_root(struct json_parser *parser);
bool json_next(struct json_parser *parser, struct json_item *item);

/* Skips the rest of `value`, which must be the value that was read last. Returns how many items it
   skipped. */
size_t json_skip(struct json_parser *parser, struct json_value value);

/* Returns a new parser that has just entered `collection`, which `parser` has already read. */
struct json_parser json_reenter(const struct json_parser *parser, struct json_value collection);

/* Call this after the outermost value. It sets `problem` if more text follows. */
void json_expect_end(struct json_parser *parser);

/* Replaces `out` with a scalar's text, with its escapes decoded. Returns false if the text has half
   of a surrogate pair. */
bool json_decode(struct json_value value, struct buffer *out);

#endif
