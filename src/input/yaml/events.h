/* Steps through libyaml's events, which are the scalars and the starts and ends of lists and
   mappings. It reports syntax errors with their line, and limits the depth of nesting. */
#ifndef INPUT_YAML_EVENTS_H
#define INPUT_YAML_EVENTS_H

#include <yaml.h>

#include "support/buffer.h"
#include "support/diag.h"

struct events {
    /* After a fatal error, the type of this event stays YAML_NO_EVENT. */
    yaml_event_t current;
    /* The "gap" is the blanks, punctuation and comments between the previous event and the current
       one. */
    struct span gap;
    struct place gap_place;

    yaml_parser_t parser;
    struct span text;
    bool shielded;
    unsigned depth;
    struct buffer unshielded;
    yaml_mark_t cursor; /* a position in `text`, with `index` in bytes; it only moves forward */
};

/* Starts reading. The current event is then the root node of the first document, or the end of an
   empty file. `shielded` is the result of yaml_shield(). */
void events_open(struct events *events, struct span text, bool shielded);
void events_close(struct events *events);

/* Call this after the first document's root. It reports a second document. */
void events_expect_end(struct events *events);

void events_next(struct events *events);

/* Moves past the current node and all that it holds. */
void events_skip_node(struct events *events);

/* Whether the current event starts a node. If not, it ends a list, a mapping or the input. */
bool events_at_node(const struct events *events);

/* Whether the node is nothing at all, as after a bare "-" or "key:". */
bool events_at_nothing(const struct events *events);

struct place events_place(const struct events *events);

/* Returns true if the node has no tag or anchor, and is not an alias. Otherwise reports an error
   that tells the user to quote the `what`, which is a word such as "key". */
bool events_check_unmarked(const struct events *events, const char *what);

/* Like events_check_unmarked(), but the node must also be a scalar. */
bool events_check_scalar(const struct events *events, const char *what);

/* The text of the current scalar, valid until the next call on `events`. */
struct span events_scalar(struct events *events);

/* Moves past the current node, and returns the part of `text` that the node covers. */
struct span events_take_node(struct events *events);

/* Moves past the collection in braces that starts here, and returns it as it was written. */
struct span events_take_source(struct events *events);

#endif
