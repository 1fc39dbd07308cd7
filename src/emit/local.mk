emit_sources = \
	src/emit/blob.c src/emit/blob.h \
	src/emit/emitter.c src/emit/emitter.h \
	src/emit/gperf.c src/emit/gperf.h \
	src/emit/gperf_words.c src/emit/gperf_words.h \
	src/emit/head.c src/emit/head.h \
	src/emit/identifiers.c src/emit/identifiers.h \
	src/emit/listed.c src/emit/listed.h \
	src/emit/literal.c src/emit/literal.h \
	src/emit/native.c src/emit/native.h \
	src/emit/option_echo.c src/emit/option_echo.h \
	src/emit/packed.c src/emit/packed.h \
	src/emit/parameters.c src/emit/parameters.h \
	src/emit/row.c src/emit/row.h \
	src/emit/template.c src/emit/template.h \
	src/emit/user_code.c src/emit/user_code.h \
	src/emit/wrap.c src/emit/wrap.h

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
