/* Copies the user's C code to the output, with #line directives. The compiler then reports a
   mistake in that code at its line in the input. */
#ifndef EMIT_DATA_USER_CODE_H
#define EMIT_DATA_USER_CODE_H

#include "emit/emitter.h"

struct user_code {
    const char *before;
    struct span text;
    const char *after;
};

/* Writes `code` as whole lines. `line` is its line in the input, or 0 if it is not from the input.
   `*next_line` tracks which line the compiler thinks comes next, so that needless #line directives
   are left out. Set it to 0 before the first call. */
void user_code_write(const struct emitter *emitter, struct user_code code, uint32_t line,
                     uint32_t *next_line);

/* Writes a #line directive that points back to the generated file. */
void user_code_end(const struct emitter *emitter);

#endif
