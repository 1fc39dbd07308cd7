/* Puts the queries of queries.h to table.h on an AVR, and sends the verdict to the serial port.
   The table is named t. These macros say what it is:

     KEY_TYPE      of an integer table
     GPERF         it has gperf's interface
     IN_FLASH      it was made with --progmem
     C_VALUES      each value is 1000 * index, in an int32_t, and the default is -1000
     TEXT_VALUES   each value is its index in decimal, and the default is -1 */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "table.h"

#ifdef IN_FLASH
#define COPY memcpy_P
#define COMPARE strcmp_P
#else
#define COPY memcpy
#define COMPARE strcmp
#endif

struct query {
    uint8_t len;
    union {
        char text[UINT8_MAX + 1];
#ifdef KEY_TYPE
        KEY_TYPE number;
#endif
    } key;
    int16_t index;
};

#ifdef KEY_TYPE
#define ARGUMENTS(query) (query)->key.number
#else
#define ARGUMENTS(query) (query)->key.text, (query)->len
#endif

static const uint8_t queries[] PROGMEM = {
#include "queries.h"
};

#ifdef GPERF
static bool answers_rightly(const struct query *query)
{
    const char *const found = in_word_set(ARGUMENTS(query));
    return query->index < 0 ? !found : found == wordlist[query->index];
}
#else
static bool has_right_key(const struct query *query)
{
#ifdef KEY_TYPE
    KEY_TYPE key = 0;
    return t_key(query->index, &key) && key == query->key.number;
#else
    static char key[UINT8_MAX + 1];
    size_t len = 0;
    const char *const stored = t_key(query->index, &len);
    if (len != query->len)
        return false;
    COPY(key, stored, len + 1);
    return t_index(key, len) == query->index && key[len] == '\0';
#endif
}

static bool has_right_value(const struct query *query)
{
#if defined C_VALUES
    const int32_t wanted = INT32_C(1000) * query->index;
    const int32_t *const found = t_find(ARGUMENTS(query));
    int32_t value = -1000;
    if (found)
        COPY(&value, found, sizeof value);
    return !found == (query->index < 0) && value == wanted && t_get(ARGUMENTS(query)) == wanted;
#elif defined TEXT_VALUES
    char wanted[8];
    const char *const found = t_find(ARGUMENTS(query));
    itoa(query->index, wanted, 10);
    return (query->index < 0 ? !found : COMPARE(wanted, found) == 0) &&
           COMPARE(wanted, t_get(ARGUMENTS(query))) == 0;
#else
    (void)query;
    return true;
#endif
}

static bool answers_rightly(const struct query *query)
{
    return t_contains(ARGUMENTS(query)) == (query->index >= 0) &&
           t_index(ARGUMENTS(query)) == query->index &&
           (query->index < 0 || has_right_key(query)) && has_right_value(query);
}
#endif

static void send(const char *text)
{
    for (; *text; text++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = (uint8_t)*text;
    }
}

int main(void)
{
    static struct query query;
    unsigned counts[2] = {0, 0};
    for (const uint8_t *at = queries; at < queries + sizeof queries;) {
        query.len = pgm_read_byte(at++);
        memcpy_P(query.key.text, at, query.len);
        memcpy_P(&query.index, at + query.len, sizeof query.index);
        at += query.len + sizeof query.index;
        counts[answers_rightly(&query)]++;
    }

    char digits[8];
    UCSR0B = _BV(TXEN0);
    send(utoa(counts[true], digits, 10));
    send(" right, ");
    send(utoa(counts[false], digits, 10));
    send(" wrong\n");
    /* A sleep that nothing can wake ends the simulation. */
    cli();
    sleep_mode();
    return 0;
}
