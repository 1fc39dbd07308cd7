/* A cursor over libyaml's events that reports errors at their place and limits nesting. */
#ifndef INPUT_YAML_EVENTS_H
#define INPUT_YAML_EVENTS_H

#include <yaml.h>

#include "support/buffer.h"
#include "support/diag.h"

struct events {
    /* After a fatal error, and for ever, its type is YAML_NO_EVENT. */
    yaml_event_t current;
    /* The blanks, punctuation and comments since the event before, and where they begin. */
    struct span gap;
    struct place gap_place;

    yaml_parser_t parser;
    struct span text;
    bool shielded;
    unsigned depth;
    struct buffer unshielded;
    yaml_mark_t cursor; /* a position in `text`, with `index` in bytes; it only moves forward */
};

/* Stands on the root node of the first document, or on the end of an empty stream. */
void events_open(struct events *events, struct span text, bool shielded);
void events_close(struct events *events);

void events_next(struct events *events);

/* Moves past the current node and all that it holds. */
void events_skip_node(struct events *events);

/* Whether a node starts here, as opposed to a collection or the input ending. */
bool events_at_node(const struct events *events);

/* Whether the node is nothing at all, as after a bare "-" or "key:". */
bool events_at_nothing(const struct events *events);

struct place events_place(const struct events *events);

/* Whether the node has no tag or anchor and is no alias. If not, an error says to quote `what`. */
bool events_check_unmarked(const struct events *events, const char *what);

/* Whether the node is an unmarked scalar. If not, an error says to quote `what`. */
bool events_check_scalar(const struct events *events, const char *what);

/* The text of the current scalar, valid until the next call on `events`. */
struct span events_scalar(struct events *events);

/* Moves past the current node, and returns the part of `text` that it takes. */
struct span events_take_node(struct events *events);

/* Moves past the collection in braces that starts here, and returns it as it was written. */
struct span events_take_source(struct events *events);

#endif
