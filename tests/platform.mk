script_tests += tests/check.test tests/cmake.test tests/vendored.test
