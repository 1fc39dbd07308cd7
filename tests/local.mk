# The slowest come first, to make the most of make -j.
script_tests = \
	tests/boundaries.test tests/strings.test tests/portability.test \
	tests/avr.test tests/avr-flash.test tests/sizes.test \
	tests/gperf-differential.test tests/sweep.test tests/gperf-scripts.test \
	tests/dictionary.test tests/integers.test tests/gperf-output.test tests/maps.test \
	tests/bad-input.test tests/encodings.test tests/command-line.test tests/output.test \
	tests/merged-outputs.test tests/source-lines.test tests/same-name.test \
	tests/cxx.test tests/cxx-header.test tests/dialects.test tests/defaults.test \
	tests/compat.test tests/limits.test tests/small-diffs.test tests/examples.test \
	tests/conditional.test tests/ignore-case.test tests/warnings.test tests/templates.test tests/stats.test

TESTS = $(script_tests)
test_environment = abs_top_srcdir='$(abs_top_srcdir)' abs_top_builddir='$(abs_top_builddir)'
AM_TESTS_ENVIRONMENT = export $(test_environment);

key_set_sources = tests/support/key_sets.c tests/support/key_sets.h

check_PROGRAMS += tests/support/print_keys tests/support/print_queries tests/support/fallback
tests_support_print_keys_SOURCES = tests/support/print_keys.c $(key_set_sources)
tests_support_print_queries_SOURCES = tests/support/print_queries.c $(key_set_sources) \
	tests/support/queries.c tests/support/queries.h
tests_support_fallback_SOURCES = tests/support/fallback.c
tests_support_fallback_LDADD = $(generator_libs)

if HAVE_CHECK
check_PROGRAMS += tests/unit-tests
unit_tests = tests/unit-tests
TESTS += $(unit_tests)
tests_unit_tests_SOURCES = $(key_set_sources) tests/support/queries.c tests/support/queries.h \
	tests/unit/arithmetic.c tests/unit/construction.c tests/unit/identifiers.c \
	tests/unit/main.c tests/unit/readers.c tests/unit/suites.h
tests_unit_tests_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_unit_tests_LDADD = $(generator_libs) $(CHECK_LIBS)
endif

installcheck-local:
	$(test_environment) $(srcdir)/tests/installed.sh '$(bindir)' '$(datadir)'

BENCH_FLAGS =
bench: all
	python3 -B $(srcdir)/tests/bench/bench.py $(BENCH_FLAGS)

FUZZ_SECONDS = 60
FUZZ_TARGETS = list csv json macro yaml gperf build
fuzz: src/emit/template_files.c
	$(srcdir)/tests/fuzz/run $(FUZZ_SECONDS) $(FUZZ_TARGETS)

# The first tests give their tables, and the others run whole. Each list has the quickest first.
MUTANTS_FLAGS =
MUTANTS_TABLE_TESTS = tests/sweep.test tests/integers.test tests/strings.test \
	tests/ignore-case.test tests/boundaries.test
MUTANTS_WHOLE_TESTS = tests/small-diffs.test tests/compat.test tests/maps.test \
	tests/gperf-output.test $(unit_tests) tests/stats.test tests/sizes.test \
	tests/defaults.test tests/conditional.test tests/warnings.test tests/dialects.test \
	tests/cxx.test tests/avr.test tests/avr-flash.test
mutants:
	$(MKDIR_P) mutants-work
	$(MAKE) $(AM_MAKEFLAGS) -s distdir distdir=mutants-work/source
	python3 -B $(srcdir)/tests/mutants/mutants.py --work=mutants-work \
		--tables='$(MUTANTS_TABLE_TESTS)' --whole='$(MUTANTS_WHOLE_TESTS)' $(MUTANTS_FLAGS)

.PHONY: bench fuzz mutants

clean-local:
	rm -rf bench-work fuzz-work mutants-work

EXTRA_DIST += $(script_tests) tests/run tests/installed.sh tests/avr tests/bench tests/compat tests/fuzz \
	tests/mutants tests/support/gperf_driver.c tests/support/lib.sh tests/support/source_limit.sh \
	tests/support/oracle.c tests/support/oracle.h tests/support/queries.c \
	tests/support/queries.h tests/support/tables.sh tests/support/every_path.sh \
	tests/support/plain_names.sh
