/* What the ways of taking entries from C share. */
#ifndef INPUT_MACRO_READER_H
#define INPUT_MACRO_READER_H

#include "input/macro/branches.h"
#include "input/macro/includes.h"
#include "input/macro/subscripts.h"
#include "request/request.h"

struct reader {
    struct request *request;
    const struct settings *settings;
    struct tokens tokens;
    struct branches branches;
    struct includes includes;
    struct subscripts subscripts; /* only for --from-array */
    struct buffer entry_branches; /* of uint32_t, for each of the request's entries */
};

/* If a directive comes next, takes it and follows it. */
bool reader_take_directive(struct reader *reader, struct directive *directive);

/* Call it after giving an entry to the request. Returns whether the entry was kept. */
bool reader_end_entry(struct reader *reader, uint32_t branch);

static inline uint32_t *reader_entry_branch(const struct reader *reader, uint32_t entry)
{
    uint32_t *const branches = (void *)reader->entry_branches.data;
    return &branches[entry];
}

/* Whether the output is sure to be compiled after the input has been included. */
bool reader_precedes_output(const struct reader *reader);

#endif
