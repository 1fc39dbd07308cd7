# Each folder of scripts is a group; src/README.md says what each one tests. The slowest groups and
# scripts come first, to make the most of make -j.
tables_tests = tests/tables/boundaries.test tests/tables/sweep.test tests/tables/strings.test \
	tests/tables/padded.test tests/tables/prefix.test \
	tests/tables/portability.test tests/tables/integers.test \
	tests/tables/ignore-case.test tests/tables/sizes.test tests/tables/small-diffs.test
project_tests = tests/project/compat.test tests/project/recipes.test tests/project/examples.test \
	tests/project/helpers.test tests/project/single-file.test
interface_tests = tests/interface/cxx.test tests/interface/cxx-header.test \
	tests/interface/dialects.test tests/interface/defaults.test tests/interface/warnings.test \
	tests/interface/maps.test tests/interface/source-lines.test tests/interface/same-name.test \
	tests/interface/extras.test tests/interface/values.test tests/interface/templates.test
gperf_tests = tests/gperf/differential.test tests/gperf/scripts.test tests/gperf/output.test \
	tests/gperf/merged-outputs.test
c_input_tests = tests/c-input/conditional.test tests/c-input/arrays.test \
	tests/c-input/search-array.test tests/c-input/stale-arrays.test \
	tests/c-input/array-sweep.test tests/c-input/array-advice.test tests/c-input/sources.test \
	tests/c-input/constants.test tests/c-input/names.test tests/c-input/tokens.test \
	tests/c-input/assumptions.test
input_tests = tests/input/limits.test tests/input/bad-input.test tests/input/encodings.test \
	tests/input/formats.test tests/input/doubts.test tests/input/registries.test \
	tests/input/choosing.test tests/input/seeing.test tests/input/records.test
cli_tests = tests/cli/command-line.test tests/cli/output.test tests/cli/check.test \
	tests/cli/stats.test
script_tests = $(tables_tests) $(project_tests) $(interface_tests) $(gperf_tests) \
	$(c_input_tests) $(input_tests) $(cli_tests)

# These need cross compilers and emulators, so 'make check' leaves them out. .ci/run runs them.
machines_tests = tests/machines/avr.test tests/machines/cross.test tests/machines/vendored.test \
	tests/machines/avr-flash.test tests/machines/sizes.test

# These compile very large tables, or build fksgen again. 'make check' leaves them out, to stay
# quick. .ci/run runs them.
slow_tests = tests/slow/large.test tests/slow/vendored.test tests/slow/cmake.test \
	tests/slow/batches.test tests/slow/dictionary.test

TESTS = $(unit_tests) $(script_tests)
test_environment = abs_top_srcdir='$(abs_top_srcdir)' abs_top_builddir='$(abs_top_builddir)'
AM_TESTS_ENVIRONMENT = export $(test_environment);

key_set_sources = tests/support/key_sets.c tests/support/key_sets.h

check_PROGRAMS += tests/support/print_keys tests/support/print_queries tests/support/fallback
tests_support_print_keys_SOURCES = tests/support/print_keys.c $(key_set_sources)
tests_support_print_queries_SOURCES = tests/support/print_queries.c $(key_set_sources) \
	tests/support/queries.c tests/support/queries.h
tests_support_fallback_SOURCES = tests/support/fallback.c
tests_support_fallback_LDADD = $(generator_libs)

# Tests link this with programs that they compile themselves, so the user's flags do not apply.
oracle_sources = $(key_set_sources) tests/support/oracle.c tests/support/oracle.h \
	tests/support/queries.c tests/support/queries.h
check_DATA = tests/support/oracle.a
CLEANFILES += tests/support/oracle.a
tests/support/oracle.a: $(oracle_sources) tests/support/build-oracle
	$(AM_V_GEN)$(srcdir)/tests/support/build-oracle cc $@

if HAVE_CHECK
check_PROGRAMS += tests/unit-tests
unit_tests = tests/unit-tests
tests_unit_tests_SOURCES = $(key_set_sources) tests/support/queries.c tests/support/queries.h \
	tests/unit/abbreviations.c tests/unit/arithmetic.c tests/unit/construction.c \
	tests/unit/identifiers.c tests/unit/option_parser.c \
	tests/unit/c_sources.c tests/unit/formats.c tests/unit/reading.c tests/unit/reading.h \
	tests/unit/main.c tests/unit/readers.c tests/unit/suites.h
tests_unit_tests_CFLAGS = $(AM_CFLAGS) $(CHECK_CFLAGS)
tests_unit_tests_LDADD = $(generator_libs) $(CHECK_LIBS)
endif

installcheck-local:
	$(test_environment) $(srcdir)/tests/project/installed.sh '$(bindir)' '$(datadir)'

BENCH_FLAGS =
bench: all
	python3 -B $(srcdir)/tests/bench/bench.py $(BENCH_FLAGS)

FUZZ_SECONDS = 60
FUZZ_TARGETS = list csv json macro yaml gperf build
fuzz: src/emit/template_files.c
	$(srcdir)/tests/fuzz/run $(FUZZ_SECONDS) $(FUZZ_TARGETS)

MUTANTS_FLAGS =
mutants:
	$(MKDIR_P) mutants-work
	$(MAKE) $(AM_MAKEFLAGS) -s distdir distdir=mutants-work/source
	python3 -B $(srcdir)/tests/mutants/mutants.py --work=mutants-work $(MUTANTS_FLAGS)

.PHONY: bench fuzz mutants

clean-local:
	rm -rf bench-work fuzz-work mutants-work

EXTRA_DIST += $(script_tests) $(machines_tests) $(slow_tests) \
	tests/run tests/project/installed.sh tests/avr tests/bench tests/compat tests/fuzz \
	tests/mutants tests/support/gperf_driver.c tests/support/gperf_driver.h \
	tests/support/lib.sh tests/support/source_limit.sh \
	tests/support/oracle.c tests/support/oracle.h tests/support/queries.c \
	tests/support/queries.h tests/support/tables.sh tests/support/every_path.sh \
	tests/support/sizes.sh tests/support/vendoring.sh tests/support/recipes.sh \
	tests/support/boundaries.sh tests/support/build-oracle \
	tests/support/plain_names.sh tests/support/bad_input.sh tests/support/c_input.sh
