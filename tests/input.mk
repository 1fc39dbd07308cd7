script_tests += tests/formats.test tests/doubts.test tests/registries.test tests/seeing.test

if HAVE_CHECK
tests_unit_tests_SOURCES += tests/unit/formats.c tests/unit/reading.c tests/unit/reading.h
endif

EXTRA_DIST += tests/support/bad_input.sh
