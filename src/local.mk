bin_PROGRAMS = fksgen fksgen-gperf
noinst_LIBRARIES = src/libfks.a src/libgenerator.a

include src/sources.mk

src_libfks_a_SOURCES = $(fks_sources)
src_libgenerator_a_SOURCES = $(generator_sources)
nodist_src_libgenerator_a_SOURCES = src/emit/template_files.c

src/emit/template_files.c: $(templates) $(srcdir)/build-aux/embed-templates
	$(AM_V_GEN)$(MKDIR_P) src/emit && \
	$(SHELL) $(srcdir)/build-aux/embed-templates $(templates) >$@.tmp && mv $@.tmp $@

if HAVE_YAML
src_libgenerator_a_SOURCES += $(yaml_sources)
else
src_libgenerator_a_SOURCES += src/input/yaml/absent.c
endif

generator_libs = src/libgenerator.a src/libfks.a $(YAML_LIBS) $(ICONV_LIBS)

fksgen_SOURCES = src/cli/fksgen.c
fksgen_LDADD = $(generator_libs)

# Its own stand-ins keep the linker from taking what needs other libraries out of the archive.
fksgen_gperf_SOURCES = src/cli/fksgen-gperf.c src/input/text/converter.c src/input/yaml/absent.c
fksgen_gperf_CPPFLAGS = $(AM_CPPFLAGS) -DWITHOUT_ICONV
fksgen_gperf_LDADD = src/libgenerator.a src/libfks.a

EXTRA_DIST += $(templates) templates/.clang-format
CLEANFILES += src/emit/template_files.c

# This takes a moment and depends on every source, so it is always made afresh.
.PHONY: fksgen-single.c
fksgen-single.c:
	$(AM_V_GEN)$(SHELL) $(srcdir)/build-aux/join-sources >$@.tmp && mv -f $@.tmp $@

dist-hook:
	$(SHELL) $(srcdir)/build-aux/join-sources >$(distdir)/fksgen-single.c

# In an unpacked tarball the file is a source, and stays.
distclean-local:
	test '$(srcdir)' = . || rm -f fksgen-single.c

# These get the version from the compiler's command line, which make does not watch.
$(fksgen_OBJECTS) $(fksgen_gperf_OBJECTS) src/emit/native/file.$(OBJEXT): $(srcdir)/configure.ac
