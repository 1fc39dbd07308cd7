/* Makes entries of the records in JSON or YAML data, as --records and --columns choose them. */
#ifndef INPUT_RECORDS_WALKER_H
#define INPUT_RECORDS_WALKER_H

#include "input/records/tree.h"
#include "request/entries.h"

/* `root` is the outermost value, which `parser` has just read. The caller reports a syntax error.
 */
void records_walk(struct tree_parser *parser, struct tree_value root,
                  const struct settings *settings, struct entries *entries);

#endif
