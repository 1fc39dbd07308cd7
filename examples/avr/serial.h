/* The serial port. */
#ifndef SERIAL_H
#define SERIAL_H

void serial_open(void);

/* Waits for a character. */
char serial_get(void);

void serial_put(char c);

#endif
