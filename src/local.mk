bin_PROGRAMS = fksgen fksgen-gperf
noinst_LIBRARIES = src/libfks.a src/libgenerator.a

include src/emit/local.mk
include src/fks/local.mk
include src/input/local.mk

# All else that the two programs share.
src_libgenerator_a_SOURCES = $(emit_sources) $(input_sources) $(yaml_sources) \
	src/cli/check.c src/cli/check.h \
	src/cli/job.c src/cli/job.h \
	src/cli/stats.c src/cli/stats.h \
	src/cli/usage.c src/cli/usage.h \
	src/emit/request_digest.c src/emit/request_digest.h \
	src/support/atomic_file.c src/support/atomic_file.h \
	src/support/buffer.c src/support/buffer.h \
	src/support/compiler.h \
	src/support/diag.c src/support/diag.h \
	src/support/digest.c src/support/digest.h \
	src/support/memory.c src/support/memory.h \
	src/support/path.c src/support/path.h \
	src/support/progress.c src/support/progress.h \
	src/support/span.h \
	src/support/stamp.c src/support/stamp.h \
	src/support/system.c src/support/system.h \
	src/support/utf8.c src/support/utf8.h \
	src/support/writer.c src/support/writer.h
nodist_src_libgenerator_a_SOURCES = src/emit/template_files.c

generator_libs = src/libgenerator.a src/libfks.a $(YAML_LIBS)

fksgen_SOURCES = src/cli/fksgen.c
fksgen_LDADD = $(generator_libs)
fksgen_gperf_SOURCES = src/cli/fksgen-gperf.c
fksgen_gperf_LDADD = $(generator_libs)

EXTRA_DIST += src/input/yaml/absent.c
