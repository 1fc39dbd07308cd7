#include <stdbool.h>
#include <stdlib.h>

#include "suites.h"

int main(void)
{
    /* Speed belongs in the benchmark, so no test has a time limit. */
    setenv("CK_DEFAULT_TIMEOUT", "0", 1);
    SRunner *const runner = srunner_create(arithmetic_suite());
    srunner_add_suite(runner, abbreviations_suite());
    srunner_add_suite(runner, c_sources_suite());
    srunner_add_suite(runner, construction_suite());
    srunner_add_suite(runner, formats_suite());
    srunner_add_suite(runner, identifiers_suite());
    srunner_add_suite(runner, option_parser_suite());
    srunner_add_suite(runner, readers_suite());
    srunner_run_all(runner, CK_NORMAL);
    /* CK_RUN_SUITE may name a suite that does not exist. */
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
