/* Copies C that the user wrote, so that the compiler blames its line in the input. */
#ifndef EMIT_DATA_USER_CODE_H
#define EMIT_DATA_USER_CODE_H

#include "emit/emitter.h"

struct user_code {
    const char *before;
    struct span text;
    const char *after;
};

/* Writes whole lines. `*next_line` follows the line that the compiler believes it is on, and
   saves a #line where that is already right. Start it at 0. A `line` of 0 is none of the input. */
void user_code_write(const struct emitter *emitter, struct user_code code, uint32_t line,
                     uint32_t *next_line);

/* Gives the lines that follow back to the output file. */
void user_code_end(const struct emitter *emitter);

#endif
