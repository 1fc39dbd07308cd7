#include "request/origins.h"

struct mark {
    uint32_t line;
    uint32_t origin_line;
    size_t file; /* its offset in `files` plus one, or 0 for the input */
};

/* Returns the last marker at or before `line`. */
static struct mark mark_for(const struct origins *origins, uint32_t line)
{
    const struct mark *const marks = (const void *)origins->marks.data;
    size_t low = 0;
    for (size_t high = origins->marks.len / sizeof *marks; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (marks[middle].line <= line)
            low = middle + 1;
        else
            high = middle;
    }
    return low > 0 ? marks[low - 1] : (struct mark){0};
}

void origins_mark(struct origins *origins, uint32_t line, struct span file, uint32_t origin_line)
{
    const struct mark last = mark_for(origins, UINT32_MAX);
    if (line <= last.line)
        return;
    const struct mark mark = {line, origin_line, file.len > 0 ? origins->files.len + 1 : last.file};
    buffer_append(&origins->marks, &mark, sizeof mark);
    buffer_add_span(&origins->files, file);
    buffer_add_char(&origins->files, '\0');
}

struct origin origins_find(const struct origins *origins, uint32_t line)
{
    const struct mark mark = mark_for(origins, line);
    return (struct origin){mark.file > 0 ? origins->files.data + mark.file - 1 : NULL,
                           mark.origin_line + (line - mark.line)};
}

static struct origin locate_origin(const void *origins, uint32_t line)
{
    return origins_find(origins, line);
}

void origins_show(const struct origins *origins)
{
    diag_set_locator(locate_origin, origins);
}

void origins_free(struct origins *origins)
{
    diag_set_locator(NULL, NULL);
    buffer_free(&origins->marks);
    buffer_free(&origins->files);
}
