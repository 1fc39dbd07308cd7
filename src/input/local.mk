input_sources = \
	src/cli/help.c src/cli/help.h \
	src/input/decoder.c src/input/decoder.h \
	src/input/gperf/declarations.c src/input/gperf/declarations.h \
	src/input/gperf/file.c src/input/gperf/file.h \
	src/input/input.c src/input/input.h \
	src/input/list.c src/input/list.h \
	src/input/sniff.c src/input/sniff.h \
	src/input/source.c src/input/source.h \
	src/request/c_syntax.c src/request/c_syntax.h \
	src/request/entries.c src/request/entries.h \
	src/request/gperf_options.c src/request/gperf_options.h \
	src/request/integer.c src/request/integer.h \
	src/request/options.c src/request/options.h \
	src/request/request.c src/request/request.h \
	src/request/settings.c src/request/settings.h

yaml_sources = \
	src/input/yaml/events.c src/input/yaml/events.h \
	src/input/yaml/file.c src/input/yaml/file.h \
	src/input/yaml/gaps.c src/input/yaml/gaps.h \
	src/input/yaml/keys.c src/input/yaml/keys.h \
	src/input/yaml/settings.c src/input/yaml/settings.h \
	src/input/yaml/shield.c src/input/yaml/shield.h
