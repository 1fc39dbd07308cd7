/* How a constant object is defined, and how code reaches it, in each dialect and kind of memory. */
#ifndef EMIT_DATA_OBJECT_H
#define EMIT_DATA_OBJECT_H

#include "emit/emitter.h"
#include "emit/spelling/row.h"

struct object {
    const char *name; /* without its phf_ */
    const char *type; /* code */
    /* Code that follows the name, as "[]". NULL for a struct whose bytes are read. */
    const char *bounds;
    bool holds_text; /* that a public function may return a pointer to */
};

/* The items of an initializer or an enum. */
struct list {
    uint32_t count;
    void (*add)(const struct emitter *emitter, const void *source, uint32_t at, struct row *row);
    const void *source;
};

/* Writes a definition up to its "=", and the rest from its ";". */
void object_begin(const struct emitter *emitter, struct object object);
void object_end(const struct emitter *emitter, struct object object);

/* The levels by which a definition is indented. */
size_t object_depth(const struct emitter *emitter);

/* Writes the braces and the items of a list, on the open line if there are very few. */
void object_write_list(const struct emitter *emitter, struct list list, size_t depth);

/* Code for the address of an array, or of the bytes of a struct. */
const char *object_address(struct emitter *emitter, struct object object);

/* Code for the value of `lvalue`, an unsigned number of `size` bytes in the object. */
const char *object_read(struct emitter *emitter, struct object object, const char *lvalue,
                        size_t size);

/* Code for `pointer`, which points into the object, as phf_read() and phf_same_bytes() take it. */
const char *object_pointer(struct emitter *emitter, struct object object, const char *pointer);

/* Ends a line of a list that has an item for each key, if one should end before key `index`. */
void object_break_before(const struct emitter *emitter, uint32_t index, struct row *row);

#endif
