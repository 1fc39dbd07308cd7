# These run the fksgen that was just built, which a cross build cannot, so they wait for
# 'make check'.
check_PROGRAMS += examples/tokenizer/tokenizer examples/http-headers/describe \
	examples/log-level/parse examples/settings/settings examples/header-parser/parse \
	examples/string-switch/switch

examples_tokenizer_tokenizer_SOURCES = examples/tokenizer/token.h examples/tokenizer/tokenizer.c
examples_tokenizer_tokenizer_CPPFLAGS = -Iexamples/tokenizer -I$(srcdir)/examples/tokenizer
$(examples_tokenizer_tokenizer_OBJECTS): examples/tokenizer/keywords.h \
	examples/tokenizer/operators.h

examples/tokenizer/operators.h: examples/tokenizer/operators.txt fksgen$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) examples/tokenizer && \
	./fksgen --longest-prefix --name=op --static $(srcdir)/examples/tokenizer/operators.txt -o $@

examples/tokenizer/keywords.h: examples/tokenizer/keywords.def fksgen$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) examples/tokenizer && \
	./fksgen --macro=KEYWORD --value-type='enum token' --include=token.h \
	    --default=TOK_IDENTIFIER --name=kw --static $(srcdir)/examples/tokenizer/keywords.def -o $@

examples_http_headers_describe_SOURCES = \
	examples/http-headers/describe.c examples/http-headers/header_info.h
nodist_examples_http_headers_describe_SOURCES = examples/http-headers/headers.c
examples_http_headers_describe_CPPFLAGS = -Iexamples/http-headers -I$(srcdir)/examples/http-headers
$(examples_http_headers_describe_OBJECTS): examples/http-headers/headers.c

examples/http-headers/headers.c: examples/http-headers/headers.yaml fksgen$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) examples/http-headers && \
	./fksgen $(srcdir)/examples/http-headers/headers.yaml -o $@ \
	    --header=examples/http-headers/headers.h

examples_log_level_parse_SOURCES = examples/log-level/log_level.h examples/log-level/parse.c
examples_log_level_parse_CPPFLAGS = -Iexamples/log-level -I$(srcdir)/examples/log-level
$(examples_log_level_parse_OBJECTS): examples/log-level/level_names.h

examples/log-level/level_names.h: examples/log-level/log_level.h fksgen$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) examples/log-level && \
	./fksgen --from-enum=log_level --strip-prefix=LEVEL_ --ignore-case \
	    --value-type='enum log_level' --include=log_level.h \
	    --name=level_names --static $(srcdir)/examples/log-level/log_level.h -o $@

examples_settings_settings_SOURCES = examples/settings/settings.c
examples_settings_settings_CPPFLAGS = -Iexamples/settings
$(examples_settings_settings_OBJECTS): examples/settings/settings_search.h

examples/settings/settings_search.h: examples/settings/settings.c fksgen$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) examples/settings && \
	./fksgen $(srcdir)/examples/settings/settings.c --search-array=settings.name -o $@

examples_header_parser_parse_SOURCES = examples/header-parser/parse.c
examples_header_parser_parse_CPPFLAGS = -Iexamples/header-parser
$(examples_header_parser_parse_OBJECTS): examples/header-parser/fields.h

examples/header-parser/fields.h: examples/header-parser/fields.txt fksgen$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) examples/header-parser && \
	./fksgen $(srcdir)/examples/header-parser/fields.txt --padded --ignore-case --enum --static -o $@

examples_string_switch_switch_SOURCES = examples/string-switch/switch.c
examples_string_switch_switch_CPPFLAGS = -Iexamples/string-switch
$(examples_string_switch_switch_OBJECTS): examples/string-switch/opt.h

examples/string-switch/opt.h: examples/string-switch/switch.c fksgen$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) examples/string-switch && \
	./fksgen $(srcdir)/examples/string-switch/switch.c --macro=IS --columns=2 --enum --c-strings \
	    --static -n opt -o $@

noinst_PROGRAMS = examples/fixedset/fixedset
examples_fixedset_fixedset_SOURCES = \
	examples/fixedset/fixed_set.c examples/fixedset/fixed_set.h examples/fixedset/main.c
examples_fixedset_fixedset_LDADD = src/libfks.a

CLEANFILES += examples/settings/settings_search.h examples/header-parser/fields.h \
	examples/string-switch/opt.h examples/tokenizer/operators.h \
	examples/tokenizer/keywords.h examples/log-level/level_names.h \
	examples/http-headers/headers.c examples/http-headers/headers.h

EXTRA_DIST += examples/run examples/tokenizer/keywords.def examples/http-headers/headers.yaml \
	examples/header-parser/fields.txt examples/tokenizer/operators.txt \
	examples/automake/Makefile.am examples/automake/configure.ac \
	examples/automake/colours.txt examples/automake/main.c \
	examples/avr/Makefile examples/avr/commands.yaml examples/avr/interpreter.c \
	examples/avr/serial.c examples/avr/serial.h \
	examples/calculator/calculator.cc examples/calculator/operators.yaml \
	examples/cmake/CMakeLists.txt examples/cmake/colours.txt examples/cmake/main.c \
	examples/make/Makefile examples/make/colours.txt examples/make/main.c \
	examples/meson/meson.build examples/meson/colours.txt examples/meson/main.c
