c_reader_sources = \
	src/input/macro/arguments.c src/input/macro/arguments.h \
	src/input/macro/file.c src/input/macro/file.h \
	src/request/c_syntax.c src/request/c_syntax.h \
	src/request/initializer.c src/request/initializer.h
