FKSGEN = fksgen

is-colour: main.o colours.o
	$(CC) $(LDFLAGS) -o $@ main.o colours.o

main.o: colours.h

# One run of a pattern rule makes both of its targets.
%.c %.h: %.txt
	$(FKSGEN) $< -o $*.c --header=$*.h

.SECONDARY: colours.c
.PHONY: clean
clean:
	rm -f is-colour main.o colours.o colours.c colours.h
