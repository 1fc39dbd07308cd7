/* gperf's word array, and the arrays that run parallel to it. */
#ifndef EMIT_GPERF_WORDS_H
#define EMIT_GPERF_WORDS_H

#include "emit/emitter.h"

/* The keywords in input order, but with each one's duplicates right after it. */
struct gperf_words {
    const struct emitter *emitter;
    const struct entries *entries;
    uint32_t *order; /* the entry at each place */
};

void gperf_words_bind(struct gperf_words *words, struct emitter *emitter);
void gperf_words_free(struct gperf_words *words);

#endif
