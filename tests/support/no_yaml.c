/* Lets the portability test build fksgen for machines that it has no libcyaml for. */
#include "input/yaml_file.h"

void yaml_file_read(struct source *source, struct settings *settings, struct entries *entries)
{
    (void)source;
    (void)settings;
    (void)entries;
    diag_fatal(WHOLE_FILE, "this build cannot read YAML");
}
