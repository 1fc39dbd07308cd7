/* Looks up every key of the tables a and b, which are linked in, and sends the number of right
   answers to the serial port. Key i is its decimal number after a 'k', and its value has VALUE_LEN
   bytes, of which the first are that number too. With WITHOUT_POINTERS, the value is seven times
   the number, and no function is called that returns a pointer. With INTEGER_KEYS, key i is the
   number i * 1000003. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#include <stdlib.h>
#include <string.h>

#include "a.h"
#include "b.h"

static void send(const char *text)
{
    for (; *text; text++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = (uint8_t)*text;
    }
}

#ifdef INTEGER_KEYS
#define COUNT_RIGHT(table, count) count_right(count, table##_index, table##_key)

static unsigned count_right(int32_t count, int32_t (*index)(uint32_t),
                            bool (*key)(int32_t, uint32_t *))
{
    unsigned right = 0;
    for (int32_t i = 0; i < count; i++) {
        const uint32_t query = (uint32_t)i * 1000003;
        uint32_t stored = 1;
        right += index(query) == i && index(query + 1) == -1 && key(i, &stored) && stored == query;
    }
    return right;
}
#elif defined WITHOUT_POINTERS
#define COUNT_RIGHT(table, count) count_right(count, table##_index, table##_get)

static unsigned count_right(int32_t count, int32_t (*index)(const char *, size_t),
                            int32_t (*get)(const char *, size_t))
{
    unsigned right = 0;
    for (int32_t i = 0; i < count; i++) {
        char query[8] = "k";
        const size_t len = strlen(ltoa(i, query + 1, 10)) + 1;
        right += index(query, len) == i && get(query, len) == 7 * i && get(query, len + 1) == -1;
    }
    return right;
}
#else
#define COUNT_RIGHT(table, count) count_right(count, table##_index, table##_key, table##_find)

static unsigned count_right(int32_t count, int32_t (*index)(const char *, size_t),
                            const char *(*key)(int32_t, size_t *),
                            const char *(*find)(const char *, size_t))
{
    unsigned right = 0;
    for (int32_t i = 0; i < count; i++) {
        char query[8] = "k";
        const size_t len = strlen(ltoa(i, query + 1, 10)) + 1;
        const char *const value = find(query, len);
        right += index(query, len) == i && strcmp_P(query, key(i, NULL)) == 0 && value &&
                 strlen_P(value) == VALUE_LEN && strncmp_P(query + 1, value, len - 1) == 0;
    }
    return right;
}
#endif

int main(void)
{
    char number[8];
    UCSR0B = _BV(TXEN0);
    send(utoa(COUNT_RIGHT(a, A_COUNT) + COUNT_RIGHT(b, B_COUNT), number, 10));
    send(" right\n");
    cli();
    sleep_mode();
    return 0;
}
