/* gperf's word array, and the arrays that run parallel to it. */
#ifndef EMIT_GPERF_WORDS_H
#define EMIT_GPERF_WORDS_H

#include "emit/emitter.h"

/* The keywords in input order, but with each one's duplicates right after it. */
struct gperf_words {
    const struct emitter *emitter;
    const struct entries *entries;
    uint32_t *order;  /* the entry at each place */
    uint32_t *places; /* of each key of the table */
};

void gperf_words_bind(struct gperf_words *words, struct emitter *emitter);

#endif
