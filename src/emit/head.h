/* The comments that every output starts with: templates/head.c.in. */
#ifndef EMIT_HEAD_H
#define EMIT_HEAD_H

#include "emit/spelling/template.h"
#include "request/request.h"

/* The input's name for comments and #line. It has no directory, so that output is the same
   wherever it is made. */
struct span head_input_name(const struct request *request);

/* The options of the table `name`, on one or more lines, in a new string. */
char *head_options(const struct request *request, const char *name);

void head_bind(struct template_scope *scope, const struct request *request, const char *name);

#endif
