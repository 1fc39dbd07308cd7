/* Usage: fallback STEPS NAME IGNORE_CASE < LIST
   Prints a table as fksgen would if its first STEPS reductions had failed. */
#include <stdlib.h>

#include "emit/native/file.h"
#include "fks/build.h"
#include "input/input.h"

int main(int argc, char **argv)
{
    static struct request request;
    if (argc != 4)
        return EXIT_FAILURE;
    settings_set(&request.settings, SETTING_NAME, argv[2]);
    request.settings.ignore_case = argv[3][0] == '1';
    if (!input_read(&request, stdin))
        return EXIT_FAILURE;

    const struct fks_keys keys = entries_keys(&request.entries, &request.settings);
    const struct fks_options options = {.skipped_reductions = (unsigned)strtoul(argv[1], NULL, 10)};
    struct fks_table table;
    if (fks_build(&table, &keys, &options) != FKS_OK)
        return EXIT_FAILURE;
    struct writer writer = {.stream = stdout};
    native_write_source(&writer, &request, &table);
    writer_finish(&writer);
    fks_table_free(&table);
    request_free(&request);
    return EXIT_SUCCESS;
}
