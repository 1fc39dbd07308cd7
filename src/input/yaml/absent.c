/* Replaces the rest of this folder in a program that is not linked with libcyaml. */
#include "input/yaml/file.h"

void yaml_records_read(struct buffer *text, const struct settings *settings,
                       struct entries *entries)
{
    (void)text;
    (void)settings;
    (void)entries;
    diag_fatal(WHOLE_FILE, "this fksgen cannot read YAML: it was configured --without-yaml");
    diag_note(WHOLE_FILE, "build it with libcyaml, or give the keys in another format");
}

void yaml_file_read(struct source *source, struct settings *settings, struct entries *entries)
{
    (void)source;
    yaml_records_read(NULL, settings, entries);
}
