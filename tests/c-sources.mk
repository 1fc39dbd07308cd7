script_tests += tests/c-sources.test tests/c-constants.test tests/c-tokens.test

if HAVE_CHECK
tests_unit_tests_SOURCES += tests/unit/c_sources.c
endif

EXTRA_DIST += tests/support/c_input.sh
