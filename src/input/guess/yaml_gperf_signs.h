/* Notices that a file which is being read as a list is really a YAML or gperf file. A single odd
   line could be a key, so it takes two signs to refuse the file. */
#ifndef INPUT_GUESS_YAML_GPERF_SIGNS_H
#define INPUT_GUESS_YAML_GPERF_SIGNS_H

#include "support/diag.h"

/* Starts as all zeros. */
struct yaml_gperf_signs {
    uint32_t lines_seen;
    bool after_yaml_opening;
    bool after_only_separator;
    bool saw_declaration;
    bool in_prologue; /* between %{ and %} */
    bool saw_struct;  /* outside the prologue, so that gperf needs -t or %struct-type */
    bool saw_struct_type;
    bool saw_foreign_line;  /* a directive or an action that gperf does not have */
    struct place separator; /* where a %% line has been seen */
    /* Where the file starts with "- key", until another kind of line comes. */
    struct place first_item;
};

/* Call this for each line that is not empty or a comment. It reports a fatal error if the file is
   in another format. */
void yaml_gperf_signs_take_line(struct yaml_gperf_signs *signs, struct span line,
                                uint32_t line_number);
void yaml_gperf_signs_finish(const struct yaml_gperf_signs *signs);

#endif
