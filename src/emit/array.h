/* An array of numbers, described once. Its definition in either form, the code that reads it and
   its share of the table's size all follow from that. */
#ifndef EMIT_ARRAY_H
#define EMIT_ARRAY_H

#include "emit/object.h"

enum { ARRAY_MAX_FIELDS = 3 };

struct field {
    const char *name;
    unsigned size; /* 0 after the last field */
    bool is_signed;
    bool is_text;  /* a string of up to `size` bytes with its NUL, which no packed array has */
    uint64_t mask; /* packed, the field holds its value XOR this */
};

struct array {
    const char *name; /* without its phf_ */
    uint32_t count;
    struct field fields[ARRAY_MAX_FIELDS];
    const void *source; /* for the two functions */
    /* Gives the value of each field of a record. NULL if the array is listed in any table. */
    void (*get)(const struct emitter *emitter, const void *source, uint32_t at, uint64_t *values);
    /* Spells a record for people. NULL for plain numbers, a fixed count to a line. */
    void (*add)(const struct emitter *emitter, const void *source, uint32_t at, struct row *row);
};

/* Binds these holes:

     @NAME@                  the definition
     @NAME.FIELD[i]@         a field of record i, which if it is the only one is also @NAME[i]@
     @NAME.address[i]@       where record i is, as a pointer to a const @NAME.record@
     @NAME->FIELD[p]@        a field of the record at such a pointer
     @NAME->next.FIELD[p]@   and of the one after it */
void array_bind(struct emitter *emitter, const struct array *array);

/* Spells the values of a record in hexadecimal. */
void array_add_numbers(const struct emitter *emitter, const uint64_t *values, size_t count,
                       struct row *row);

#endif
