AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -I$(srcdir)/src -I$(srcdir) $(YAML_CFLAGS)
AM_CFLAGS = $(WARNING_CFLAGS)
ARFLAGS = cr

dist_man_MANS = man/fksgen.1 man/fksgen-gperf.1 man/fksgen.3 man/fksgen.5 man/fksgen.7 \
	man/fksgen-build.7

check_PROGRAMS =
CLEANFILES =
EXTRA_DIST = CMakeLists.txt meson.build build-aux/build-generator \
	build-aux/embed-templates build-aux/join-sources build-aux/setup.sh src/README.md

include src/local.mk
include src/share/local.mk
include examples/local.mk
include tests/local.mk
