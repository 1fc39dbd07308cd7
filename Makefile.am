AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -I$(srcdir)/src -I$(srcdir) $(YAML_CFLAGS)
AM_CFLAGS = $(WARNING_CFLAGS)
ARFLAGS = cr

CLEANFILES =
EXTRA_DIST = build-aux/embed-templates

include src/local.mk
