# The construction, which needs nothing but libc.
src_libfks_a_SOURCES = \
	src/fks/allocate.c src/fks/allocate.h \
	src/fks/arithmetic.h \
	src/fks/by_length.c \
	src/fks/build.c src/fks/build.h \
	src/fks/duplicates.c src/fks/duplicates.h \
	src/fks/even.c \
	src/fks/form.h \
	src/fks/formula.c src/fks/formula.h \
	src/fks/keys.c src/fks/keys.h \
	src/fks/miss_filter.c src/fks/miss_filter.h \
	src/fks/plan.c src/fks/plan.h \
	src/fks/random.h \
	src/fks/reduction.c src/fks/reduction.h \
	src/fks/square.c \
	src/fks/table.c src/fks/table.h \
	src/fks/tight.c \
	src/fks/words.c src/fks/words.h
