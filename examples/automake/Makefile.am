bin_PROGRAMS = is-colour
is_colour_SOURCES = main.c

BUILT_SOURCES = colours.h
CLEANFILES = colours.h
EXTRA_DIST = colours.txt

# With --static the header is the whole table, so the rule has one target.
colours.h: colours.txt
	$(AM_V_GEN)$(FKSGEN) --static $(srcdir)/colours.txt -o $@
main.$(OBJEXT): colours.h
