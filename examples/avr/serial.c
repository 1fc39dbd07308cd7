#include "serial.h"

#include <avr/io.h>

#define BAUD 9600
#include <util/setbaud.h>

void serial_open(void)
{
    UBRR0 = UBRR_VALUE;
    UCSR0A = USE_2X << U2X0;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0);
}

char serial_get(void)
{
    loop_until_bit_is_set(UCSR0A, RXC0);
    return (char)UDR0;
}

void serial_put(char c)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)c;
}
