/* The queries that a table is tested with: every key, its near misses, and strangers. */
#ifndef TESTS_QUERIES_H
#define TESTS_QUERIES_H

#include "key_sets.h"

/* A string is in a heap block of exactly its length, or NULL if it is empty. */
typedef void query_visitor(const void *context, struct test_key query);

void for_each_query(const struct key_set *set, query_visitor *visit, const void *context);

#endif
