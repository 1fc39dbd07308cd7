#ifndef TESTS_SUITES_H
#define TESTS_SUITES_H

#include <check.h>

Suite *abbreviations_suite(void);
Suite *arithmetic_suite(void);
Suite *c_sources_suite(void);
Suite *construction_suite(void);
Suite *identifiers_suite(void);
Suite *formats_suite(void);
Suite *option_parser_suite(void);
Suite *readers_suite(void);

#endif
