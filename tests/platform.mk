script_tests += tests/check.test
