emit_sources = \
	src/emit/array.c src/emit/array.h \
	src/emit/blob.c src/emit/blob.h \
	src/emit/dialect.c src/emit/dialect.h \
	src/emit/emitter.c src/emit/emitter.h \
	src/emit/enumerators.c src/emit/enumerators.h \
	src/emit/gperf.c src/emit/gperf.h \
	src/emit/gperf_words.c src/emit/gperf_words.h \
	src/emit/head.c src/emit/head.h \
	src/emit/identifiers.c src/emit/identifiers.h \
	src/emit/levels.c src/emit/levels.h \
	src/emit/literal.c src/emit/literal.h \
	src/emit/load_code.c src/emit/load_code.h \
	src/emit/native.c src/emit/native.h \
	src/emit/object.c src/emit/object.h \
	src/emit/option_echo.c src/emit/option_echo.h \
	src/emit/pool.c src/emit/pool.h \
	src/emit/row.c src/emit/row.h \
	src/emit/search.c src/emit/search.h \
	src/emit/shape.c src/emit/shape.h \
	src/emit/stored_keys.c src/emit/stored_keys.h \
	src/emit/template.c src/emit/template.h \
	src/emit/user_code.c src/emit/user_code.h \
	src/emit/values.c src/emit/values.h \
	src/emit/wrap.c src/emit/wrap.h

templates = \
	$(srcdir)/templates/arrays.c.in \
	$(srcdir)/templates/batch.c.in \
	$(srcdir)/templates/c89.h.in \
	$(srcdir)/templates/compare.c.in \
	$(srcdir)/templates/cxx.hpp.in \
	$(srcdir)/templates/cxx_values.hpp.in \
	$(srcdir)/templates/declarations.h.in \
	$(srcdir)/templates/definitions.c.in \
	$(srcdir)/templates/flash.c.in \
	$(srcdir)/templates/functions.c.in \
	$(srcdir)/templates/gperf.c.in \
	$(srcdir)/templates/gperf_case.c.in \
	$(srcdir)/templates/gperf_hash.c.in \
	$(srcdir)/templates/gperf_pool.c.in \
	$(srcdir)/templates/hash.h \
	$(srcdir)/templates/head.c.in \
	$(srcdir)/templates/header.h.in \
	$(srcdir)/templates/index_small.c.in \
	$(srcdir)/templates/levels.c.in \
	$(srcdir)/templates/load.c.in \
	$(srcdir)/templates/postlude.c.in \
	$(srcdir)/templates/prelude.c.in \
	$(srcdir)/templates/search_integer.c.in \
	$(srcdir)/templates/search_small.c.in \
	$(srcdir)/templates/search_string.c.in \
	$(srcdir)/templates/source.c.in \
	$(srcdir)/templates/table.c.in \
	$(srcdir)/templates/values.c.in

src/emit/template_files.c: $(templates) $(srcdir)/build-aux/embed-templates
	$(AM_V_GEN)$(MKDIR_P) src/emit && \
	$(SHELL) $(srcdir)/build-aux/embed-templates $(templates) >$@.tmp && mv $@.tmp $@

EXTRA_DIST += $(templates)
CLEANFILES += src/emit/template_files.c
