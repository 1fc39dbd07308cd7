/* The timed loop of a search for the longest key that starts a text. The lookup is in another file.
 */
#include "bench.h"

bool table_contains_prefix(const char *text, size_t len, size_t *matched);
EXPORTED void bench_match(const bench_key *texts, size_t count, uint8_t *lengths);

void bench_match(const bench_key *texts, size_t count, uint8_t *lengths)
{
    for (size_t i = 0; i < count; i++) {
        size_t matched = 0;
        table_contains_prefix(texts[i].text, texts[i].len, &matched);
        lengths[i] = (uint8_t)matched;
    }
}
