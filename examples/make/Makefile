FKSGEN = fksgen

is-colour: main.o colours.o
	$(CC) $(LDFLAGS) -o $@ main.o colours.o

main.o: colours.h

# Each file has a rule of its own, so that every make knows when either one changes.
colours.c: colours.txt
	$(FKSGEN) colours.txt -o $@
colours.h: colours.txt
	$(FKSGEN) colours.txt -o /dev/null --header=$@

.PHONY: clean
clean:
	rm -f is-colour main.o colours.o colours.c colours.h
