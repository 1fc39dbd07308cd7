script_tests += tests/check.test tests/cmake.test
