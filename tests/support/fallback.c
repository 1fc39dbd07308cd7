/* Usage: fallback STEPS NAME IGNORE_CASE < LIST
   Prints a table as fksgen would if its first STEPS reductions had failed. */
#include <stdlib.h>

#include "emit/native.h"
#include "fks/build.h"

int main(int argc, char **argv)
{
    static struct input input;
    if (argc != 4)
        return EXIT_FAILURE;
    settings_set(&input.settings, SETTING_NAME, argv[2]);
    input.settings.ignore_case = argv[3][0] == '1';
    if (!input_read(&input, stdin))
        return EXIT_FAILURE;

    const struct fks_keys keys = entries_keys(&input.entries, &input.settings);
    const struct fks_options options = {.skipped_reductions = (unsigned)strtoul(argv[1], NULL, 10)};
    struct fks_table table;
    if (fks_build(&table, &keys, &options) != FKS_OK)
        return EXIT_FAILURE;
    struct sink sink = {.stream = stdout};
    native_write_source(&sink, &input, &table);
    sink_finish(&sink);
    fks_table_free(&table);
    input_free(&input);
    return EXIT_SUCCESS;
}
