/* Writes the notes that tell the user how to run the preprocessor before fksgen. */
#ifndef INPUT_C_PREPROCESSOR_PREPROCESSING_H
#define INPUT_C_PREPROCESSOR_PREPROCESSING_H

#include "request/request.h"

/* What the input includes from its own project. */
struct own_includes {
    struct span generated; /* the name by which the input includes fksgen's output, if it does */
    bool has_quoted;       /* the input includes some header in double quotes */
};

/* Gives a shell command, in a note that starts with `lead`. Gives none if the file has been
   preprocessed already. */
void preprocessing_advise(const struct request *request, struct own_includes found,
                          const char *lead, struct place place);

/* For --list-macro, which needs a file of the user's own that calls the list. */
void preprocessing_advise_on_list(const struct settings *settings, struct place place);

#endif
