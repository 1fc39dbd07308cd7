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

.PHONY: mutants
