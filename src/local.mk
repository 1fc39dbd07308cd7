bin_PROGRAMS = fksgen fksgen-gperf
noinst_LIBRARIES = src/libfks.a src/libgenerator.a

include src/emit/local.mk
include src/fks/local.mk
include src/input/local.mk

# All else that the two programs share.
src_libgenerator_a_SOURCES = $(emit_sources) $(input_sources) \
	src/cli/check.c src/cli/check.h \
	src/cli/job.c src/cli/job.h \
	src/cli/stats.c src/cli/stats.h \
	src/cli/usage.c src/cli/usage.h \
	src/emit/request_digest.c src/emit/request_digest.h \
	src/input/converter.c src/input/converter.h \
	src/input/disputed.c src/input/disputed.h \
	src/input/wide.c src/input/wide.h \
	src/support/atomic_file.c src/support/atomic_file.h \
	src/support/buffer.c src/support/buffer.h \
	src/support/compiler.h \
	src/support/diag.c src/support/diag.h \
	src/support/digest.c src/support/digest.h \
	src/support/endian.h \
	src/support/memory.c src/support/memory.h \
	src/support/path.c src/support/path.h \
	src/support/progress.c src/support/progress.h \
	src/support/span.h \
	src/support/stamp.c src/support/stamp.h \
	src/support/system.c src/support/system.h \
	src/support/utf8.c src/support/utf8.h \
	src/support/writer.c src/support/writer.h
nodist_src_libgenerator_a_SOURCES = src/emit/template_files.c

if HAVE_YAML
src_libgenerator_a_SOURCES += $(yaml_sources)
else
src_libgenerator_a_SOURCES += src/input/yaml/absent.c
endif

generator_libs = src/libgenerator.a src/libfks.a $(YAML_LIBS) $(ICONV_LIBS)

fksgen_SOURCES = src/cli/fksgen.c
fksgen_LDADD = $(generator_libs) $(resources)

# Its own stand-ins keep the linker from taking what needs other libraries out of the archive.
fksgen_gperf_SOURCES = src/cli/fksgen-gperf.c src/input/converter.c src/input/yaml/absent.c
fksgen_gperf_CPPFLAGS = $(AM_CPPFLAGS) -DWITHOUT_ICONV
fksgen_gperf_LDADD = src/libgenerator.a src/libfks.a $(resources)

if HAVE_WINDRES
resources = src/support/windows.o
src/support/windows.o: src/support/windows.rc
	$(AM_V_GEN)$(MKDIR_P) src/support && $(WINDRES) $(srcdir)/src/support/windows.rc $@
endif

EXTRA_DIST += src/support/windows.rc
CLEANFILES += $(resources)
