/* Replaces the rest of this folder in a program that is not linked with libcyaml. */
#include "input/yaml/file.h"

void yaml_records_read(struct buffer *text, const struct settings *settings,
                       struct entries *entries)
{
    (void)text;
    (void)settings;
    (void)entries;
    diag_fatal(WHOLE_FILE, "this fksgen cannot read YAML: it was built without libcyaml");
    diag_note(WHOLE_FILE,
              "give the keys in another format, or build fksgen again: leave out configure's "
              "--without-yaml, or compile fksgen-single.c with -DFKSGEN_YAML");
}

void yaml_file_read(struct source *source, struct settings *settings, struct entries *entries)
{
    (void)source;
    yaml_records_read(NULL, settings, entries);
}
