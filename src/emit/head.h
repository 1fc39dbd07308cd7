/* Binds the holes of templates/head.c.in, which is the comments at the top of every output file. */
#ifndef EMIT_HEAD_H
#define EMIT_HEAD_H

#include "emit/spelling/template.h"
#include "request/request.h"

/* Returns the input's name, for comments and #line. The directory is left out, so that the output
   is the same wherever it is generated. */
struct span head_input_name(const struct request *request);

/* Returns the options of the table `name` as a new string of one or more lines. */
char *head_options(const struct request *request, const char *name);

void head_bind(struct template_scope *scope, const struct request *request, const char *name);

#endif
