/* Binds the holes of templates/head.c.in, which is the comments at the top of every output file. */
#ifndef EMIT_HEAD_H
#define EMIT_HEAD_H

#include "emit/spelling/template.h"
#include "request/request.h"

/* Returns the options of the table `name` as a new string of one or more lines. */
char *head_options(const struct request *request, const char *name);

void head_bind(struct template_scope *scope, const struct request *request, const char *name);

#endif
