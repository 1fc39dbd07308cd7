# The construction, which needs nothing but libc.
src_libfks_a_SOURCES = \
	src/fks/allocate.c src/fks/allocate.h \
	src/fks/arithmetic.h \
	src/fks/bloom.c src/fks/bloom.h \
	src/fks/build.c src/fks/build.h \
	src/fks/classic.c \
	src/fks/compact.c \
	src/fks/duplicates.c src/fks/duplicates.h \
	src/fks/flat.c \
	src/fks/keys.c src/fks/keys.h \
	src/fks/layout.h \
	src/fks/plan.c src/fks/plan.h \
	src/fks/prefilter.c src/fks/prefilter.h \
	src/fks/random.h \
	src/fks/reduction.c src/fks/reduction.h \
	src/fks/table.c src/fks/table.h
