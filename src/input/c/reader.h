/* The state that all the functions in modes.h share. */
#ifndef INPUT_C_READER_H
#define INPUT_C_READER_H

#include "input/c/arrays/subscripts.h"
#include "input/c/preprocessor/branches.h"
#include "input/c/preprocessor/includes.h"
#include "request/request.h"

struct reader {
    struct request *request;
    const struct settings *settings;
    struct tokens tokens;
    struct branches branches;
    struct includes includes;
    struct subscripts subscripts; /* only for arrays */
    uint32_t array_line;          /* where the last wanted array is defined, or 0 */
    struct buffer entry_branches; /* an array of uint32_t: the branch of each entry */
};

/* If a directive comes next, takes it, updates `branches` and `includes`, and returns true. */
bool reader_take_directive(struct reader *reader, struct directive *directive);

/* Call this after adding an entry to the request. It records the entry's branch, and returns false
   if an option has left the entry out. */
bool reader_end_entry(struct reader *reader, uint32_t branch);

static inline uint32_t *reader_entry_branch(const struct reader *reader, uint32_t entry)
{
    uint32_t *const branches = (void *)reader->entry_branches.data;
    return &branches[entry];
}

/* Whether the output is sure to be compiled after the input has been included. */
bool reader_precedes_output(const struct reader *reader);

#endif
