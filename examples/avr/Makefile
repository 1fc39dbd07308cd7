# For an ATmega328P at 16 MHz, as on an Arduino Uno. It talks at 9600 baud.
FKSGEN = fksgen
CC = avr-gcc
CFLAGS = -std=c99 -Os -Wall -Wextra
CPPFLAGS = -mmcu=atmega328p -DF_CPU=16000000UL -I.

interpreter.elf: interpreter.c serial.c serial.h commands.h
	$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) interpreter.c serial.c -o $@

commands.h: commands.yaml
	$(FKSGEN) commands.yaml -o $@
