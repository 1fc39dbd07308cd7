script_tests += tests/c-sources.test
