/* Writes gperf's word array, and the other arrays that have an element for each word. */
#ifndef EMIT_GPERF_WORDS_H
#define EMIT_GPERF_WORDS_H

#include "emit/emitter.h"

/* The order of the word array. It is the input order, except that a keyword's duplicates come
   directly after it. */
struct gperf_words {
    const struct emitter *emitter;
    const struct entries *entries;
    uint32_t *order;     /* the entry at each position of the word array */
    uint32_t *positions; /* the position of each key in the word array */
};

void gperf_words_bind(struct gperf_words *words, struct emitter *emitter);

#endif
