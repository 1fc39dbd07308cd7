/* A tree is nested arrays and objects, as JSON and YAML both have. The caller takes one item at a
   time, in the same way for both. */
#ifndef INPUT_RECORDS_TREE_H
#define INPUT_RECORDS_TREE_H

#include "input/text/cursor.h"
#include "support/buffer.h"

enum { TREE_MAX_DEPTH = 1000 };

enum tree_kind {
    TREE_ABSENT,
    TREE_NULL,
    TREE_BOOLEAN,
    TREE_NUMBER,
    TREE_STRING,
    TREE_ARRAY,
    TREE_OBJECT,
};

struct tree_value {
    enum tree_kind kind;
    /* A scalar without its quotes, which may still have escapes. For an array or an object, where
       it starts in the parser's text. */
    struct span text;
    struct place place;
};

struct tree_item {
    struct tree_value name; /* absent in an array */
    struct tree_value value;
};

/* To start, set `syntax` and `cursor`, and zero the rest. To look ahead, read from a copy. */
struct tree_parser {
    const struct tree_syntax *syntax;
    struct cursor cursor;
    const char *problem; /* NULL, or the syntax error at which the cursor has stopped */
    size_t depth;
    bool at_first_item;
    bool in_object[TREE_MAX_DEPTH];
};

/* What differs between the formats. */
struct tree_syntax {
    const char *name;
    /* Reads the value at the cursor. If that is an array or object, the parser enters it. */
    struct tree_value (*read_value)(struct tree_parser *parser);
    bool (*next)(struct tree_parser *parser, struct tree_item *item);
    /* Replaces `out` with a scalar's text. Returns false if an escape is not a character. */
    bool (*decode)(struct tree_value value, struct buffer *out);
};

static inline bool tree_is_collection(struct tree_value value)
{
    return value.kind == TREE_ARRAY || value.kind == TREE_OBJECT;
}

/* Reads the next item of the current array or object. If the item is itself an array or object, the
   parser enters it, and its items come next. At the end of an array or object, leaves it and
   returns false. Also returns false after a syntax error. */
static inline bool tree_next(struct tree_parser *parser, struct tree_item *item)
{
    const struct tree_value absent = {TREE_ABSENT, span_of(""), parser->cursor.place};
    *item = (struct tree_item){absent, absent};
    return !parser->problem && parser->syntax->next(parser, item);
}

/* Skips the rest of `value`, which must be the value that was read last. Returns how many items it
   skipped. */
size_t tree_skip(struct tree_parser *parser, struct tree_value value);

/* Returns a new parser that has just entered `collection`, which `parser` has already read. */
struct tree_parser tree_reenter(const struct tree_parser *parser, struct tree_value collection);

#endif
