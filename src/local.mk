bin_PROGRAMS = fksgen fksgen-gperf
noinst_LIBRARIES = src/libfks.a src/libgenerator.a

# The construction, which needs nothing but libc.
src_libfks_a_SOURCES = \
	src/fks/allocate.c src/fks/allocate.h \
	src/fks/arithmetic.h \
	src/fks/build.c src/fks/build.h \
	src/fks/classic.c \
	src/fks/compact.c \
	src/fks/duplicates.c src/fks/duplicates.h \
	src/fks/filter.c src/fks/filter.h \
	src/fks/flat.c \
	src/fks/keys.c src/fks/keys.h \
	src/fks/layout.h \
	src/fks/plan.c src/fks/plan.h \
	src/fks/random.h \
	src/fks/reduction.c src/fks/reduction.h \
	src/fks/sieve.c src/fks/sieve.h \
	src/fks/table.c src/fks/table.h

# All else that the two programs share.
src_libgenerator_a_SOURCES = \
	src/cli/check.c src/cli/check.h \
	src/cli/job.c src/cli/job.h \
	src/cli/stats.c src/cli/stats.h \
	src/cli/usage.c src/cli/usage.h \
	src/emit/blob.c src/emit/blob.h \
	src/emit/emitter.c src/emit/emitter.h \
	src/emit/gperf.c src/emit/gperf.h \
	src/emit/gperf_words.c src/emit/gperf_words.h \
	src/emit/identifiers.c src/emit/identifiers.h \
	src/emit/listed.c src/emit/listed.h \
	src/emit/literal.c src/emit/literal.h \
	src/emit/native.c src/emit/native.h \
	src/emit/options.c src/emit/options.h \
	src/emit/packed.c src/emit/packed.h \
	src/emit/parameters.c src/emit/parameters.h \
	src/emit/row.c src/emit/row.h \
	src/emit/template.c src/emit/template.h \
	src/emit/user_code.c src/emit/user_code.h \
	src/emit/wrap.c src/emit/wrap.h \
	src/input/c_syntax.c src/input/c_syntax.h \
	src/input/decoder.c src/input/decoder.h \
	src/input/entries.c src/input/entries.h \
	src/input/gperf_declarations.c src/input/gperf_declarations.h \
	src/input/gperf_file.c src/input/gperf_file.h \
	src/input/gperf_options.c src/input/gperf_options.h \
	src/input/input.c src/input/input.h \
	src/input/integer.c src/input/integer.h \
	src/input/list.c src/input/list.h \
	src/input/settings.c src/input/settings.h \
	src/input/sniff.c src/input/sniff.h \
	src/input/source.c src/input/source.h \
	src/input/yaml_events.c src/input/yaml_events.h \
	src/input/yaml_file.c src/input/yaml_file.h \
	src/input/yaml_gaps.c src/input/yaml_gaps.h \
	src/input/yaml_keys.c src/input/yaml_keys.h \
	src/input/yaml_settings.c src/input/yaml_settings.h \
	src/input/yaml_shield.c src/input/yaml_shield.h \
	src/support/buffer.c src/support/buffer.h \
	src/support/diag.c src/support/diag.h \
	src/support/memory.c src/support/memory.h \
	src/support/output.c src/support/output.h \
	src/support/path.c src/support/path.h \
	src/support/progress.c src/support/progress.h \
	src/support/sink.c src/support/sink.h \
	src/support/span.h \
	src/support/utf8.c src/support/utf8.h
nodist_src_libgenerator_a_SOURCES = src/emit/template_files.c

generator_libs = src/libgenerator.a src/libfks.a $(YAML_LIBS)

fksgen_SOURCES = src/cli/fksgen.c
fksgen_LDADD = $(generator_libs)
fksgen_gperf_SOURCES = src/cli/fksgen-gperf.c
fksgen_gperf_LDADD = $(generator_libs)

templates = \
	$(srcdir)/templates/batch.c.in \
	$(srcdir)/templates/c89.h.in \
	$(srcdir)/templates/compare.c.in \
	$(srcdir)/templates/declarations.h.in \
	$(srcdir)/templates/definitions.c.in \
	$(srcdir)/templates/empty.c.in \
	$(srcdir)/templates/functions.c.in \
	$(srcdir)/templates/gperf.c.in \
	$(srcdir)/templates/gperf_case.c.in \
	$(srcdir)/templates/gperf_pool.c.in \
	$(srcdir)/templates/hash.h \
	$(srcdir)/templates/head.c.in \
	$(srcdir)/templates/header.h.in \
	$(srcdir)/templates/listed.c.in \
	$(srcdir)/templates/packed.c.in \
	$(srcdir)/templates/search.c.in \
	$(srcdir)/templates/search_string.c.in \
	$(srcdir)/templates/shadow_off.c.in \
	$(srcdir)/templates/shadow_on.c.in \
	$(srcdir)/templates/source.c.in \
	$(srcdir)/templates/table.c.in

src/emit/template_files.c: $(templates) $(srcdir)/build-aux/embed-templates
	$(AM_V_GEN)$(MKDIR_P) src/emit && \
	$(SHELL) $(srcdir)/build-aux/embed-templates $(templates) >$@.tmp && mv $@.tmp $@

EXTRA_DIST += $(templates)
CLEANFILES += src/emit/template_files.c
