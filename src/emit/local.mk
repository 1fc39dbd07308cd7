emit_sources = \
	src/emit/data/array.c src/emit/data/array.h \
	src/emit/data/blob.c src/emit/data/blob.h \
	src/emit/data/keys.c src/emit/data/keys.h \
	src/emit/data/object.c src/emit/data/object.h \
	src/emit/data/pool.c src/emit/data/pool.h \
	src/emit/data/slot_keys.c src/emit/data/slot_keys.h \
	src/emit/data/user_code.c src/emit/data/user_code.h \
	src/emit/emitter.c src/emit/emitter.h \
	src/emit/footprint.h \
	src/emit/gperf/file.c src/emit/gperf/file.h \
	src/emit/gperf/words.c src/emit/gperf/words.h \
	src/emit/head.c src/emit/head.h \
	src/emit/lookup/formula_code.c src/emit/lookup/formula_code.h \
	src/emit/lookup/levels.c src/emit/lookup/levels.h \
	src/emit/lookup/search.c src/emit/lookup/search.h \
	src/emit/native/choices.c src/emit/native/choices.h \
	src/emit/native/enumerators.c src/emit/native/enumerators.h \
	src/emit/native/file.c src/emit/native/file.h \
	src/emit/native/values.c src/emit/native/values.h \
	src/emit/option_echo.c src/emit/option_echo.h \
	src/emit/shape.c src/emit/shape.h \
	src/emit/spelling/dialect.c src/emit/spelling/dialect.h \
	src/emit/spelling/identifiers.c src/emit/spelling/identifiers.h \
	src/emit/spelling/literal.c src/emit/spelling/literal.h \
	src/emit/spelling/row.c src/emit/spelling/row.h \
	src/emit/spelling/template.c src/emit/spelling/template.h \
	src/emit/spelling/wrap.c src/emit/spelling/wrap.h

templates = \
	$(srcdir)/templates/arrays.c.in \
	$(srcdir)/templates/batch.c.in \
	$(srcdir)/templates/c89.h.in \
	$(srcdir)/templates/choices.c.in \
	$(srcdir)/templates/compare.c.in \
	$(srcdir)/templates/conditions.c.in \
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
	$(srcdir)/templates/key.c.in \
	$(srcdir)/templates/levels.c.in \
	$(srcdir)/templates/load.c.in \
	$(srcdir)/templates/macro_uses.c.in \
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
