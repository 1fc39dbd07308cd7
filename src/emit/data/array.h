/* An array of records, described once. Its definition in either form, the code that reads it and
   its share of the table's size all follow from that. */
#ifndef EMIT_DATA_ARRAY_H
#define EMIT_DATA_ARRAY_H

#include "emit/data/object.h"

enum { ARRAY_MAX_FIELDS = 6 };

enum field_kind {
    FIELD_UNSIGNED,
    FIELD_SIGNED,
    FIELD_TEXT, /* a string of up to `size` bytes with its NUL; never in a packed array */
};

struct field {
    const char *name; /* NULL after the last */
    size_t size;
    enum field_kind kind;
};

struct array {
    const char *name; /* of its hole, and without its phf_ of the object */
    uint32_t count;
    struct field fields[ARRAY_MAX_FIELDS];
    const void *source; /* for the two functions */
    /* Gives the value of each field of a record. NULL if the array is listed in any table. */
    void (*get)(const struct emitter *emitter, const void *source, uint32_t at, uint64_t *values);
    /* Spells a record for people. NULL for plain numbers, a fixed count to a line. */
    void (*add)(const struct emitter *emitter, const void *source, uint32_t at, struct row *row);
};

/* Binds the hole that defines the array. The result lasts until the finish. */
const struct bound_array *array_bind(struct emitter *emitter, const struct array *array);

/* The rest give code. This is a field, by its place, of the record at `index`. */
const char *array_read(const struct bound_array *array, size_t field, const char *index);

/* The address of that record, and the type that it points to. */
const char *array_address(const struct bound_array *array, const char *index);
const char *array_record_type(const struct bound_array *array);

/* A field of the record that is `index` past the one at `pointer`. */
const char *array_read_at(const struct bound_array *array, size_t field, const char *pointer,
                          const char *index);

#endif
