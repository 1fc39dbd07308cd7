include src/input/macro/local.mk

input_sources = $(c_reader_sources) \
	src/cli/help.c src/cli/help.h \
	src/cli/print_entries.c src/cli/print_entries.h \
	src/input/c_signs.c src/input/c_signs.h \
	src/input/comments.c src/input/comments.h \
	src/input/csv/file.c src/input/csv/file.h \
	src/input/csv/first_row.c src/input/csv/first_row.h \
	src/input/csv/rows.c src/input/csv/rows.h \
	src/input/csv/survey.c src/input/csv/survey.h \
	src/input/cursor.h \
	src/input/decoder.c src/input/decoder.h \
	src/input/gperf/declarations.c src/input/gperf/declarations.h \
	src/input/gperf/file.c src/input/gperf/file.h \
	src/input/input.c src/input/input.h \
	src/input/json/file.c src/input/json/file.h \
	src/input/json/parser.c src/input/json/parser.h \
	src/input/list/doubts.c src/input/list/doubts.h \
	src/input/list/file.c src/input/list/file.h \
	src/input/list/remarks.c src/input/list/remarks.h \
	src/input/list/sniff.c src/input/list/sniff.h \
	src/input/names.c src/input/names.h \
	src/input/repeats.c src/input/repeats.h \
	src/input/source.c src/input/source.h \
	src/input/words.h \
	src/request/columns.c src/request/columns.h \
	src/request/cxx_names.c src/request/cxx_names.h \
	src/request/entries.c src/request/entries.h \
	src/request/gperf_options.c src/request/gperf_options.h \
	src/request/integer.c src/request/integer.h \
	src/request/key_filter.c src/request/key_filter.h \
	src/request/options.c src/request/options.h \
	src/request/quoting.c src/request/quoting.h \
	src/request/request.c src/request/request.h \
	src/request/settings.c src/request/settings.h \
	src/request/values.c src/request/values.h

yaml_sources = \
	src/input/yaml/events.c src/input/yaml/events.h \
	src/input/yaml/file.c src/input/yaml/file.h \
	src/input/yaml/gaps.c src/input/yaml/gaps.h \
	src/input/yaml/keys.c src/input/yaml/keys.h \
	src/input/yaml/settings.c src/input/yaml/settings.h \
	src/input/yaml/shield.c src/input/yaml/shield.h
