/* A command interpreter on the serial port of an AVR. Its table of commands takes no RAM. */
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <string.h>

#include "serial.h"

enum { MAX_LINE = 40, LED = _BV(PB5) };

static void list_commands(const char *argument);

static void say(const char *text_in_flash)
{
    for (char c; (c = (char)pgm_read_byte(text_in_flash++)) != '\0';)
        serial_put(c);
}

static void echo(const char *argument)
{
    while (*argument)
        serial_put(*argument++);
}

static void show_status(const char *argument)
{
    (void)argument;
    say(PORTB & LED ? PSTR("the LED is on") : PSTR("the LED is off"));
}

static void switch_on(const char *argument)
{
    PORTB |= LED;
    show_status(argument);
}

static void switch_off(const char *argument)
{
    PORTB &= (uint8_t)~LED;
    show_status(argument);
}

static void refuse(const char *argument)
{
    (void)argument;
    say(PSTR("no such command; try help"));
}

#include "commands.h"

static void list_commands(const char *argument)
{
    (void)argument;
    say(PSTR("commands:"));
    for (int i = 0; i < COMMANDS_COUNT; i++) {
        serial_put(' ');
        say(commands_key(i, NULL));
    }
}

/* What does not fit is dropped. */
static void read_line(char *line)
{
    size_t len = 0;
    for (char c; (c = serial_get()) != '\r' && c != '\n';)
        if (len < MAX_LINE)
            line[len++] = c;
    line[len] = '\0';
}

int main(void)
{
    DDRB |= LED;
    serial_open();
    for (;;) {
        char line[MAX_LINE + 1] = {0};
        read_line(line);
        if (line[0] == '\0')
            continue;
        const char *const end = strchrnul(line, ' ');
        commands_get(line, (size_t)(end - line))(*end ? end + 1 : end);
        say(PSTR("\r\n"));
    }
}
