/* Writes the definition of a constant array or struct, and the code that accesses it. Both depend
   on the dialect, and on whether the object is in AVR flash. */
#ifndef EMIT_DATA_OBJECT_H
#define EMIT_DATA_OBJECT_H

#include "emit/emitter.h"
#include "emit/spelling/list_line.h"

struct object {
    const char *name; /* without the phf_ prefix */
    const char *type; /* the C type */
    /* The code that follows the name, such as "[]". NULL for a struct that is read as plain
       bytes. */
    const char *bounds;
    bool holds_text; /* a public function may return a pointer into the object */
};

/* The items of an initializer or an enum. */
struct list {
    uint32_t count;
    void (*add)(const struct emitter *emitter, const void *source, uint32_t at,
                struct list_line *line);
    const void *source;
};

/* object_begin() writes a definition up to its "=". object_end() writes the ";" and anything after
   it. */
void object_begin(const struct emitter *emitter, struct object object);
void object_end(const struct emitter *emitter, struct object object);

/* Returns how many levels a definition is indented. */
size_t object_depth(const struct emitter *emitter);

/* Writes a list in braces. A very short list stays on the current line. */
void object_write_list(const struct emitter *emitter, struct list list, size_t depth);

/* Code for the address of an array, or of the bytes of a struct. */
const char *object_address(struct emitter *emitter, struct object object);

/* Returns code that reads `lvalue`, which is an unsigned number of `size` bytes inside the
   object. */
const char *object_read(struct emitter *emitter, struct object object, const char *lvalue,
                        size_t size);

/* Returns code that converts a pointer into the object to the kind of address that phf_read() and
   phf_same_bytes() take. */
const char *object_pointer(struct emitter *emitter, struct object object, const char *pointer);

/* For a list that has an item for each key: ends the current line if key `index` should start a new
   one. */
void object_break_before(const struct emitter *emitter, uint32_t index, struct list_line *line);

#endif
