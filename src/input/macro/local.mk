c_reader_sources = \
	src/input/macro/alternatives.c src/input/macro/alternatives.h \
	src/input/macro/arguments.c src/input/macro/arguments.h \
	src/input/macro/branches.c src/input/macro/branches.h \
	src/input/macro/calls.c src/input/macro/calls.h \
	src/input/macro/constants.c src/input/macro/constants.h \
	src/input/macro/directive.c src/input/macro/directive.h \
	src/input/macro/enum_search.c src/input/macro/enum_search.h \
	src/input/macro/enumerators.c src/input/macro/enumerators.h \
	src/input/macro/expression.c src/input/macro/expression.h \
	src/input/macro/file.c src/input/macro/file.h \
	src/input/macro/from_calls.c \
	src/input/macro/from_defines.c \
	src/input/macro/from_enum.c \
	src/input/macro/from_list.c \
	src/input/macro/includes.c src/input/macro/includes.h \
	src/input/macro/macros.c src/input/macro/macros.h \
	src/input/macro/modes.h \
	src/input/macro/reader.c src/input/macro/reader.h \
	src/input/macro/skeleton.c src/input/macro/skeleton.h \
	src/input/macro/symbols.c src/input/macro/symbols.h \
	src/input/macro/tokens.c src/input/macro/tokens.h \
	src/request/c_syntax.c src/request/c_syntax.h \
	src/request/c_token.c src/request/c_token.h \
	src/request/conditions.c src/request/conditions.h \
	src/request/initializer.c src/request/initializer.h \
	src/request/origins.c src/request/origins.h
