/* Types a session into examples/avr. The linker puts this in the place of its serial_get(). */
#include <avr/interrupt.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>

char type_next(void) __asm__("__wrap_serial_get");

static const char session[] PROGMEM = "help\r\nON\nstatus\noff\necho two words\nof\nstatuses\n";

char type_next(void)
{
    static size_t typed;
    if (typed == sizeof session - 1) {
        cli();
        sleep_mode();
    }
    return (char)pgm_read_byte(&session[typed++]);
}
