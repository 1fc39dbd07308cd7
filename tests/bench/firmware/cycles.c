/* For an ATmega328P: puts each of QUERIES to a table, and sends "<answer,cycles>" to the serial
   port. A query is a byte for its length and then its text, or an integer's bytes. */
#include "../bench.h"

#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#include <stdlib.h>

static const char queries[] PROGMEM = QUERIES;

static void send(const char *text)
{
    for (; *text; text++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = *text;
    }
}

static void time_lookup(bench_key query)
{
    const uint16_t idle = TCNT1;
    const uint16_t start = TCNT1;
    const bool found = CONTAINS(query);
    const uint16_t end = TCNT1;
    const uint16_t reading = start - idle;
    char digits[6];
    send(found ? "<1," : "<0,");
    send(utoa(end - start - reading, digits, 10));
    send(">\n");
}

int main(void)
{
    UCSR0B = _BV(TXEN0);
    TCCR1B = _BV(CS10); /* timer 1 counts every cycle */
    for (const char *at = queries; at < queries + sizeof queries - 1;) {
        const uint8_t len = pgm_read_byte(at++);
#ifdef INTEGER_KEYS
        time_lookup(pgm_read_word(at));
#else
        char text[len + 1];
        memcpy_P(text, at, len);
        text[len] = '\0';
        time_lookup((bench_key){text, len});
#endif
        at += len;
    }
    /* A sleep that nothing can wake ends the simulation. */
    cli();
    sleep_mode();
}
#endif
