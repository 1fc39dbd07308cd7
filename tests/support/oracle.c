#include "oracle.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "queries.h"

/* Queries that wait for one call of contains_many. The calls have every size up to MAX_BATCH in
   turn. Each array has exactly that size, so that ASan sees any access past its end. */
enum { MAX_BATCH = 300 };
struct batch {
    struct test_key queries[MAX_BATCH];
    size_t count, wanted;
};

struct subject {
    const char *name;
    struct key_set set, values;
    const char *default_value;
    int32_t off_every;
    struct string_table strings;
    struct prefix_table prefixes;
    struct integer_table integers;
    struct batch *batch;
    struct test_key *last_key; /* the last query that was a key */
};

static void expect(const struct subject *subject, bool holds, const char *what, struct test_key key)
{
    if (holds)
        return;
    fprintf(stderr, "table %s: wrong %s for %llu or the %lu bytes", subject->name, what,
            (unsigned long long)key.number, (unsigned long)key.len);
    for (size_t i = 0; i < key.len && i < 80; i++)
        fprintf(stderr, " %02x", key.bytes[i]);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

/* Returns `index`, or -1 if that key is switched off. */
static int32_t if_on(const struct subject *subject, int32_t index)
{
    return subject->off_every > 0 && index % subject->off_every == 0 ? -1 : index;
}

/* Whether `text` is the string at `index` with a terminator, or NULL if there is none. */
static bool is_string_at(const struct key_set *set, int32_t index, const char *text)
{
    if (index < 0 || !text)
        return index < 0 && !text;
    const struct test_key wanted = set->keys[index];
    return memcmp(text, wanted.bytes, wanted.len) == 0 && text[wanted.len] == '\0';
}

static bool is_value_or_default(const struct subject *subject, int32_t index, const char *text)
{
    return index >= 0 ? is_string_at(&subject->values, index, text)
                      : text && strcmp(text, subject->default_value) == 0;
}

static void check_batch(const struct subject *subject)
{
    struct batch *const batch = subject->batch;
    const char **const keys = test_allocate(batch->count * sizeof *keys);
    size_t *const lens = test_allocate(batch->count * sizeof *lens);
    bool *const found = test_allocate(batch->count * sizeof *found);
    for (size_t i = 0; i < batch->count; i++) {
        keys[i] = (const char *)batch->queries[i].bytes;
        lens[i] = batch->queries[i].len;
        found[i] = batch->queries[i].index < 0; /* an answer that is left out is then wrong */
    }
    subject->strings.contains_many(keys, lens, batch->count, found);
    for (size_t i = 0; i < batch->count; i++) {
        const struct test_key query = batch->queries[i];
        expect(subject, found[i] == (query.index >= 0), "contains_many", query);
        free(query.bytes);
    }
    free(keys);
    free(lens);
    free(found);
    batch->count = 0;
    batch->wanted = batch->wanted % MAX_BATCH + 1;
}

static void add_to_batch(const struct subject *subject, struct test_key query, int32_t index)
{
    struct batch *const batch = subject->batch;
    if (batch->count == batch->wanted)
        check_batch(subject);
    unsigned char *const copy =
        query.len > 0 ? memcpy(test_allocate(query.len), query.bytes, query.len) : NULL;
    batch->queries[batch->count++] = (struct test_key){copy, query.len, 0, index};
}

static void check_string_query(const void *context, struct test_key query)
{
    const struct subject *const subject = context;
    const struct string_table *const table = &subject->strings;
    const char *const text = (const char *)query.bytes;
    const int32_t index = if_on(subject, key_set_find(&subject->set, query));
    expect(subject, table->contains(text, query.len) == (index >= 0), "contains", query);
    expect(subject, !table->index || table->index(text, query.len) == index, "index", query);
    expect(subject,
           !table->find || is_string_at(&subject->values, index, table->find(text, query.len)),
           "value", query);
    expect(subject, !table->get || is_value_or_default(subject, index, table->get(text, query.len)),
           "value or default", query);
    if (table->contains_many)
        add_to_batch(subject, query, index);
    if (table->keyword) {
        size_t len = SIZE_MAX;
        const char *const keyword = table->keyword(text, query.len, &len);
        expect(subject, is_string_at(&subject->set, index, keyword), "keyword", query);
        expect(subject, !keyword || len == query.len, "keyword length", query);
    }
}

static const struct test_key no_key = {NULL, 0, 0, 0};

static struct subject subject_of(const char *name, struct recipe recipe)
{
    struct subject subject = {.name = name,
                              .default_value = recipe.default_value,
                              .off_every = recipe.off_every,
                              .set = key_set_make(recipe.kind, recipe.count, recipe.seed,
                                                  recipe.bits, recipe.ignore_case)};
    if (recipe.value_kind) {
        subject.values =
            key_set_make(recipe.value_kind, subject.set.count, recipe.seed + 1, 0, false);
        expect(&subject, subject.values.count == subject.set.count, "number of values", no_key);
    }
    return subject;
}

static void subject_free(struct subject *subject)
{
    key_set_free(&subject->set);
    key_set_free(&subject->values);
}

void check_string_table(const char *name, struct recipe recipe, struct string_table table)
{
    struct subject subject = subject_of(name, recipe);
    const struct key_set *const set = &subject.set;
    struct batch batch = {.count = 0};
    subject.strings = table;
    subject.batch = &batch;
    expect(&subject, table.count == (long)set->count, "COUNT", no_key);
    expect(&subject, table.min_len == (set->count ? (long)set->sorted[0].len : 0), "MIN_LEN",
           no_key);
    expect(&subject, table.max_len == (set->count ? (long)set->sorted[set->count - 1].len : 0),
           "MAX_LEN", no_key);
    for_each_query(set, check_string_query, &subject);
    if (table.contains_many) {
        /* Those queries mixed keys with other strings. These make batches of nothing but keys. */
        for (size_t i = 0; i < set->count; i++)
            add_to_batch(&subject, set->keys[i], if_on(&subject, set->keys[i].index));
        check_batch(&subject);
    }

    for (size_t i = 0; table.key && i < set->count; i++) {
        const struct test_key key = set->keys[i];
        size_t len = SIZE_MAX;
        const char *const text = table.key(key.index, &len);
        expect(&subject,
               is_string_at(set, if_on(&subject, key.index), text) && (!text || len == key.len) &&
                   table.key(key.index, NULL) == text,
               "key", key);
    }
    expect(&subject, !table.key || (!table.key(-1, NULL) && !table.key((int32_t)set->count, NULL)),
           "key out of range", no_key);
    subject_free(&subject);
}

/* Under MSan the padding stays uninitialised. Otherwise it is what would turn the query into the
   last key that was asked for, as that key stands in a row, and then a byte that no mask removes.
   Most queries are parts of that key. */
static void check_padded_query(const void *context, struct test_key query)
{
    enum { PADDING = 64 };
    const struct subject *const subject = context;
    const int32_t index = key_set_find(&subject->set, query);
    const struct test_key parent = index >= 0 ? subject->set.keys[index] : *subject->last_key;
    struct test_key padded = {malloc(query.len + PADDING), query.len, 0, 0};
    if (!padded.bytes)
        abort();
    if (query.len > 0)
        memcpy(padded.bytes, query.bytes, query.len);
#ifndef UNINITIALISED_PADDING
    for (size_t at = query.len; at < query.len + PADDING; at++)
        padded.bytes[at] = at < subject->last_key->len ? subject->last_key->bytes[at] : 0;
    check_string_query(subject, padded);
    memset(padded.bytes + query.len, 0xff, PADDING);
#endif
    check_string_query(subject, padded);
    *subject->last_key = parent;
    free(padded.bytes);
}

void check_padded_table(const char *name, struct recipe recipe, struct string_table table)
{
    struct subject subject = subject_of(name, recipe);
    struct test_key last_key = no_key;
    subject.strings = table;
    subject.last_key = &last_key;
    for_each_query(&subject.set, check_padded_query, &subject);
    subject_free(&subject);
}

/* A plain loop over the keys, from the longest down. */
static struct test_key longest_prefix(const struct subject *subject, struct test_key text)
{
    const struct key_set *const set = &subject->set;
    size_t tried = SIZE_MAX;
    for (size_t i = set->count; i > 0; i--) {
        struct test_key start = {text.bytes, set->sorted[i - 1].len, 0, 0};
        if (start.len > text.len || start.len == tried)
            continue;
        tried = start.len;
        start.index = if_on(subject, key_set_find(set, start));
        if (start.index >= 0)
            return start;
    }
    return (struct test_key){NULL, 0, 0, -1};
}

static void check_prefix_query(const void *context, struct test_key query)
{
    const struct subject *const subject = context;
    const struct key_set *const set = &subject->set;
    const struct prefix_table *const table = &subject->prefixes;
    const char *const text = (const char *)query.bytes;
    const struct test_key key = longest_prefix(subject, query);
    /* No more bytes may be read than the longest key has, so a longer text can claim any length. */
    const bool is_long = set->count == 0 || query.len >= set->sorted[set->count - 1].len;
    const size_t len = is_long && query.len % 2 == 0 ? SIZE_MAX : query.len;
    size_t matched[] = {SIZE_MAX, SIZE_MAX, SIZE_MAX, SIZE_MAX};
    expect(subject,
           table->contains(text, len, NULL) == (key.index >= 0) &&
               table->contains(text, len, &matched[0]) == (key.index >= 0) && matched[0] == key.len,
           "contains_prefix", query);
    expect(subject,
           !table->index ||
               (table->index(text, len, &matched[1]) == key.index && matched[1] == key.len),
           "index_prefix", query);
    expect(subject,
           !table->find ||
               (is_string_at(&subject->values, key.index, table->find(text, len, &matched[2])) &&
                matched[2] == key.len),
           "find_prefix", query);
    expect(subject,
           !table->get ||
               (is_value_or_default(subject, key.index, table->get(text, len, &matched[3])) &&
                matched[3] == key.len),
           "get_prefix", query);
}

void check_prefix_table(const char *name, struct recipe recipe, struct prefix_table table)
{
    struct subject subject = subject_of(name, recipe);
    subject.prefixes = table;
    for_each_query(&subject.set, check_prefix_query, &subject);
    subject_free(&subject);
}

static void check_integer_query(const void *context, struct test_key query)
{
    const struct subject *const subject = context;
    const struct integer_table *const table = &subject->integers;
    const int32_t index = if_on(subject, key_set_find(&subject->set, query));
    expect(subject, table->contains(query.number) == (index >= 0), "contains", query);
    expect(subject, !table->index || table->index(query.number) == index, "index", query);
    expect(subject,
           !table->find || is_string_at(&subject->values, index, table->find(query.number)),
           "value", query);
    expect(subject, !table->get || is_value_or_default(subject, index, table->get(query.number)),
           "value or default", query);
}

void check_integer_table(const char *name, struct recipe recipe, struct integer_table table)
{
    struct subject subject = subject_of(name, recipe);
    const struct key_set *const set = &subject.set;
    uint64_t number = 0;
    subject.integers = table;
    expect(&subject, table.count == (long)set->count, "COUNT", no_key);
    for_each_query(set, check_integer_query, &subject);
    for (size_t i = 0; table.key && i < set->count; i++) {
        const bool is_on = if_on(&subject, (int32_t)i) >= 0;
        expect(&subject,
               table.key((int32_t)i, &number) == is_on &&
                   (!is_on || (number & test_mask(set->bits)) == set->keys[i].number),
               "key", set->keys[i]);
    }
    expect(&subject,
           !table.key || (!table.key(-1, &number) && !table.key((int32_t)set->count, &number)),
           "key out of range", no_key);
    subject_free(&subject);
}
