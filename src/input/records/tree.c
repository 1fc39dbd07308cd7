#include "input/records/tree.h"

size_t tree_skip(struct tree_parser *parser, struct tree_value value)
{
    const size_t depth = parser->depth;
    size_t count = 0;
    while (tree_is_collection(value) && parser->depth >= depth && !parser->problem) {
        const bool is_own = parser->depth == depth;
        struct tree_item item;
        count += tree_next(parser, &item) && is_own;
    }
    return count;
}

struct tree_parser tree_reenter(const struct tree_parser *parser, struct tree_value collection)
{
    const char *const end = parser->cursor.rest.data + parser->cursor.rest.len;
    struct tree_parser again = {
        parser->syntax,
        .cursor = {{collection.text.data, (size_t)(end - collection.text.data)}, collection.place}};
    again.syntax->read_value(&again);
    return again;
}
