/* Copies the user's C code to the output, between pieces of our own. */
#ifndef EMIT_DATA_USER_CODE_H
#define EMIT_DATA_USER_CODE_H

#include "emit/emitter.h"

struct user_code {
    const char *before;
    struct span text;
    const char *after;
};

/* Writes `code` as whole lines. */
void user_code_write(const struct emitter *emitter, struct user_code code);

/* Like user_code_write(), but with a #line directive, as gperf writes for code that is on `line` of
   the input. `*next_line` tracks which line the compiler thinks comes next, so that needless
   directives are left out. Set it to 0 before the first call. */
void user_code_write_numbered(const struct emitter *emitter, struct user_code code, uint32_t line,
                              uint32_t *next_line);

#endif
