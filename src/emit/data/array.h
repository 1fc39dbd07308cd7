/* Describes one array of the generated table. From that one description come the array's
   definition, listed or packed, the code that reads the array, and its size. */
#ifndef EMIT_DATA_ARRAY_H
#define EMIT_DATA_ARRAY_H

#include "emit/data/object.h"

enum { ARRAY_MAX_FIELDS = 6 };

enum field_kind {
    FIELD_UNSIGNED,
    FIELD_SIGNED,
    FIELD_TEXT,    /* an array of `size` chars, NUL included; never in a packed array */
    FIELD_POINTER, /* to text; only as the one field of a listed array that is not in flash */
};

struct field {
    const char *name; /* NULL after the last */
    size_t size;
    enum field_kind kind;
};

struct array {
    /* The name of the hole that defines the array. The array itself is named phf_ and this name. */
    const char *name;
    uint32_t count;
    struct field fields[ARRAY_MAX_FIELDS];
    const void *source; /* passed to `get` and `add` */
    /* Stores the value of each field of record `at` in `values`. If this is NULL, the array is
       listed even in a packed table. */
    void (*get)(const struct emitter *emitter, const void *source, uint32_t at, uint64_t *values);
    /* Writes record `at` of a listed array. If this is NULL, the records are written as plain
       numbers, with a fixed count on each line. */
    void (*add)(const struct emitter *emitter, const void *source, uint32_t at,
                struct list_line *line);
    /* Each record is a struct that starts at a multiple of 16 bytes, for vector instructions. */
    bool is_aligned;
};

/* Binds the hole that defines the array. The result is valid until emitter_finish(). */
const struct bound_array *array_bind(struct emitter *emitter, const struct array *array);

/* The remaining functions return C code. This one reads field number `field` of the record at
   `index`. */
const char *array_read(const struct bound_array *array, size_t field, const char *index);

/* The address of the record at `index`, and the type that this address points to. */
const char *array_address(const struct bound_array *array, const char *index);
const char *array_record_type(const struct bound_array *array);

/* Reads a field of the record that is `index` records after `pointer`. */
const char *array_read_at(const struct bound_array *array, size_t field, const char *pointer,
                          const char *index);

#endif
